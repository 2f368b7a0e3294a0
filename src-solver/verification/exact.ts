import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Profile } from '../base/profile';
import { rowsAt } from '../base/rising';
import { formatCount } from '../base/wording';
import type { Case, State } from '../case/case';
import type { CaseDocument } from '../case/document';
import { buildGrid } from '../case/grid';
import type { Reference } from '../run/result';
import { defineSystem } from '../systems';
import { waveEdges, type Wave } from '../systems/riemann/solution';
import { cellAverages, pointValues } from './averages';
import { cellsAround } from './cells';
import { endingAt, exactReference, parseExactCase } from './exact-case';

export interface ExactOptions {
  /** The case's end time unless given. */
  time?: number;
  /** The centres of this many cells, in place of the case's own. */
  points?: number;
  /** These positions, in place of cell centres. */
  at?: ArrayLike<number>;
  /** Averages over the cells, taken in the conserved variables, in place of point values. */
  averages?: boolean;
}

export interface ExactWave extends Pick<Wave, 'name' | 'kind'> {
  /** Of its left and right edge, which are one for a jump. */
  speeds: [left: number, right: number];
  positions: [left: number, right: number];
}

export interface ExactSolution {
  time: number;
  /** What the solution is, and what to know before judging a code by it. */
  note: string;
  /** False where finite volumes may converge to another solution. */
  unique: boolean;
  /** Left to right, with wave `k` between the states `k` and `k + 1`. Formulas have neither. */
  states: State[];
  waves: ExactWave[];
  profile: Profile;
}

function refuse(field: keyof ExactOptions, message: string): never {
  throw new InputError({ field, message });
}

function atCentres(problem: Case, reference: Reference, options: ExactOptions): Profile {
  const { points, averages } = options;
  if (points !== undefined && !(Number.isInteger(points) && points > 0 && points <= LIMITS.cells))
    refuse('points', `Must be a whole number from 1 to ${formatCount(LIMITS.cells)}.`);
  const grid = buildGrid(problem.grid, points);
  const x = grid.centres;
  return {
    x,
    values: averages
      ? cellAverages(problem, reference, grid.faces)
      : pointValues(problem, reference, x),
  };
}

function atPositions(problem: Case, reference: Reference, options: ExactOptions): Profile {
  const positions = Array.from(options.at ?? []);
  if (options.points !== undefined) refuse('points', 'Give either points or at.');
  if (positions.length === 0 || !positions.every(Number.isFinite))
    refuse('at', 'Must be a list of finite numbers.');
  const x = Float64Array.from(positions);
  if (!options.averages) return { x, values: pointValues(problem, reference, x) };
  const rising = Float64Array.from(new Set(x)).sort();
  const { faces } = cellsAround(rising, problem.grid);
  return { x, values: rowsAt({ x: rising, values: cellAverages(problem, reference, faces) }, x) };
}

/** The solution of a checked case at its end time. */
export function describeExact(
  problem: Case,
  reference: Reference,
  options: ExactOptions,
): ExactSolution {
  const { initial, time } = problem;
  const { states = [], waves = [], unique = true } = reference.riemann ?? {};
  const { variables } = defineSystem(problem.system);
  return {
    time: time.end,
    note: reference.note,
    unique,
    states: states.map((w) => Object.fromEntries(variables.map(({ key }, k) => [key, w[k]]))),
    waves: waves.map((wave) => ({
      name: wave.name,
      kind: wave.kind,
      speeds: [wave.from, wave.to],
      positions: waveEdges(wave, 'x0' in initial ? initial.x0 : 0, time.end),
    })),
    profile: (options.at === undefined ? atCentres : atPositions)(problem, reference, options),
  };
}

/** The exact solution of a case, which may hold a vacuum. No scheme is run. */
export function exactSolution(
  document: Case | CaseDocument,
  options: ExactOptions = {},
): ExactSolution {
  const problem = endingAt(parseExactCase(document), options.time);
  return describeExact(problem, exactReference(problem), options);
}
