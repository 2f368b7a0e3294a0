'use kernel';
import type { Vector } from '../systems/physics';

/** Keeps the weights finite on a flat stencil. It is a share of the roughness, so units do not matter. */
const FLAT = 1e-40;
const LEAST_NORMAL = 2 ** -1022;

const square = (a: number): number => a * a;

/**
 * The values at the left and the right edge of the middle one of five cells, interpolated from
 * their point values with the weights of WENO-Z (Borges et al. 2008).
 */
export function wenoEdges([a, b, c, d, e]: Vector): [left: number, right: number] {
  const [farBehind, behind, ahead, farAhead] = [b - a, c - b, d - c, e - d];
  const outerRoughness = (near: number, far: number): number =>
    (13 / 12) * square(near - far) + 0.25 * square(3 * near - far);
  const roughness = [
    outerRoughness(behind, farBehind),
    (13 / 12) * square(ahead - behind) + 0.25 * square(ahead + behind),
    outerRoughness(ahead, farAhead),
  ];
  const spread = Math.abs(roughness[0] - roughness[2]);
  const floor = FLAT * spread + LEAST_NORMAL;
  const [back, middle, front] = roughness.map((beta) => 1 + spread / (beta + floor));

  /** From the cell to the edge that the differences `d1` to `d4` run towards. */
  function rise(upwind: number, downwind: number, [d1, d2, d3, d4]: Vector): number {
    const sum =
      upwind * (7 * d2 - 3 * d1) + 10 * middle * (d2 + 3 * d3) + 5 * downwind * (5 * d3 - d4);
    return (0.125 * sum) / (upwind + 10 * middle + 5 * downwind);
  }
  return [
    c - rise(front, back, [farAhead, ahead, behind, farBehind]),
    c + rise(back, front, [farBehind, behind, ahead, farAhead]),
  ];
}

/**
 * The flux whose differences give the derivative of five point values of the flux to sixth order:
 * (9, −116, 2134, −116, 9)/1920, written so that a uniform flux is kept to the bit.
 */
export const differenceFlux = ([a, b, c, d, e]: Vector): number =>
  c + ((9 / 1920) * (a + e - 2 * c) - (116 / 1920) * (b + d - 2 * c));
