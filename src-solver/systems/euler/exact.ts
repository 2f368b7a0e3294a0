import type { Vector } from '../physics';
import { matchPressure, sideOf, waveOn, type Leg, type Side } from '../riemann/sides';
import type { RiemannSolver } from '../riemann/solution';
import { riemannSolver, type Fan } from '../riemann/solver';

/* The Euler equations of an ideal gas, for states (ρ, u, p). */

const soundSpeed = ([rho, , p]: Vector, gamma: number): number =>
  rho > 0 ? Math.sqrt(gamma * (p / rho)) : 0;

function shock([rho, u, p]: Vector, side: Side, pressure: number, gamma: number): Leg {
  const behind = (gamma + 1) * pressure + (gamma - 1) * p;
  const ahead = (gamma - 1) * pressure + (gamma + 1) * p;
  const inflow = Math.sqrt(behind / (2 * rho));
  return {
    wave: waveOn(side, 'acoustic', u + side * inflow),
    state: [rho * (behind / ahead), u + (side * (pressure - p)) / (rho * inflow), pressure],
  };
}

function rarefaction(ahead: Vector, side: Side, pressure: number, gamma: number): Leg {
  const [rho, u, p] = ahead;
  const a = soundSpeed(ahead, gamma);
  const cooling = a * Math.expm1(((gamma - 1) / (2 * gamma)) * Math.log(pressure / p));
  const velocity = u + (side * 2 * cooling) / (gamma - 1);
  return {
    wave: waveOn(side, 'acoustic', u + side * a, velocity + side * (a + cooling)),
    state: [rho * (pressure / p) ** (1 / gamma), velocity, pressure],
  };
}

function fan(ahead: Vector, side: Side, gamma: number): Fan {
  const [rho, u, p] = ahead;
  const a = soundSpeed(ahead, gamma);
  return (speed) => {
    const change = (2 / (gamma + 1)) * (speed - u - side * a);
    const soundRatio = Math.max(0, 1 + (0.5 * (gamma - 1) * side * change) / a);
    const expansion = soundRatio ** (2 / (gamma - 1));
    return [rho * expansion, u + change, p * expansion * soundRatio * soundRatio];
  };
}

export function eulerRiemann(gamma: number): RiemannSolver {
  const curve = (ahead: Vector, side: Side) => (pressure: number) =>
    (pressure > ahead[2] ? shock : rarefaction)(ahead, side, pressure, gamma);
  return riemannSolver({
    solve: (left, right) => matchPressure({ pressure: ([, , p]) => p, curve }, left, right),
    fan: (wave, left, right) => fan(sideOf(wave) < 0 ? left : right, sideOf(wave), gamma),
    sizes: (state) => state.with(1, Math.abs(state[1]) + soundSpeed(state, gamma)),
  });
}
