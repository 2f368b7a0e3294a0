import type { Vector } from '../../physics';
import { RootFinder } from '../../riemann/root';
import { matchPressure, type Leg, type Side } from '../../riemann/sides';
import type { RiemannSolution } from '../../riemann/solution';
import { fastShock } from './fast';
import { integralCurve } from './integrate';
import { directionOf, place, plasmaOf, type Crossing, type Plasma } from './plasma';

/* With B1 = 0 the field is frozen into the gas and only adds to its pressure: three waves. */

const totalPressure = ({ p, b }: Plasma): number => p + 0.5 * b * b;

/** The fan by ln(ρ/ρ₀) ≤ 0. */
export function perpendicularFan(ahead: Plasma, gamma: number): (extent: number) => Crossing {
  const speed = (log: number): number =>
    Math.sqrt(
      (gamma * ahead.p * Math.exp((gamma - 1) * log) + ahead.b * ahead.b * Math.exp(log)) /
        ahead.rho,
    );
  const curve = integralCurve((log, _, rates) => rates.fill(speed(log)), [0, 0, 0, 0]);
  return (extent) => {
    const [u] = curve(extent);
    const expansion = Math.exp(extent);
    const p = ahead.p * Math.exp(gamma * extent);
    const behind = { rho: ahead.rho * expansion, p, b: ahead.b * expansion, surplus: gamma * p };
    return { ...behind, u, v: 0, head: speed(0), tail: u + speed(extent), path: [extent] };
  };
}

function curve(outer: Vector, side: Side, gamma: number): (pressure: number) => Leg {
  const constants = { gamma, B1: 0 };
  const ahead = plasmaOf(outer, constants);
  const fan = perpendicularFan(ahead, gamma);
  const strengths = new RootFinder(0);
  // By here the signal speed is below round-off, and the velocity is that of the vacuum's edge.
  const edge = (2 * Math.log(Number.EPSILON)) / Math.min(gamma - 1, 1);
  const crossingAt = (pressure: number): Crossing =>
    pressure === 0
      ? { ...fan(edge), rho: 0, p: 0, b: 0 }
      : strengths.find((strength) => {
          const crossing = strength > 0 ? fastShock(ahead, strength, constants) : fan(strength);
          return { crossing, miss: Math.log(totalPressure(crossing) / pressure) };
        }).crossing;
  return (pressure) =>
    place(crossingAt(pressure), 'fast', outer, side, directionOf(outer[5], outer[6]), 0);
}

export function solvePerpendicular(left: Vector, right: Vector, gamma: number): RiemannSolution {
  return matchPressure(
    {
      pressure: (state) => totalPressure(plasmaOf(state, { gamma, B1: 0 })),
      curve: (ahead, side) => curve(ahead, side, gamma),
    },
    left,
    right,
  );
}
