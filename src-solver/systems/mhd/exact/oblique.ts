import type { Vector } from '../../physics';
import { isVacuum, joinSides, waveOn, type Leg, type Side } from '../../riemann/sides';
import type { RiemannSolution } from '../../riemann/solution';
import { findMiddle, passageToVacuum, type Passage } from './middle';
import { directionOf, fastField, place, type Constants, type Direction } from './plasma';

/* The seven waves for B1 ≠ 0. */

/** Below this share of the field at the contact, B⊥ is round-off and has no direction. */
const NO_FIELD = 1e-13;

/** The fast, Alfvén and slow wave of one side. Without a `middle` direction the field keeps its own. */
function legs(
  outer: Vector,
  side: Side,
  { fast, slow }: Passage,
  middle: Direction | undefined,
  B1: number,
): Leg[] {
  const own = directionOf(outer[5], outer[6]);
  const to = middle ?? (own.some(Boolean) ? own : [1, 0]);
  const from = own.some(Boolean) ? own : to;
  const first = place(fast, 'fast', outer, side, from, B1);
  const [rho, u, v, w, p, B2, B3] = first.state;
  const [turned2, turned3] = to.map((part) => fast.b * part);
  const pull = (-side * Math.sign(B1)) / Math.sqrt(rho);
  const second: Leg = {
    wave: {
      ...waveOn(side, 'alfven', u + (side * Math.abs(B1)) / Math.sqrt(rho)),
      kind: 'rotation',
    },
    state: [rho, u, v + pull * (turned2 - B2), w + pull * (turned3 - B3), p, turned2, turned3],
  };
  return [first, second, place(slow, 'slow', second.state, side, to, B1)];
}

/** Makes the last state of a side's legs exactly that of a vacuum with this field. */
function emptied(side: Leg[], [B2, B3]: Vector): Leg[] {
  const { wave, state } = side[2];
  return side.with(2, { wave, state: [0, ...state.slice(1, 4), 0, B2, B3] });
}

/** A vacuum among the data keeps its field, as its signals are infinitely fast. */
function intoVacuum(outer: Vector, side: Side, vacuum: Vector, constants: Constants): Leg[] {
  if (isVacuum(outer)) return [];
  const [B2, B3] = vacuum.slice(5);
  const b = Math.hypot(B2, B3);
  const passage = passageToVacuum(outer, b, constants);
  const middle = b > 0 ? directionOf(B2, B3) : undefined;
  return emptied(legs(outer, side, passage, middle, constants.B1), [B2, B3]);
}

export function solveOblique(left: Vector, right: Vector, constants: Constants): RiemannSolution {
  if (isVacuum(left) || isVacuum(right)) {
    const leftLegs = intoVacuum(left, -1, right, constants);
    return joinSides(left, leftLegs, intoVacuum(right, 1, left, constants), right);
  }
  const { B1 } = constants;
  const { p, b, direction, passages } = findMiddle(left, right, constants);
  const middle = b > NO_FIELD * fastField(passages[0].slow, B1) ? direction : undefined;
  const leftLegs = legs(left, -1, passages[0], middle, B1);
  const rightLegs = legs(right, 1, passages[1], middle, B1);
  // The side with the slower signals knows the velocity of the contact better.
  const contact = (passages[0].fast.head <= passages[1].fast.head ? leftLegs : rightLegs)[2].state;
  const field = middle ? contact.slice(5) : [0, 0];
  const closed = (side: Leg[]): Leg[] => {
    if (p === 0) return emptied(side, field);
    const { wave, state } = side[2];
    return side.with(2, { wave, state: [state[0], ...contact.slice(1, 5), ...field] });
  };
  return joinSides(left, closed(leftLegs), closed(rightLegs), right);
}
