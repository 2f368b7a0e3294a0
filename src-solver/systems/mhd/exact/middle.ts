import type { Vector } from '../../physics';
import { RootFinder } from '../../riemann/root';
import { fastWave } from './fast';
import { approachRoot } from './newton';
import {
  directionOf,
  fastField,
  plasmaOf,
  type Constants,
  type Crossing,
  type Direction,
} from './plasma';
import { logExpansion, slowWave } from './slow';

/*
 * The state at the contact, for B1 ≠ 0. Given its pressure and |B⊥|, each side has one fast and one
 * slow wave that lead there, and the direction of B⊥ follows from the transverse velocities. That
 * leaves three nested equations, each in one unknown and with a bracket: for a fast wave's
 * strength, for the pressure that matches u, and for the |B⊥| that takes up the shear. They need no
 * first guess, but Newton's method on all of them at once saves most of their trials.
 */

/** Each equation is solved to just above the noise of the one inside it. */
const TOLERANCE = { strength: 1e-15, pressure: 2e-15, field: 4e-15 };
/** A sum this small against its terms is round-off. */
const CANCELLED = 1e-14;
/** A fast fan has switched B⊥ off to the last digit long before this. */
const LONGEST_FAN = -300;

/** The fast and slow wave of one side, and by how much they miss their goal. */
export interface Passage {
  fast: Crossing;
  slow: Crossing;
  miss: number;
}

interface Middle {
  p: number;
  b: number;
  /** Of B⊥. It has none where the two sides cancel, as opposite fields do. */
  direction?: Direction;
  passages: Passage[];
}

type Way = (strength: number, p: number, b: number) => Passage;

function wayIn(outer: Vector, constants: Constants): Way {
  const fastAt = fastWave(plasmaOf(outer, constants), constants);
  const slowTowards = slowWave(constants);
  return (strength, p, b) => {
    const fast = fastAt(strength);
    const { slow, miss } = slowTowards(fast, p, b);
    return { fast, slow, miss };
  };
}

function passageFinder(way: Way, start: number): (p: number, b: number) => Passage {
  const strengths = new RootFinder(start, TOLERANCE.strength, [LONGEST_FAN, Infinity]);
  return (p, b) => strengths.find((strength) => way(strength, p, b));
}

/** The waves that take a state to a vacuum with the field b. */
export function passageToVacuum(outer: Vector, b: number, constants: Constants): Passage {
  return passageFinder(wayIn(outer, constants), 0)(0, b);
}

export function findMiddle(left: Vector, right: Vector, constants: Constants): Middle {
  const { gamma, B1 } = constants;
  const ways = [left, right].map((state) => wayIn(state, constants));
  const plasmas = [left, right].map((state) => plasmaOf(state, constants));
  const directions = [left, right].map((state) => directionOf(state[5], state[6]));
  const fields = plasmas.map((plasma) => fastField(plasma, B1));
  const [du, dv, dw] = [1, 2, 3].map((k) => right[k] - left[k]);
  const speedUnit =
    fields[0] / Math.sqrt(left[0]) + fields[1] / Math.sqrt(right[0]) + Math.hypot(du, dv, dw);
  const fieldUnit = Math.max(...fields);
  const coldest = -2 / (gamma - 1);
  const pressureAt = (warmth: number): number =>
    0.5 * (left[4] + right[4]) * Math.exp(gamma * logExpansion(warmth, gamma));

  /** How fast the two sides of the contact move apart. */
  const parting = ([a, b]: Passage[]): number =>
    (du + a.fast.u + a.slow.u + b.fast.u + b.slow.u) / speedUnit;

  /** The shear that is left along the middle field, against what the waves there take up. */
  function slipping(p: number, b: number, passages: Passage[]): Middle & { miss: number } {
    const shear = [Math.sign(B1) * dv, Math.sign(B1) * dw];
    let [taken, swings] = [0, 0];
    passages.forEach(({ fast, slow }, k) => {
      const swing = fast.b / Math.sqrt(fast.rho);
      shear[0] += (swing - fast.v) * directions[k][0];
      shear[1] += (swing - fast.v) * directions[k][1];
      taken += swing + slow.v;
      swings += swing;
    });
    const size = Math.hypot(shear[0], shear[1]);
    const direction = size > CANCELLED * swings ? directionOf(shear[0], shear[1]) : undefined;
    const slip = (taken - size) / speedUnit;
    // The edges of a vacuum may slide apart along the field: only the electric field must match.
    const miss = p > 0 ? slip : (slip * Math.abs(B1) + parting(passages) * b) / Math.hypot(B1, b);
    return { p, b, direction, passages, miss };
  }

  const guess = approachRoot(
    (x) => {
      const [p, b] = [pressureAt(x[2]), x[3] * fieldUnit];
      const passages = [ways[0](x[0], p, b), ways[1](x[1], p, b)];
      return [passages[0].miss, passages[1].miss, parting(passages), slipping(p, b, passages).miss];
    },
    [0, 0, 0, (plasmas[0].b + plasmas[1].b) / (2 * fieldUnit)],
    [LONGEST_FAN, LONGEST_FAN, coldest, 0],
  );

  const finders = ways.map((way, k) => passageFinder(way, guess[k]));
  const warmths = new RootFinder(guess[2], TOLERANCE.pressure, [coldest, Infinity]);
  return new RootFinder(guess[3], TOLERANCE.field, [0, Infinity]).find((share) => {
    const b = share * fieldUnit;
    const { p, passages } = warmths.find((warmth) => {
      const p = pressureAt(warmth);
      const passages = finders.map((find) => find(p, b));
      return { p, passages, miss: parting(passages) };
    });
    return slipping(p, b, passages);
  });
}
