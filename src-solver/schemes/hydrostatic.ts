'use kernel';
import type { Bed, Vector } from '../systems/physics';
import { plusScaled } from '../systems/vectors';

/** Two states on one level of bed, and the non-conservative products on the way to them. */
export interface LevelFace {
  sides: readonly Vector[];
  /** The product between the two sides, which is 0 for a single layer. */
  product: Vector;
  /** What the left cell loses beside the flux, and then what the right cell loses. */
  coupling: Vector;
}

/**
 * The hydrostatic reconstruction of Audusse et al. (2004), which keeps a lake at rest. Where one
 * side lies above the other's surface it takes the level of Chen & Noelle (2017), so that thin
 * water on a steep slope feels all of that slope.
 */
export function levelFace(
  { layer, product }: Bed,
  centres: readonly Vector[],
  edges: readonly Vector[] = centres,
): LevelFace {
  const beds = edges.map((w) => w[w.length - 1]);
  const surfaces = edges.map((w, k) => w[layer] + beds[k]);
  const level = Math.min(Math.max(...beds), Math.min(...surfaces));
  const sides = edges.map((w, k) =>
    w.with(layer, Math.min(surfaces[k] - level, w[layer])).with(-1, level),
  );
  const across = product(sides[0].with(-1, 0), sides[1].with(-1, 0));
  const along = (...path: Vector[]): Vector =>
    plusScaled(plusScaled(product(path[0], path[1]), 1, product(path[1], path[2])), 0.5, across);
  return {
    sides,
    product: across,
    coupling: [...along(centres[0], edges[0], sides[0]), ...along(sides[1], edges[1], centres[1])],
  };
}
