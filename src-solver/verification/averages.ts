import { InputError } from '../base/errors';
import { greatest } from '../base/extremes';
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { sampleReference } from '../run/reference';
import type { Reference } from '../run/result';
import { defineSystem } from '../systems';
import type { Vector } from '../systems/physics';
import { waveEdges } from '../systems/riemann/solution';

type Values = Profile['values'];

/*
 * Lobatto's rule of five points on [0, 1], and its difference from Simpson's, which tells where to
 * halve. Both use the ends of an interval, so no jump inside it goes unseen.
 */
const NODES = [0, 0.5 - Math.sqrt(3 / 28), 0.5, 0.5 + Math.sqrt(3 / 28), 1];
const WEIGHTS = [9, 49, 64, 49, 9].map((weight) => weight / 180);
const ERROR_WEIGHTS = [-21, 49, -56, 49, -21].map((weight) => weight / 180);
/** The error allowed in a piece, as a share of its cell's width times the size of the values. */
const TOLERANCE = 1e-14;
const CELLS_AT_ONCE = 4096;
/** Bounds the work on values that are noise at every scale. */
const MOST_PIECES = 16 * CELLS_AT_ONCE;

interface Piece {
  cell: number;
  from: number;
  to: number;
}

/** The values at the end time. */
export function pointValues(problem: Case, reference: Reference, x: Float64Array): Values {
  const values = sampleReference(problem, reference, x, problem.time.end);
  if (values) return values;
  const message = `Is not a finite number at every position, at t = ${problem.time.end}.`;
  throw new InputError({ field: 'exact', message });
}

/** The cells, cut at the breaks. */
function piecesOf(faces: Float64Array, breaks: readonly number[]): Piece[] {
  return Array.from(faces.subarray(1)).flatMap((to, cell) => {
    const cuts = [faces[cell], ...breaks.filter((x) => x > faces[cell] && x < to), to];
    return cuts.slice(1).map((end, k) => ({ cell, from: cuts[k], to: end }));
  });
}

/** The mean of a vector over each cell. It is undefined where the vector is constant. */
function means(
  faces: Float64Array,
  breaks: readonly number[],
  sample: (x: Float64Array) => Vector[],
): (Vector | undefined)[] {
  const sums: number[][] = [];
  const firsts: Vector[] = [];
  const varies: boolean[] = [];
  let sizes: Vector | undefined;
  for (let pieces = piecesOf(faces, breaks); pieces.length > 0;) {
    const x = pieces.flatMap(({ from, to }) =>
      NODES.map((node) => Math.min(from + node * (to - from), to)),
    );
    const samples = sample(Float64Array.from(x));
    const size = (sizes ??= samples[0].map((_, k) => greatest(samples.map((q) => Math.abs(q[k])))));
    const mayHalve = pieces.length < MOST_PIECES;
    pieces = pieces.flatMap(({ cell, from, to }, index): Piece[] => {
      const own = samples.slice(index * NODES.length, (index + 1) * NODES.length);
      const share = (to - from) / (faces[cell + 1] - faces[cell]);
      const rule = (weights: Vector, k: number): number =>
        share * own.reduce((sum, q, node) => sum + weights[node] * q[k], 0);
      const first = (firsts[cell] ??= own[0]);
      varies[cell] ||= own.some((q) => q.some((value, k) => value !== first[k]));
      const middle = (from + to) / 2;
      const isRough = size.some((most, k) => Math.abs(rule(ERROR_WEIGHTS, k)) > TOLERANCE * most);
      if (isRough && mayHalve && share > TOLERANCE && middle > from && middle < to)
        return [
          { cell, from, to: middle },
          { cell, from: middle, to },
        ];
      sums[cell] = size.map((_, k) => (sums[cell]?.[k] ?? 0) + rule(WEIGHTS, k));
      return [];
    });
  }
  return sums.map((sum, cell) => (varies[cell] ? sum : undefined));
}

/**
 * What a finite-volume code holds at the end time: the primitive variables of each cell's mean
 * conserved state, by volume. A reference that lacks some variables has its own averaged instead.
 */
export function cellAverages(problem: Case, reference: Reference, faces: Float64Array): Values {
  const { initial, time } = problem;
  const system = defineSystem(problem.system);
  const { variables, terrain, area } = system;
  const physics = system.physics(system.parameters);
  const centres = faces.subarray(1).map((face, cell) => (faces[cell] + face) / 2);
  const averages = pointValues(problem, reference, centres);
  const known = variables.filter(({ key }) => Object.hasOwn(averages, key));
  const isWhole = known.length === variables.length;
  const waves = reference.riemann?.waves ?? [];
  const edges =
    'x0' in initial ? waves.flatMap((wave) => waveEdges(wave, initial.x0, time.end)) : [];
  const breaks = [...new Set(edges)];

  const sample = (x: Float64Array): Vector[] => {
    const values = pointValues(problem, reference, x);
    return Array.from(x, (at, i) => {
      const w = known.map(({ key }) => values[key][i]);
      const q = isWhole ? physics.conserved(terrain ? [...w, terrain(at)] : w) : w;
      return area ? [...q, 1].map((value) => value * area(at)) : q;
    });
  };
  for (let first = 0; first < centres.length; first += CELLS_AT_ONCE) {
    means(faces.subarray(first, first + CELLS_AT_ONCE + 1), breaks, sample).forEach((mean, i) => {
      const q = area ? mean?.slice(0, -1).map((value) => value / mean[mean.length - 1]) : mean;
      const w = q && isWhole ? physics.primitive(q) : q;
      // A vacuum has no mean velocity, and at its edge round-off can outweigh the pressure.
      if (!w?.every(Number.isFinite)) return;
      known.forEach(({ key, sign }, k) => {
        averages[key][first + i] = sign ? Math.max(w[k], 0) : w[k];
      });
    });
  }
  return averages;
}
