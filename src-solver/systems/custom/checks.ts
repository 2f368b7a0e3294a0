import type { Problem } from '../../base/errors';
import { formatBriefly } from '../../base/wording';
import type { Vector } from '../physics';
import { average, dot } from '../vectors';
import { squaredSize, type LawFunctions } from './functions';
import { factorize } from './ldl';
import { customPhysics } from './physics';
import type { CustomSpec } from './spec';
import { waveSpeeds } from './wave-speeds';

/* What the entropy proof assumes of a law, tested at states. All tolerances are relative. */

interface Trial {
  spec: CustomSpec;
  law: LawFunctions;
  q: Vector;
  /** The state in words. */
  where: string;
  /** The greatest signal speed of all states, as a scale. */
  speed: number;
}

type Check = (trial: Trial) => Problem | undefined;

const SINGULAR = 16 * Number.EPSILON;
/** Room for constants that were typed with seven digits. */
const TOLERANCE = 1e-6;

const problem = (key: string, message: string): Problem => ({ field: `system.${key}`, message });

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
  const jacobian = law.jacobian(q);
  const values: [key: string, value: number, derivatives: Vector][] = [
    ...law.flux(q).map((f, k): [string, number, Vector] => [`flux.${k}`, f, jacobian[k]]),
    ['entropy', law.entropy(q), [...law.entropyVariables(q), ...law.hessian(q).flat()]],
    ['entropyFlux', law.entropyFlux(q), law.entropyFluxGradient(q)],
    ...law.speeds(q).map((speed, k): [string, number, Vector] => [`speeds.${k}`, speed, []]),
  ];
  for (const [key, value, derivatives] of values) {
    if (!Number.isFinite(value)) return problem(key, `This is not a finite number ${where}.`);
    if (!derivatives.every(Number.isFinite))
      return problem(key, `This has no finite derivative ${where}.`);
  }
  return undefined;
};

const convex: Check = ({ spec, law, q, where }) => {
  const hessian = law.hessian(q);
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
  const [v, jacobian, hessian] = [law.entropyVariables(q), law.jacobian(q), law.hessian(q)];
  const given = law.entropyFluxGradient(q);
  const size = Math.sqrt(squaredSize(hessian, q));
  for (const [j, name] of spec.variables.entries()) {
    const column = jacobian.map((row) => row[j]);
    const needed = dot(v, column);
    const scale =
      dot(v.map(Math.abs), column.map(Math.abs)) + speed * size * Math.sqrt(hessian[j][j]);
    if (Math.abs(given[j] - needed) <= TOLERANCE * scale) continue;
    const found = `its derivative by ${name} is ${formatBriefly(given[j])}, where dF = v·df needs ${formatBriefly(needed)}`;
    return problem(
      'entropyFlux',
      `The entropy flux does not belong to this entropy and flux: ${where} ${found}.`,
    );
  }
  return undefined;
};

const enclosing: Check = ({ law, q, where, speed }) => {
  const waves = waveSpeeds(law, q);
  const [given, needed] = [law.speeds(q), waves].map((all) => [Math.min(...all), Math.max(...all)]);
  const slack = TOLERANCE * speed;
  if (given[0] <= needed[0] + slack && given[1] >= needed[1] - slack) return undefined;
  const range = (ends: Vector): string => ends.map(formatBriefly).join(' to ');
  return problem(
    'speeds',
    `The speeds are too small: ${where} they span ${range(given)}, but the waves move at ${range(needed)}.`,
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
  if (!customPhysics(law).admissible(mirror(q))) return refusal('the image is not admissible');
  const [flux, image] = [law.flux(q), mirror(law.flux(mirror(q)))];
  const index = flux.findIndex(
    (entry, k) => !(Math.abs(entry + image[k]) <= TOLERANCE * Math.abs(entry)),
  );
  return index < 0 ? undefined : refusal(`the flux of ${variables[index]} does not match`);
};

/** Each relies on those before it. */
const CHECKS = [positive, finite, convex, compatible, enclosing, mirrored];

/**
 * The average over the wave fan between neighbouring states. A gas at rest hides most slips in its
 * formulas, and these are states that the run will come close to.
 */
function fanAverages(law: LawFunctions, states: readonly Vector[], speed: number): Vector[] {
  const { admissible } = customPhysics(law);
  const averages = states.slice(1).map((right, k) => {
    const left = states[k];
    const [fluxLeft, fluxRight] = [law.flux(left), law.flux(right)];
    return left.map(
      (entry, i) => average(entry, right[i]) - (fluxRight[i] - fluxLeft[i]) / (4 * speed),
    );
  });
  return averages.filter(
    (q) => admissible(q) && [...law.flux(q), ...law.speeds(q)].every(Number.isFinite),
  );
}

/** The first check that fails at one of these states, or between them. */
export function lawProblems(
  spec: CustomSpec,
  law: LawFunctions,
  states: readonly Vector[],
): Problem[] {
  const speed = Math.max(...states.flatMap((q) => law.speeds(q).map(Math.abs)));
  const trials = [...states, ...fanAverages(law, states, speed)].map((q): Trial => {
    const values = spec.variables.map((name, k) => `${name} = ${formatBriefly(q[k])}`);
    return { spec, law, q, speed, where: `at ${values.join(', ')}` };
  });
  for (const check of CHECKS) {
    for (const trial of trials) {
      const found = check(trial);
      if (found) return [found];
    }
  }
  return [];
}
