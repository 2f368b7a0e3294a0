import { greatest, rangeOf } from '../base/extremes';
import { formatNumber } from '../base/format';
import type { Profile } from '../base/profile';
import { countUpTo } from '../base/rising';
import type { Case } from '../case/case';
import { defineSystem } from '../systems';
import { greatestRotation } from '../systems/mhd/exact/notes';
import { waveEdges, type RiemannSolution } from '../systems/riemann/solution';

/* Faults that smearing does not explain. The limits let sound first-order schemes pass. */

/** A first-order scheme smears a wave over this many cells, times the root of its steps. */
const SMEARING = 2.5;
/** A smeared rotation heats the gas, which moves waves by up to this share of that width. */
const ROTATION_SHIFT = 0.75;
const PLATEAU = {
  fewestCells: 8,
  /** Of the range of the variable. */
  tolerance: 0.01,
  /** It counts as flat if it varies by less than this share of its distance from the right level. */
  flatness: 0.25,
};
const SHOCK = {
  /** Of the range of the variable. */
  leastJump: 0.1,
  /** The waves that are smeared into it may add this share to its jump. */
  disturbance: 0.25,
  /** In cells, beside the width of the shock itself. */
  tolerance: 1.5,
};

interface Field {
  key: string;
  values: Float64Array;
  /** The exact value in each state. */
  levels: number[];
  /** The range of the levels, or the size of a variable that has but one. */
  range: number;
}

/** How far sound schemes miss the solution on this grid, beyond the usual tolerances. */
interface Allowance {
  cells: number;
  /** Of the range of a variable. */
  share: number;
}

/** The rows that lie in a constant state of the exact solution, up to but without `end`. */
interface Stretch {
  start: number;
  end: number;
}

const brief = (value: number): string => formatNumber(value, 4);

function plateauFindings(
  x: Float64Array,
  fields: Field[],
  rows: Stretch,
  state: number,
  allowance: Allowance,
): string[] {
  const { start, end } = rows;
  const margin = Math.floor((end - start) / 4);
  const faults = fields.flatMap(({ key, values, levels, range }) => {
    const middle = values.slice(start + margin, end - margin).sort();
    const median = middle[middle.length >> 1];
    const offset = Math.abs(median - levels[state]);
    const isFlat = middle[middle.length - 1] - middle[0] < PLATEAU.flatness * offset;
    const isOff = isFlat && offset > (PLATEAU.tolerance + allowance.share) * range;
    const level = Math.abs(levels[state]) < Number.EPSILON * 64 * range ? 0 : levels[state];
    return isOff ? [`${key} is ${brief(median)}, not ${brief(level)}`] : [];
  });
  if (faults.length === 0) return [];
  const place = `from x = ${brief(x[start])} to ${brief(x[end - 1])}`;
  return [`The plateau ${place} is at the wrong level: ${faults.join('; ')}.`];
}

/** Where the values pass a level, as a fractional row: the crossing that is nearest to `row`. */
function crossing(values: Float64Array, level: number, rows: Stretch, row: number): number {
  let nearest = Infinity;
  for (let i = rows.start; i < rows.end - 1; i++) {
    if (values[i] < level === values[i + 1] < level) continue;
    const at = i + (level - values[i]) / (values[i + 1] - values[i]);
    if (Math.abs(at - row) < Math.abs(nearest - row)) nearest = at;
  }
  return nearest;
}

function shockFindings(
  x: Float64Array,
  fields: Field[],
  rows: Stretch,
  shock: { index: number; position: number; neighbours: number[] },
  allowance: Allowance,
): string[] {
  const { index, position, neighbours } = shock;
  const standsOut = ({ levels, range }: Field): boolean => {
    const jump = (wave: number): number => Math.abs(levels[wave + 1] - levels[wave]);
    const others = neighbours.reduce((sum, wave) => sum + jump(wave), 0);
    return jump(index) >= SHOCK.leastJump * range && others <= SHOCK.disturbance * jump(index);
  };
  const row = crossing(x, position, rows, rows.start);
  const offsets = fields
    .filter(standsOut)
    .map(({ values, levels }) => {
      const [foot, middle, head] = [0.25, 0.5, 0.75].map((share) =>
        crossing(values, levels[index] + share * (levels[index + 1] - levels[index]), rows, row),
      );
      return { cells: middle - row, width: Math.abs(head - foot) };
    })
    .filter(({ cells, width }) => Number.isFinite(cells + width))
    .sort((a, b) => Math.abs(a.cells) - Math.abs(b.cells));
  if (offsets.length === 0) return [];
  // The variable that puts it nearest decides: the others may be smeared by the next wave.
  const [{ cells, width }] = offsets;
  if (Math.abs(cells) <= SHOCK.tolerance + width + allowance.cells) return [];
  const below = Math.floor(row + cells);
  const found = x[below] + (row + cells - below) * ((x[below + 1] ?? x[below]) - x[below]);
  const way = `${formatNumber(Math.abs(cells), 2)} cells to the ${cells < 0 ? 'left' : 'right'}`;
  return [
    `A shock is in the wrong place: at x = ${brief(found)}, which is ${way} of ${brief(position)}.`,
  ];
}

/** The plateaus at a wrong level and the shocks in a wrong place, from left to right. */
export function waveFindings(problem: Case, solution: RiemannSolution, profile: Profile): string[] {
  const { initial, time } = problem;
  const system = defineSystem(problem.system);
  const { variables, riemann } = system;
  const physics = system.physics(system.parameters);
  if (!('x0' in initial) || !riemann) return [];
  const { waves, states } = solution;
  const { x, values } = profile;
  const fields = variables.flatMap(({ key }, k): Field[] => {
    const levels = states.map((state) => state[k]);
    const size = greatest(states.map((state) => riemann.sizes(state)[k]));
    const spread = rangeOf(levels);
    const range = spread > Math.sqrt(Number.EPSILON) * size ? spread : size;
    return Object.hasOwn(values, key) ? [{ key, values: values[key], levels, range }] : [];
  });
  const edges = waves.map((wave) => waveEdges(wave, initial.x0, time.end));
  const stretches = states.map((_, k) => ({
    start: countUpTo(x, edges[k - 1]?.[1] ?? -Infinity),
    end: countUpTo(x, edges[k]?.[0] ?? Infinity),
  }));
  const spacing = (x[x.length - 1] - x[0]) / (x.length - 1);
  const fastest = greatest(
    states.flatMap((state) => physics.speeds(state).map((speed) => Math.abs(speed) || 0)),
  );
  const smeared = SMEARING * Math.sqrt(fastest * time.end * spacing);
  const shift = ROTATION_SHIFT * smeared * Math.sin(greatestRotation(solution) / 2) ** 2;
  const allowance = { cells: shift / spacing, share: shift / (fastest * time.end) || 0 };
  return stretches.flatMap((rows, index) => {
    const { start, end } = rows;
    const isWide = end - start >= PLATEAU.fewestCells && x[end - 1] - x[start] >= smeared;
    const plateau = isWide ? plateauFindings(x, fields, rows, index, allowance) : [];
    if (waves[index]?.kind !== 'shock') return plateau;
    const [position] = edges[index];
    const neighbours = [...edges.keys()].filter(
      (k) => k !== index && edges[k].some((edge) => Math.abs(edge - position) < smeared),
    );
    const around = { start, end: stretches[index + 1].end };
    return [
      ...plateau,
      ...shockFindings(x, fields, around, { index, position, neighbours }, allowance),
    ];
  });
}
