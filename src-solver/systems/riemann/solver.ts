import { countUpTo } from '../../base/rising';
import type { Vector } from '../physics';
import type { RiemannSolution, RiemannSolver, Wave } from './solution';

/** The primitive state at each speed inside a wave. */
export type Fan = (speed: number) => Vector;

/** What differs between the exact solvers of the systems. */
interface Method extends Pick<RiemannSolver, 'solve' | 'sizes'> {
  /** The inside of a rarefaction. Without it the state is linear in the speed. */
  fan?(wave: Wave, left: Vector, right: Vector): Fan;
}

/** A wave is round-off if it is this weak, and far weaker than the strongest. */
const NOISE = 1e-12;
const FAR_WEAKER = 1e-6;

export function jumpAt(name: string, kind: Wave['kind'], speed: number): Wave {
  return { name, kind, from: speed, to: speed };
}

export function linearFan({ from, to }: Pick<Wave, 'from' | 'to'>, a: Vector, b: Vector): Fan {
  return (speed) => a.map((value, k) => value + (b[k] - value) * ((speed - from) / (to - from)));
}

export function sizesAcross(solver: Pick<Method, 'sizes'>, a: Vector, b: Vector): Vector {
  const others = solver.sizes(b);
  return solver.sizes(a).map((size, k) => Math.max(size, others[k]));
}

/** Drops the waves that the data do not excite, and parts those that overlap by round-off. */
function tidied(solution: RiemannSolution, method: Method): RiemannSolution {
  const strengths = solution.waves.map((_, k) => {
    const [a, b] = solution.states.slice(k);
    const sizes = sizesAcross(method, a, b);
    return Math.max(...sizes.map((size, i) => (a[i] === b[i] ? 0 : Math.abs(b[i] - a[i]) / size)));
  });
  const noise = Math.min(NOISE, FAR_WEAKER * Math.max(...strengths));
  const waves: Wave[] = [];
  const states = [solution.states[0]];
  solution.waves.forEach((wave, k) => {
    if (strengths[k] <= noise) return;
    const from = Math.max(wave.from, waves.at(-1)?.to ?? -Infinity);
    waves.push({ ...wave, from, to: Math.max(from, wave.to) });
    states.push(solution.states[k + 1]);
  });
  states[waves.length] = solution.states[solution.waves.length];
  return { ...solution, waves, states };
}

function sample(solution: RiemannSolution, speeds: Float64Array, method: Method): Float64Array[] {
  const { waves, states } = solution;
  const columns = states[0].map(() => new Float64Array(speeds.length));
  let next = 0;
  states.forEach((state, k) => {
    const wave = waves.at(k);
    const start = countUpTo(speeds, wave?.from ?? Infinity);
    columns.forEach((column, i) => column.fill(state[i], next, start));
    next = countUpTo(speeds, wave?.to ?? Infinity);
    if (!wave || next === start) return;
    const inside = wave.kind === 'rarefaction' && method.fan ? method.fan : linearFan;
    const fan = inside(wave, state, states[k + 1]);
    for (let point = start; point < next; point++) {
      const values = fan(speeds[point]);
      for (let i = 0; i < values.length; i++) columns[i][point] = values[i];
    }
  });
  return columns;
}

export function riemannSolver(method: Method): RiemannSolver {
  return {
    solve(left, right) {
      if (left.every((value, k) => value === right[k]))
        return { waves: [], states: [left], unique: true };
      const solution = method.solve(left, right);
      return solution && tidied(solution, method);
    },
    sample: (solution, speeds) => sample(solution, speeds, method),
    sizes: method.sizes,
  };
}
