import type { Physics, Vector } from '../physics';
import type { System } from '../system';
import { dot } from '../vectors';
import type { RiemannSolution, RiemannSolver, Wave } from './solution';
import { sizesAcross } from './solver';

/*
 * Checks a solution with the system's own flux, entropy and eigenvalues, which the exact solvers
 * never use. Over any wave, from one edge to the other, [ξ q − f] = ∫ q dξ and [ξ S − F] ≥ ∫ S dξ.
 */

/** As shares of the sizes of the states. A fan's integral is only as good as its quadrature. */
const TOLERANCE = { jump: 1e-10, fan: 1e-7, speed: 1e-8 };
/** The tanh-sinh rule, which allows for the singular edge of a fan that meets vacuum. */
const QUADRATURE = { reach: 2.75, fewest: 14, most: 2000 };

interface Law {
  physics: Physics;
  solver: RiemannSolver;
  eigenvalues(w: Vector): Vector;
  isEmpty(w: Vector): boolean;
}

/** The conserved variables and the entropy. */
const densities = ({ physics, isEmpty }: Law, w: Vector): Vector => [
  ...physics.conserved(w),
  isEmpty(w) ? 0 : physics.entropy(w),
];

/** ξ q − f and ξ S − F */
function carried(law: Law, w: Vector, speed: number): Vector {
  const fluxes = [...law.physics.flux(w), law.isEmpty(w) ? 0 : law.physics.entropyFlux(w)];
  return densities(law, w).map((density, k) => speed * density - fluxes[k]);
}

/** ∫ q dξ and ∫ S dξ over a wave, from 2 `count` + 1 samples. */
function contents(law: Law, solution: RiemannSolution, { from, to }: Wave, count: number): Vector {
  const step = QUADRATURE.reach / count;
  const knots = Float64Array.from({ length: 2 * count + 1 }, (_, i) => (i - count) * step);
  const shares = knots.map((t) => 1 / (1 + Math.exp(-Math.PI * Math.sinh(t))));
  const weights = knots.map((t, i) => Math.cosh(t) * shares[i] * (1 - shares[i]));
  const scale = (to - from) / weights.reduce((sum, weight) => sum + weight);
  const speeds = shares.map((share) => from + share * (to - from));
  const columns = law.solver.sample(solution, speeds);
  const sums = new Array<number>(columns.length + 1).fill(0);
  weights.forEach((weight, i) => {
    const w = columns.map((column) => column[i]);
    densities(law, w).forEach((density, k) => (sums[k] += scale * weight * density));
  });
  return sums;
}

/** Lax's condition: a jump that sends out as many waves as there are variables is unstable. */
function obeysSpeeds({ kind, from, to }: Wave, [left, right]: Vector[], slack: number): boolean {
  const isSpeed = (speeds: Vector, edge: number): boolean =>
    speeds.length === 0 || speeds.some((speed) => Math.abs(speed - edge) <= slack);
  if (kind !== 'shock') return isSpeed(left, from) && isSpeed(right, to);
  const outgoing = [
    ...left.filter((speed) => speed < from - slack),
    ...right.filter((speed) => speed > to + slack),
  ];
  return outgoing.length < left.length;
}

function waveFault(law: Law, wave: Wave, left: Vector, right: Vector): string | undefined {
  const { physics, solver, isEmpty } = law;
  // The gap between the edges of a vacuum holds nothing, and its own edge has no speed.
  if (wave.kind === 'vacuum' && !(isEmpty(left) || isEmpty(right))) return 'is not empty';
  if (wave.kind === 'vacuum' && wave.from === wave.to) return undefined;
  const filled = [left, right].filter((w) => !isEmpty(w));
  const speeds = [left, right].map((w) => (isEmpty(w) ? [] : law.eigenvalues(w)));
  const pace = Math.max(...[...speeds.flat(), wave.from, wave.to].map(Math.abs));
  if (!obeysSpeeds(wave, speeds, TOLERANCE.speed * pace)) return 'has the wrong speed';

  const sizes = physics.conserved(sizesAcross(solver, left, right));
  const weights = filled.map((w) => physics.entropyVariables(w).map(Math.abs));
  const entropySize = Math.max(0, ...weights.map((v) => dot(v, sizes)));
  const tolerance = pace * (wave.from === wave.to ? TOLERANCE.jump : TOLERANCE.fan);
  const [before, after] = [carried(law, left, wave.from), carried(law, right, wave.to)];
  const faultWith = (inside: Vector): string | undefined => {
    const excess = after.map((value, k) => value - before[k] - (inside[k] ?? 0));
    if (!sizes.every((size, k) => Math.abs(excess[k]) <= tolerance * size))
      return 'does not conserve';
    return excess[sizes.length] >= -tolerance * entropySize ? undefined : 'gains entropy';
  };
  if (wave.from === wave.to) return faultWith([]);
  const alone = { waves: [wave], states: [left, right], unique: true };
  for (let count = QUADRATURE.fewest; ; count *= 2) {
    const fault = faultWith(contents(law, alone, wave, count));
    if (!fault || count >= QUADRATURE.most) return fault;
  }
}

/** What keeps `solution` from being a weak entropy solution, if anything. */
export function solutionFault(system: System, solution: RiemannSolution): string | undefined {
  const { variables, riemann: solver, eigenvalues } = system;
  if (!solver || !eigenvalues) throw new Error('A check needs a solver and the eigenvalues.');
  const { waves, states } = solution;
  const isSound = (w: Vector): boolean =>
    variables.every(({ sign }, k) => Number.isFinite(w[k]) && !(sign && w[k] < 0));
  if (!states.every(isSound)) return 'A state is negative or not finite.';
  const edges = waves.flatMap(({ from, to }) => [from, to]);
  if (!edges.every((edge, k) => Number.isFinite(edge) && (k === 0 || edge >= edges[k - 1])))
    return 'The waves are out of order.';

  const isEmpty = (w: Vector): boolean => variables.some(({ sign }, k) => sign && w[k] === 0);
  const law = { physics: system.physics(system.parameters), solver, eigenvalues, isEmpty };
  for (const [k, wave] of waves.entries()) {
    const fault = waveFault(law, wave, states[k], states[k + 1]);
    if (fault) return `The wave ${wave.name} ${fault}.`;
  }
  return undefined;
}

/** The same system, with an exact solver that returns only what passes the check. */
export function withCheckedSolutions(system: System): System {
  const { riemann } = system;
  if (!riemann || riemann.isEntropicByConstruction) return system;
  const solve = (left: Vector, right: Vector): RiemannSolution | undefined => {
    const solution = riemann.solve(left, right);
    return solution && !solutionFault(system, solution) ? solution : undefined;
  };
  return { ...system, riemann: { ...riemann, solve } };
}
