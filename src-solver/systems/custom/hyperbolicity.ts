import { formatBriefly } from '../../base/wording';
import type { Vector } from '../physics';
import type { StateFault } from '../system';
import { jump, plusScaled } from '../vectors';
import { eigenvaluesOf } from './eigenvalues';
import type { LawFunctions } from './functions';
import { hasRealRoots, hasRealSpread } from './spectrum';
import { stateNames, type CustomSpec } from './spec';

const MOST_STATES = 32;

export const waveSpeeds = (law: LawFunctions, q: Vector): Vector =>
  eigenvaluesOf(law.jacobian(q)).map(({ real }) => real);

/** Such as "at rho = 1, u = 0". */
export function describeState(spec: CustomSpec, w: Vector): string {
  const values = stateNames(spec).map((name, k) => `${name} = ${formatBriefly(w[k])}`);
  return `at ${values.join(', ')}`;
}

/** Where a primitive state has complex wave speeds, the rest of a sentence about the law. */
export function notHyperbolic(spec: CustomSpec, law: LawFunctions, w: Vector): string | undefined {
  const a = law.jacobian(law.conserved(w));
  if (law.size === 1 || !a.flat().every(Number.isFinite)) return undefined;
  const { real, imaginary } = eigenvaluesOf(a).reduce((most, next) =>
    next.imaginary > most.imaginary ? next : most,
  );
  const scale = Math.sqrt(
    Math.max(...a.flatMap((row, i) => row.map((x, j) => Math.abs(x * a[j][i])))),
  );
  // Round-off splits an eigenvalue that occurs m times by its m-th root.
  const noise = 10 * Number.EPSILON ** (1 / Math.min(law.size, 4)) * scale;
  if (imaginary <= noise && hasRealSpread(a) && hasRealRoots(a)) return undefined;
  const pair = `${formatBriefly(Math.abs(real) > noise ? real : 0)} ± ${formatBriefly(imaginary)}i`;
  return `is not hyperbolic ${describeState(spec, w)}, where its flux has the complex wave speeds ${pair}`;
}

/** What a run ran into, if the law can name it. */
export function stateFault(spec: CustomSpec, law: LawFunctions, w: Vector): StateFault | undefined {
  const values = law.positive(law.conserved(w));
  const index = values.findIndex((value) => value <= 0);
  if (index >= 0) {
    return { variable: spec.positive[index], cause: `fell to ${formatBriefly(values[index])}` };
  }
  const cause = notHyperbolic(spec, law, w);
  const remedy =
    'No scheme converges there. If the true solution stays clear of such states, use a more dissipative flux such as llf.';
  return cause === undefined ? undefined : { variable: 'the law', cause, remedy };
}

/** Looks at some of these primitive states or, if they are the two of a jump, between them. */
export function hyperbolicityWarnings(
  spec: CustomSpec,
  law: LawFunctions,
  states: readonly Vector[],
): string[] {
  // A convex entropy makes A symmetrizable, so its eigenvalues are real.
  if (law.entropy && states.length !== 2) return [];
  const isJump = states.length === 2;
  const count = isJump ? MOST_STATES : Math.min(states.length, MOST_STATES);
  for (let k = 0; k < count; k++) {
    const share = (k + 0.5) / count;
    const w = isJump
      ? plusScaled(states[0], share, jump(states[0], states[1]))
      : states[Math.floor(share * states.length)];
    const fault = notHyperbolic(spec, law, w);
    if (!fault) continue;
    const subject = isJump ? 'Between the two states the law' : 'The law';
    return [`${subject} ${fault}. A solution that gets there depends on the grid.`];
  }
  return [];
}
