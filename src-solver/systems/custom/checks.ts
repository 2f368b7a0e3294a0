import type { Problem } from '../../base/errors';
import { formatBriefly } from '../../base/wording';
import type { Vector } from '../physics';
import { average, dot } from '../vectors';
import { squaredSize, type LawFunctions } from './functions';
import { describeState, notHyperbolic, waveSpeeds } from './hyperbolicity';
import { factorize } from './ldl';
import { isAdmissible } from './physics';
import { rangeProblem } from './scalar-range';
import { stateNames, type CustomSpec } from './spec';

/* What the schemes and the entropy proof assume of a law, tested at states. All tolerances are relative. */

interface Trial {
  spec: CustomSpec;
  law: LawFunctions;
  w: Vector;
  q: Vector;
  /** The state in words. */
  where: string;
  /** Scales: the greatest signal speed of all states, and the greatest size of each variable. */
  speed: number;
  sizes: Vector;
}

type Check = (trial: Trial) => Problem | undefined;

const SINGULAR = 16 * Number.EPSILON;
/** Room for constants that were typed with seven digits. */
const TOLERANCE = 1e-6;

const problem = (key: string, message: string): Problem => ({ field: `system.${key}`, message });

const inverse: Check = ({ spec, law, w, q, where, sizes }) => {
  if (!law.primitives) return undefined;
  const infinite = q.findIndex((entry) => !Number.isFinite(entry));
  if (infinite >= 0)
    return problem(`conserved.${infinite}`, `This is not a finite number ${where}.`);
  const [back, jacobian] = [law.primitive(q), law.primitives.fromConserved.jacobian(q)];
  const index = w.findIndex((entry, k) => {
    const roundOff = SINGULAR * dot(jacobian[k].map(Math.abs), q.map(Math.abs));
    return !(Math.abs(back[k] - entry) <= TOLERANCE * sizes[k] + roundOff);
  });
  if (index < 0) return undefined;
  return problem(
    `primitives.${stateNames(spec)[index]}`,
    `This does not undo the formulas of the conserved variables: ${where} it gives ${formatBriefly(back[index])}.`,
  );
};

const positive: Check = ({ law, q, where }) => {
  const values = law.positive(q);
  const index = values.findIndex((value) => !(value > 0));
  if (index < 0) return undefined;
  return problem(
    `positive.${index}`,
    `This must be positive, but is ${formatBriefly(values[index])} ${where}.`,
  );
};

const finite: Check = ({ law, q, where }) => {
  const { entropy } = law;
  const jacobian = law.jacobian(q);
  type Entry = [key: string, value?: number, derivatives?: Vector];
  const values: Entry[] = [
    ...law.flux(q).map((f, k): Entry => [`flux.${k}`, f, jacobian[k]]),
    [
      'entropy',
      entropy?.density(q),
      entropy && [entropy.variables(q), ...entropy.hessian(q)].flat(),
    ],
    ['entropyFlux', entropy?.flux?.(q), entropy?.fluxGradient?.(q)],
    ...(law.givenSpeeds?.(q) ?? []).map((speed, k): Entry => [`speeds.${k}`, speed]),
  ];
  for (const [key, value = 0, derivatives = []] of values) {
    if (!Number.isFinite(value)) return problem(key, `This is not a finite number ${where}.`);
    if (!derivatives.every(Number.isFinite))
      return problem(key, `This has no finite derivative ${where}.`);
  }
  return undefined;
};

const hyperbolic: Check = ({ spec, law, w }) => {
  const fault = notHyperbolic(spec, law, w);
  return fault === undefined ? undefined : problem('flux', `The law ${fault}.`);
};

const convex: Check = ({ spec, law, q, where }) => {
  const hessian = law.entropy?.hessian(q) ?? [];
  const { pivots } = factorize(hessian);
  const index = pivots.findIndex((pivot, i) => !(pivot > SINGULAR * Math.abs(hessian[i][i])));
  if (index < 0) return undefined;
  const along =
    hessian[index][index] > 0
      ? `a mix of ${spec.variables.slice(0, index + 1).join(', ')}`
      : spec.variables[index];
  const advice = pivots.every((pivot) => pivot < 0)
    ? 'It is concave, like the physical entropy: change the signs of the entropy and of its flux.'
    : `It must curve upwards in every direction, and does not along ${along}.`;
  return problem('entropy', `The entropy is not convex ${where}. ${advice}`);
};

