import type { LawTraits } from '../schemes/method';
import { SIDES } from '../systems/boundaries';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';
import { drivenBoundary } from './boundary';
import type { Case } from './case';
import { sampleInitialStates } from './initial';

const BOUNDARY_TIMES = 8;

/** The initial states between those that the boundaries feed in, as water is into a reservoir of oil. */
function statesOfData(checked: Case, system: System): Vector[] {
  const initial = sampleInitialStates(checked, system);
  const [left, right] = SIDES.map((side) => {
    const boundary = drivenBoundary(checked, system, side);
    if (!boundary) return [];
    const inside = initial[side === 'left' ? 0 : initial.length - 1];
    return Array.from({ length: BOUNDARY_TIMES + 1 }, (_, k) =>
      boundary.stateAt(inside, (k * checked.time.end) / BOUNDARY_TIMES),
    ).filter((state) => !boundary.faultOf(state));
  });
  return [...left.toReversed(), ...initial, ...right];
}

/** What the recommended scheme depends on. */
export function lawTraits(checked: Case, system: System): LawTraits {
  return {
    hasEntropy: !system.whyNoEntropy,
    isNonConvex: system.isNonConvex?.(statesOfData(checked, system)) ?? false,
  };
}

export const needsSpeedsBetween = (checked: Case, system: System): boolean =>
  system.needsSpeedsBetween?.(statesOfData(checked, system)) ?? true;
