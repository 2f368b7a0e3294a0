import { formatBriefly } from '../../base/wording';
import type { Case, RiemannData } from '../../case/case';
import { gridExtent } from '../../case/grid';
import { initialState } from '../../case/initial';
import { defineSystem } from '../../systems';
import type { Vector } from '../../systems/physics';
import type { RiemannSolution } from '../../systems/riemann/solution';
import type { System } from '../../systems/system';
import type { Reference } from '../result';
import { noReference } from './none';

const ENDS = ['left', 'right'] as const;

/** Why an end makes a wave from the start, if it does. */
function ownWave({ boundary }: Case, system: System, states: Vector[]): string | undefined {
  const physics = system.physics(system.parameters);
  const [left, right] = states.map((state) => physics.conserved(state));
  if (boundary.left === 'periodic' && left.some((value, k) => value !== right[k]))
    return 'The two states also meet at the periodic ends, and make waves there';
  const isMirrored = (q: Vector): boolean =>
    q.every((value, k) => value === 0 || system.mirror?.[k] === 1);
  const wall = ENDS.find((end, k) => boundary[end] === 'wall' && !isMirrored([left, right][k]));
  return wall && `The ${wall} wall makes a wave of its own`;
}

/** When a wave first meets a wall, if that is before the end time. */
function reflection(problem: Case, x0: number, { waves }: RiemannSolution): string | undefined {
  if (waves.length === 0) return undefined;
  const [xmin, xmax] = gridExtent(problem.grid);
  const times = [
    (x0 - xmin) / Math.max(-waves[0].from, 0),
    (xmax - x0) / Math.max(waves[waves.length - 1].to, 0),
  ].map((time, k) => (problem.boundary[ENDS[k]] === 'wall' ? time : Infinity));
  const first = Math.min(...times);
  if (first >= problem.time.end) return undefined;
  return `A wave meets the ${ENDS[times.indexOf(first)]} wall at t = ${formatBriefly(first)}`;
}

/** The exact solution of Riemann data, or why it does not apply. Undefined if none is found. */
export function riemannReference(problem: Case, { x0 }: RiemannData): Reference | undefined {
  const system = defineSystem(problem.system);
  const spoilt = (cause: string): Reference =>
    noReference(`${cause}, so the exact Riemann solution does not apply.`);
  if (system.source) return spoilt('The system has a source term');
  if (!system.riemann) return noReference('This system has no exact Riemann solver.');

  // A jump that is not inside the domain leaves all of it in one state.
  const [xmin, xmax] = gridExtent(problem.grid);
  const stateAt = initialState(problem, system);
  const states = [stateAt(x0 > xmin ? xmin : xmax), stateAt(xmax)];
  const early = ownWave(problem, system, states);
  if (early) return spoilt(early);

  const riemann = system.riemann.solve(states[0], states[1]);
  if (!riemann) return undefined;
  const late = reflection(problem, x0, riemann);
  if (late) return spoilt(late);
  const note = riemann.note ?? 'The exact solution of the Riemann problem.';
  return { kind: 'exact', note, ranks: riemann.unique, riemann };
}
