import type { Vector } from '../../physics';
import { waveOn, type Leg, type Side } from '../../riemann/sides';

/* Fast and slow waves keep the direction of B⊥, so they are worked out in its plane. */

export interface Constants {
  gamma: number;
  B1: number;
}

export interface Plasma {
  rho: number;
  p: number;
  /** |B⊥| */
  b: number;
  /** γp − B1². It has its own digits: where it and b vanish, all three wave speeds meet. */
  surplus: number;
}

/** A wave that runs to the right into gas at rest, and the plasma behind it. */
export interface Crossing extends Plasma {
  u: number;
  /** The change of the transverse velocity, counted so that it has the sign of the change of b. */
  v: number;
  head: number;
  /** Of a fan. */
  tail?: number;
  /** Of a fan: its extent, and for a slow one the surplus and b ahead, to all their digits. */
  path?: Vector;
}

/** A unit vector in the (y, z) plane, or zero. */
export type Direction = readonly [y: number, z: number];

export function directionOf(y: number, z: number): Direction {
  const length = Math.hypot(y, z);
  return length > 0 ? [y / length, z / length] : [0, 0];
}

export function plasmaOf([rho, , , , p, B2, B3]: Vector, { gamma, B1 }: Constants): Plasma {
  return { rho, p, b: Math.hypot(B2, B3), surplus: gamma * p - B1 * B1 };
}

/** ρ(cf² − ca²), without cancellation. ρ(ca² − cs²) is B1² b² over it. */
export function fastLead(surplus: number, b: number, B1: number): number {
  const half = 0.5 * (surplus + b * b);
  const cross = B1 * b;
  const root = Math.sqrt(half * half + cross * cross);
  return half >= 0 ? half + root : (cross * cross) / (root - half);
}

/** √ρ cf */
export function fastField({ surplus, b }: Plasma, B1: number): number {
  return Math.sqrt(B1 * B1 + fastLead(surplus, b, B1));
}

/** Puts a crossing on one side of the tube, with its field along `direction`. */
export function place(
  crossing: Crossing,
  family: string,
  [, u, v, w]: Vector,
  side: Side,
  [y, z]: Direction,
  B1: number,
): Leg {
  const { rho, p, b, head, tail, path } = crossing;
  const drift = -side * Math.sign(B1) * crossing.v;
  const wave = waveOn(side, family, u + side * head, tail === undefined ? tail : u + side * tail);
  return {
    wave: path ? { ...wave, path } : wave,
    state: [rho, u + side * crossing.u, v + drift * y, w + drift * z, p, b * y, b * z],
  };
}
