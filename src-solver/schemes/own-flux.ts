import { dissipationOf } from './dissipation';
import { polynomialAt, type Polynomial } from './fluxes';
import type { Method } from './method';
import { leastDissipationWithSlopes } from './stability';

/* What can be said of the d(ν) of the flux `custom` before it is run. */

/** Each holds where its margin is not negative. */
const MARGINS = {
  finite: (d) => (Number.isFinite(d) ? 0 : -1),
  notNegative: (d) => d,
  atMostOne: (d) => 1 - d,
  damped: (d, nu) => d - nu * nu,
  dampedWithSlopes: (d, nu) => d - leastDissipationWithSlopes(nu),
  stable: (d, nu) => Math.min(d - nu * nu, 1 - d),
  monotone: (d, nu) => Math.min(d - Math.abs(nu), 1 - d),
} satisfies Record<string, (d: number, nu: number) => number>;

export type Condition = keyof typeof MARGINS;

const ROUND_OFF = 1e-9;
/** Into how many parts the Courant numbers are cut for the ends of faces, and each for their waves. */
const PARTS = { faces: 10, waves: 20, ranges: 2000 };
const RULE_OMEGAS = [0, 0.5, 1];

/** The ranges of ν from `left` to `right` in which a condition holds. */
export function rangesWhere(
  condition: Condition,
  d: Polynomial,
  left: number,
  right: number,
): [from: number, to: number][] {
  const nus = Array.from({ length: PARTS.ranges + 1 }, (_, k) =>
    k === PARTS.ranges ? right : left + ((right - left) * k) / PARTS.ranges,
  );
  const holds = nus.map((nu) => MARGINS[condition](polynomialAt(d, nu), nu) >= -ROUND_OFF);
  const starts = nus.filter((_, k) => holds[k] && !holds[k - 1]);
  const ends = nus.filter((_, k) => holds[k] && !holds[k + 1]);
  return starts.map((from, k) => [from, ends[k]]);
}

/** A wave of a face at which a condition fails. */
export interface Violation {
  nu: number;
  d: number;
  left: number;
  right: number;
  omega: number;
  margin: number;
}

type Violations = Partial<Record<Condition, Violation>>;

function search({ dissipation, omega }: OwnFlux, cfl: number): Violations {
  const coefficientsAt = dissipationOf({ flux: 'custom', dissipation });
  const steps = PARTS.faces * PARTS.waves;
  const nuAt = (step: number): number => (cfl * (2 * step - steps)) / steps;
  const conditions = Object.keys(MARGINS) as Condition[];
  const worst: Violations = {};
  function tryFace(first: number, last: number, weight: number): void {
    const [left, right] = [nuAt(first), nuAt(last)];
    const coefficients = coefficientsAt?.(left, right, weight) ?? [];
    for (let step = first; step <= last; step++) {
      const nu = nuAt(step);
      const d = polynomialAt(coefficients, nu);
      for (const condition of conditions) {
        const margin = MARGINS[condition](d, nu);
        if (margin < (worst[condition]?.margin ?? 0) - ROUND_OFF)
          worst[condition] = { nu, d, left, right, omega: weight, margin };
      }
    }
  }
  for (const weight of typeof omega === 'string' ? RULE_OMEGAS : [omega ?? 0]) {
    for (let first = 0; first <= steps; first += PARTS.waves) {
      for (let last = steps; last >= first; last -= PARTS.waves) tryFace(first, last, weight);
    }
  }
  return worst;
}

type OwnFlux = Pick<Method, 'dissipation' | 'omega'>;

const MOST_REMEMBERED = 256;
const remembered = new Map<string, Violations>();

/** Where each condition fails worst, over the faces and waves that a CFL number allows. */
export function violationsOf(flux: OwnFlux, cfl: number): Violations {
  const key = JSON.stringify([flux.dissipation, flux.omega, cfl]);
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  const violations = remembered.get(key) ?? search(flux, cfl);
  remembered.set(key, violations);
  return violations;
}

/** The paper's proof of entropy stability needs d ≥ 0. */
export const hasNegativeDissipation = (flux: OwnFlux): boolean =>
  flux.dissipation !== undefined && violationsOf(flux, 1).notNegative !== undefined;
