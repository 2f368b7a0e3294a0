import type { Vector } from '../physics';
import { RootFinder } from './root';
import type { RiemannSolution, Wave } from './solution';
import { jumpAt } from './solver';

/* Flows whose states start with a density and a velocity, solved from both sides inwards. */

/** −1 for the waves that run into the left state, 1 for those that run into the right. */
export type Side = -1 | 1;

/** A wave and the state behind it. */
export interface Leg {
  wave: Wave;
  state: Vector;
}

/** The one wave of a side that takes it to a given pressure. */
type WaveCurve = (pressure: number) => Leg;

interface Medium {
  /** What is equal on both sides of the contact. Zero in a vacuum. */
  pressure(state: Vector): number;
  curve(ahead: Vector, side: Side): WaveCurve;
}

export const isVacuum = (state: Vector): boolean => state[0] === 0;

export const sideOf = ({ name }: Wave): Side => (name.startsWith('left') ? -1 : 1);

/** `head` borders the state ahead. A wave without a `tail` is a shock. */
export function waveOn(side: Side, family: string, head: number, tail?: number): Wave {
  const name = `${side < 0 ? 'left' : 'right'}-${family}`;
  if (tail === undefined) return jumpAt(name, 'shock', head);
  return { name, kind: 'rarefaction', from: side < 0 ? head : tail, to: side < 0 ? tail : head };
}

/** Joins the legs of both sides, each listed from the outside in, by a contact or a vacuum. */
export function joinSides(
  left: Vector,
  leftLegs: readonly Leg[],
  rightLegs: readonly Leg[],
  right: Vector,
): RiemannSolution {
  const inner = [leftLegs.at(-1)?.state ?? left, rightLegs.at(-1)?.state ?? right];
  const from = inner[leftLegs.length > 0 ? 0 : 1][1];
  const to = inner[rightLegs.length > 0 ? 1 : 0][1];
  const middle: Wave = inner.some(isVacuum)
    ? { name: 'vacuum', kind: 'vacuum', from, to }
    : jumpAt('contact', 'contact', from);
  const outwards = rightLegs.toReversed();
  return {
    waves: [...leftLegs.map(({ wave }) => wave), middle, ...outwards.map(({ wave }) => wave)],
    states: [left, ...[...leftLegs, ...outwards].map(({ state }) => state), right],
    unique: true,
  };
}

/** How fast a leg's wave runs through the gas behind it, at most. */
const pace = ({ wave, state }: Leg): number =>
  Math.max(Math.abs(wave.from - state[1]), Math.abs(wave.to - state[1]));

/** Solves a Riemann problem that has one wave on each side. */
export function matchPressure(medium: Medium, left: Vector, right: Vector): RiemannSolution {
  const curves = [medium.curve(left, -1), medium.curve(right, 1)];
  if (isVacuum(left) || isVacuum(right)) {
    const legs = (own: Vector, other: Vector, curve: WaveCurve): Leg[] =>
      isVacuum(own) ? [] : [curve(medium.pressure(other))];
    return joinSides(left, legs(left, right, curves[0]), legs(right, left, curves[1]), right);
  }
  const escapes = curves.map((curve) => curve(0));
  if (escapes[0].state[1] <= escapes[1].state[1])
    return joinSides(left, [escapes[0]], [escapes[1]], right);

  const unit = Math.max(medium.pressure(left), medium.pressure(right));
  const speed = escapes[0].state[1] - escapes[1].state[1];
  const { legs } = new RootFinder(0, Number.EPSILON / 16).find((logPressure) => {
    const legs = curves.map((curve) => curve(unit * Math.exp(logPressure)));
    return { legs, miss: (legs[1].state[1] - legs[0].state[1]) / speed };
  });
  // The side with the slower wave knows the velocity of the contact better.
  const [, u] = legs[pace(legs[0]) <= pace(legs[1]) ? 0 : 1].state;
  const [leftLeg, rightLeg] = legs.map(({ wave, state }) => ({ wave, state: state.with(1, u) }));
  return joinSides(left, [leftLeg], [rightLeg], right);
}
