'use kernel';
import type { Vector } from './physics';
import { average } from './vectors';

/** The flux from the side that a contact comes from. One at rest takes both, to keep symmetry. */
export const upwindOf = (contactSpeed: number, left: Vector, right: Vector): Vector =>
  left.map((entry, k) =>
    contactSpeed > 0 ? entry : contactSpeed < 0 ? right[k] : average(entry, right[k]),
  );

export interface OuterWave {
  speed: number;
  /** ρ (speed − u), the mass that crosses it in unit time. */
  mass: number;
  u: number;
  /** The total pressure outside it. */
  pressure: number;
}

/** The speed of the contact between two outer waves, and the pressure at it (Batten et al. 1997). */
export function contactBetween(
  left: OuterWave,
  right: OuterWave,
): [speed: number, pressure: number] {
  const push = right.mass * right.u - left.mass * left.u + (left.pressure - right.pressure);
  const speed = push / (right.mass - left.mass);
  const behind = ({ mass, u, pressure }: OuterWave): number => pressure + mass * (speed - u);
  return [speed, average(behind(left), behind(right))];
}
