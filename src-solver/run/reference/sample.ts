import type { Profile } from '../../base/profile';
import { countUpTo, rowsAt } from '../../base/rising';
import type { Case } from '../../case/case';
import { gridExtent } from '../../case/grid';
import { exactFields } from '../../case/initial';
import { defineSystem } from '../../systems';
import { waveEdges, type RiemannSolution } from '../../systems/riemann/solution';
import type { Reference } from '../result';

type Values = Profile['values'];

/** Linear between the profile's positions, and constant beyond them. */
function interpolated(profile: Profile, x: Float64Array): Values {
  const last = profile.x.length - 1;
  const column = (values: Float64Array): Float64Array => {
    let above = 0;
    return x.map((position) => {
      while (above < last && profile.x[above] < position) above++;
      if (above === 0 || profile.x[above] <= position) return values[above];
      const below = above - 1;
      const share = (position - profile.x[below]) / (profile.x[above] - profile.x[below]);
      return values[below] + share * (values[above] - values[below]);
    });
  };
  return Object.fromEntries(
    Object.entries(profile.values).map(([key, values]) => [key, column(values)]),
  );
}

function fromRiemann(
  problem: Case,
  solution: RiemannSolution,
  x: Float64Array,
  time: number,
): Values | undefined {
  const { variables, riemann } = defineSystem(problem.system);
  if (!riemann || !('x0' in problem.initial)) return undefined;
  const { x0 } = problem.initial;
  const [xmin] = gridExtent(problem.grid);
  const { waves, states } = solution;
  const columns = variables.map((_, k) => new Float64Array(x.length).fill(states[0][k]));
  // The waves of each origin are a solution of their own, up to the last of them.
  for (let first = 0, start = 0; first < waves.length;) {
    const { origin = x0 } = waves[first];
    const end = waves.findLastIndex((wave) => (wave.origin ?? x0) === origin) + 1;
    const stop =
      end < waves.length ? countUpTo(x, waveEdges(waves[end - 1], x0, time)[1]) : x.length;
    const atStart = origin === xmin ? Infinity : -Infinity;
    const speeds = x
      .subarray(start, stop)
      .map((at) => (time === 0 && at === origin ? atStart : (at - origin) / time));
    const part = {
      ...solution,
      waves: waves.slice(first, end),
      states: states.slice(first, end + 1),
    };
    riemann.sample(part, speeds).forEach((column, k) => columns[k].set(column, start));
    [first, start] = [end, Math.max(start, stop)];
  }
  return Object.fromEntries(variables.map(({ key }, k) => [key, columns[k]]));
}

function fromFormulas(problem: Case, x: Float64Array, time: number): Values | undefined {
  const columns = [...exactFields(problem, defineSystem(problem.system))].map(
    ([key, field]) => [key, x.map((position) => field(position, time))] as const,
  );
  const isFinite = columns.every(([, values]) => values.every(Number.isFinite));
  return isFinite ? Object.fromEntries(columns) : undefined;
}

/** Samples at the positions in rising order, and puts the values back in the order of `x`. */
function inAnyOrder(
  x: Float64Array,
  sample: (rising: Float64Array) => Values | undefined,
): Values | undefined {
  let rises = true;
  for (let k = 1; rises && k < x.length; k++) rises = x[k] >= x[k - 1];
  if (rises) return sample(x);
  const rising = x.toSorted();
  const values = sample(rising) ?? {};
  return Object.keys(values).length > 0 ? rowsAt({ x: rising, values }, x) : undefined;
}

/** A reference at any positions. A fine run or a file is known only at the end time. */
export function sampleReference(
  problem: Case,
  { kind, riemann, profile }: Reference,
  x: Float64Array,
  time: number,
): Values | undefined {
  if (profile && time !== problem.time.end) return undefined;
  if (profile) return inAnyOrder(x, (rising) => interpolated(profile, rising));
  if (riemann) return inAnyOrder(x, (rising) => fromRiemann(problem, riemann, rising, time));
  return kind === 'exact' ? fromFormulas(problem, x, time) : undefined;
}