const compatible: Check = ({ spec, law, q, where, speed }) => {
  const { entropy } = law;
  if (!entropy?.fluxGradient) return undefined;
  const [v, jacobian, hessian] = [entropy.variables(q), law.jacobian(q), entropy.hessian(q)];
  const given = entropy.fluxGradient(q);
  const size = Math.sqrt(squaredSize(hessian, q));
  for (const [j, name] of spec.variables.entries()) {
    const column = jacobian.map((row) => row[j]);
    const needed = dot(v, column);
    const scale =
      dot(v.map(Math.abs), column.map(Math.abs)) + speed * size * Math.sqrt(hessian[j][j]);
    if (Math.abs(given[j] - needed) <= TOLERANCE * scale) continue;
    const found = `its derivative by ${name} is ${formatBriefly(given[j])}, where dF = v·df needs ${formatBriefly(needed)}`;
    const remedy = law.size === 1 ? 'Mend it, or leave it out.' : 'Mend it, or leave both out.';
    return problem(
      'entropyFlux',
      `The entropy flux does not belong to this entropy and flux: ${where} ${found}. ${remedy}`,
    );
  }
  return undefined;
};

const enclosing: Check = ({ law, q, where, speed }) => {
  if (!law.givenSpeeds) return undefined;
  const waves = waveSpeeds(law, q);
  const [given, needed] = [law.speeds(q), [Math.min(...waves), Math.max(...waves)]];
  const slack = TOLERANCE * speed;
  if (given[0] <= needed[0] + slack && given[1] >= needed[1] - slack) return undefined;
  const range = (ends: Vector): string => ends.map(formatBriefly).join(' to ');
  return problem(
    'speeds',
    `The speeds are too small: ${where} they span ${range(given)}, but the waves move at ${range(needed)}. Widen them, or leave them out.`,
  );
};

const mirrored: Check = ({ spec: { variables, reflected }, law, q, where }) => {
  if (!reflected) return undefined;
  const mirror = (values: Vector): Vector =>
    values.map((value, k) => (reflected.includes(variables[k]) ? -value : value));
  const refusal = (cause: string): Problem =>
    problem(
      'reflected',
      `With these signs the law is not its own mirror image: ${cause} ${where}.`,
    );
  if (!isAdmissible(law, mirror(q))) return refusal('the image is not admissible');
  const [flux, image] = [law.flux(q), mirror(law.flux(mirror(q)))];
  const index = flux.findIndex(
    (entry, k) => !(Math.abs(entry + image[k]) <= TOLERANCE * Math.abs(entry)),
  );
  return index < 0 ? undefined : refusal(`the flux of ${variables[index]} does not match`);
};

/** Each relies on those before it. */
const CHECKS = [inverse, positive, finite, hyperbolic, convex, compatible, enclosing];

/**
 * The average over the wave fan between neighbouring states. A gas at rest hides most slips in its
 * formulas, and these are states that the run will come close to.
 */
function fanAverages(law: LawFunctions, states: readonly Vector[], speed: number): Vector[] {
  const averages = states.slice(1).map((right, k) => {
    const left = states[k];
    const [fluxLeft, fluxRight] = [law.flux(left), law.flux(right)];
    return left.map(
      (entry, i) => average(entry, right[i]) - (fluxRight[i] - fluxLeft[i]) / (4 * speed),
    );
  });
  return averages.filter(
    (q) => isAdmissible(law, q) && [...law.flux(q), ...law.speeds(q)].every(Number.isFinite),
  );
}

/** The first check that fails at one of these primitive states, or between them. */
export function lawProblems(
  spec: CustomSpec,
  law: LawFunctions,
  states: readonly Vector[],
  hasWall: boolean,
): Problem[] {
  const conserved = states.map(law.conserved);
  const speed = Math.max(...conserved.flatMap((q) => law.speeds(q).map(Math.abs)));
  const pairs = [
    ...states.map((w, k) => ({ w, q: conserved[k] })),
    ...fanAverages(law, conserved, speed)
      .map(law.primitive)
      .filter((w) => w.every(Number.isFinite) && !notHyperbolic(spec, law, w))
      .map((w) => ({ w, q: law.conserved(w) })),
  ];
  const sizes = states[0].map((_, k) => Math.max(...pairs.map(({ w }) => Math.abs(w[k]))));
  const trials = pairs.map((pair): Trial => ({
    spec,
    law,
    ...pair,
    speed,
    sizes,
    where: describeState(spec, pair.w),
  }));
  for (const check of hasWall ? [...CHECKS, mirrored] : CHECKS) {
    for (const trial of trials) {
      const found = check(trial);
      if (found) return [found];
    }
  }
  const found = law.size === 1 && rangeProblem(spec, law, conserved.flat());
  return found ? [found] : [];
}
