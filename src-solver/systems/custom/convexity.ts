import type { Vector } from '../physics';
import { jump, plusScaled } from '../vectors';
import type { LawFunctions } from './functions';
import { boundsOfSpectrum, hasRealSpread } from './spectrum';
import { speedsBetween } from './speeds-between';

/* Whether a wave's speed both rises and falls along it, so that the wave may be compound. */

const SAMPLES = { scalar: 256, pair: 64 };
/** Changes below this share of the speeds are round-off, as along a contact. */
const NOISE = { scalar: 1e-12, pair: 1e-9 };
/** Two speeds this close have lost half their digits, and their eigenvectors. */
const COINCIDENT = 1e-5;
/** The step along an eigenvector, as a share of the data. */
const STEP = 1e-5;
/**
 * A convex system's speeds rise between two states too, although no wave is so fast: by 13% for two
 * streams of cold air. Beyond this factor, a wave is taken to lie there.
 */
const BULGE = 1.5;

const hasBothSigns = (changes: Vector): boolean =>
  changes.some((change) => change > 0) && changes.some((change) => change < 0);

const resolved = (change: number, noise: number): number => (Math.abs(change) > noise ? change : 0);

function hasInflection(law: LawFunctions, values: Vector): boolean {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const speeds = Array.from(
    { length: SAMPLES.scalar + 1 },
    (_, k) => law.jacobian([least + ((most - least) * k) / SAMPLES.scalar])[0][0],
  ).filter(Number.isFinite);
  const noise = NOISE.scalar * Math.max(...speeds.map(Math.abs));
  return hasBothSigns(speeds.slice(1).map((speed, k) => resolved(speed - speeds[k], noise)));
}

/** How a speed changes along its eigenvector, taken so that each variable in turn rises. */
function nonlinearity(law: LawFunctions, q: Vector, field: number, sizes: Vector): Vector {
  const speedAt = (state: Vector): number => boundsOfSpectrum(law.jacobian(state), 0)[field];
  const jacobian = law.jacobian(q);
  if (!hasRealSpread(jacobian)) return [0, 0];
  const [[a, b], [c, d]] = jacobian;
  const speeds = boundsOfSpectrum(jacobian, 0);
  const pace = Math.max(...speeds.map(Math.abs));
  if (speeds[1] - speeds[0] <= COINCIDENT * pace) return [0, 0];
  const speed = speeds[field];
  const direction = Math.abs(speed - a) > Math.abs(speed - d) ? [b, speed - a] : [speed - d, c];
  const step = STEP / Math.max(...direction.map((entry, k) => Math.abs(entry) / sizes[k] || 0));
  const change = speedAt(plusScaled(q, step, direction)) - speedAt(plusScaled(q, -step, direction));
  return direction.map((entry) => Math.sign(entry) * resolved(change, NOISE.pair * pace));
}

function losesGenuineNonlinearity(law: LawFunctions, states: readonly Vector[]): boolean {
  const perJump = Math.ceil(SAMPLES.pair / states.length);
  const path = states
    .slice(1)
    .flatMap((right, k) =>
      Array.from({ length: perJump }, (_, i) =>
        plusScaled(states[k], (i + 0.5) / perJump, jump(states[k], right)),
      ),
    );
  // A variable that is 0 throughout, as a momentum at rest, does not limit the step.
  const sizes = [0, 1].map((k) => Math.max(...states.map((q) => Math.abs(q[k]))) || Infinity);
  return [0, 1].some((field) => {
    const samples = path.map((q) => nonlinearity(law, q, field, sizes));
    // An eigenvector may turn past one axis. A true change of sign shows with both.
    const versions = [0, 1]
      .map((k) => samples.map((sample) => sample[k]))
      .filter((changes) => changes.some(Boolean));
    return versions.length > 0 && versions.every(hasBothSigns);
  });
}

/** For one or two variables, between these conserved states. Larger systems are taken as convex. */
export function isNonConvex(law: LawFunctions, states: readonly Vector[]): boolean {
  if (law.size === 1) return law.peaksBetween && hasInflection(law, states.flat());
  return law.size === 2 && losesGenuineNonlinearity(law, states);
}

/** Whether the fastest wave may lie between neighbouring ones of these conserved states. */
export function mayPeakBetween(law: LawFunctions, states: readonly Vector[]): boolean {
  const greatest = ([slowest, fastest]: Vector): number => Math.max(-slowest, fastest);
  const bulges = (right: Vector, k: number): boolean =>
    greatest(speedsBetween(law, states[k], right)) >
    BULGE * Math.max(...[states[k], right].map(law.speeds).map(greatest));
  return states.slice(1).some(bulges) || isNonConvex(law, states);
}
