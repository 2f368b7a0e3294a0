'use kernel';
import { bedDrop, isFilm } from '../films';
import type { Physics } from '../physics';
import { average } from '../vectors';
import { reachable, type Cell, type FlatPhysics } from './physics';

const ROUND_OFF = 8 * Number.EPSILON;

/** Shallow water over a bed b: w = (h, u, b), q = (h, hu, b). Its faces see a flat bed. */
export function overBed(flat: FlatPhysics, g: number): Physics<Cell> {
  return {
    ...flat,
    conserved: (w) => [...flat.conserved(w), w[2]],
    primitive: (q) => [...flat.primitive(q), q[2]],
    reachable: (w, origins) => w[1] === 0 || reachable(w, origins, g, bedDrop(origins)),
    flushed(q, origins) {
      const [h, discharge] = flat.flushed(q, origins);
      // h + b is level only to round-off, which step after step would set an open lake moving.
      const noise = ROUND_OFF * (h + Math.abs(origins[0][2]) + bedDrop(origins)) * Math.sqrt(g * h);
      // What a shore leaves behind would slide ever faster, and shrink Δt. It keeps its mass.
      return [h, isFilm(h, origins) || Math.abs(discharge) < noise ? 0 : discharge];
    },
    entropy: (w) => flat.entropy(w) + g * w[0] * w[2],
    entropyFlux: (w) => flat.entropyFlux(w) + g * (w[0] * w[1]) * w[2],
    entropyVariables: ([h, u, b]) => [g * (h + b) - 0.5 * u * u, u],
    inPrimitives: {
      ...flat.inPrimitives,
      jacobian: ([h, u], [dh, du, db]) => [u * dh + h * du, u * du + g * (dh + db)],
    },
    bed: { layer: 0, product: (from, to) => [0, g * average(from[0], to[0]) * (to[2] - from[2])] },
  };
}
