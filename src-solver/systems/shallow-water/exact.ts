import type { Vector } from '../physics';
import { matchPressure, sideOf, waveOn, type Leg, type Side } from '../riemann/sides';
import type { RiemannSolver } from '../riemann/solution';
import { riemannSolver, type Fan } from '../riemann/solver';

/* Shallow water over a flat bed, for states (h, u). A dry bed is its vacuum. */

function bore([h, u]: Vector, side: Side, depth: number, g: number): Leg {
  const inflow = Math.sqrt(0.5 * g * (depth + h) * (depth / h));
  return {
    wave: waveOn(side, 'gravity', u + side * inflow),
    state: [depth, u + side * inflow * ((depth - h) / depth)],
  };
}

function rarefaction([h, u]: Vector, side: Side, depth: number, g: number): Leg {
  const [ahead, behind] = [Math.sqrt(g * h), Math.sqrt(g * depth)];
  const velocity = u + 2 * side * (behind - ahead);
  return {
    wave: waveOn(side, 'gravity', u + side * ahead, velocity + side * behind),
    state: [depth, velocity],
  };
}

function fan([h, u]: Vector, side: Side, g: number): Fan {
  const front = u - 2 * side * Math.sqrt(g * h);
  return (speed) => {
    const lag = (speed - front) / 3;
    return [(lag * lag) / g, speed - lag];
  };
}

export function shallowWaterRiemann(g: number): RiemannSolver {
  const curve = (ahead: Vector, side: Side) => (depth: number) =>
    (depth > ahead[0] ? bore : rarefaction)(ahead, side, depth, g);
  return riemannSolver({
    solve: (left, right) => matchPressure({ pressure: ([h]) => h, curve }, left, right),
    fan: (wave, left, right) => fan(sideOf(wave) < 0 ? left : right, sideOf(wave), g),
    sizes: ([h, u]) => [h, Math.abs(u) + Math.sqrt(g * h)],
  });
}
