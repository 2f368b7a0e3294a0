import type { Profile } from '../../base/profile';
import type { Case } from '../../case/case';
import { exactFields } from '../../case/initial';
import { defineSystem } from '../../systems';
import type { RiemannSolution } from '../../systems/riemann/solution';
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
  if (!riemann || 'formulas' in problem.initial) return undefined;
  const { x0 } = problem.initial;
  const speeds = x.map((position) =>
    time === 0 && position === x0 ? -Infinity : (position - x0) / time,
  );
  const columns = riemann.sample(solution, speeds);
  return Object.fromEntries(variables.map(({ key }, k) => [key, columns[k]]));
}

function fromFormulas(problem: Case, x: Float64Array, time: number): Values | undefined {
  const columns = [...exactFields(problem, defineSystem(problem.system))].map(
    ([key, field]) => [key, x.map((position) => field(position, time))] as const,
  );
  const isFinite = columns.every(([, values]) => values.every(Number.isFinite));
  return isFinite ? Object.fromEntries(columns) : undefined;
}

/** A reference at rising positions. A fine run or a file is known only at the end time. */
export function sampleReference(
  problem: Case,
  { kind, riemann, profile }: Reference,
  x: Float64Array,
  time: number,
): Values | undefined {
  if (profile) return time === problem.time.end ? interpolated(profile, x) : undefined;
  if (riemann) return fromRiemann(problem, riemann, x, time);
  return kind === 'exact' ? fromFormulas(problem, x, time) : undefined;
}
