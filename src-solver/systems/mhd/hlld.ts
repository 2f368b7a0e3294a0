'use kernel';
import { contactBetween, upwindOf, type OuterWave } from '../contact';
import type { Side, SpeedRange, Vector } from '../physics';
import { dot, jump, plusScaled, scaled } from '../vectors';

/* HLLD, of Miyoshi & Kusano, J. Comput. Phys. 208 (2005): two fast waves, two Alfvén waves and the contact. */

/** Within this share of B1² a fast wave meets its Alfvén wave, and leaves the transverse parts alone. */
const DEGENERATE = 1e-8;

/** The state between a fast wave and its Alfvén wave. Vectors have the two transverse components. */
interface Star {
  rootRho: number;
  velocity: Vector;
  field: Vector;
  /** q* − q */
  jump: Vector;
}

function outerWave({ w: [rho, u, , , p, B2, B3] }: Side, speed: number, B1: number): OuterWave {
  return { speed, mass: rho * (speed - u), u, pressure: p + 0.5 * (B1 * B1 + (B2 * B2 + B3 * B3)) };
}

/** Their equations (43) to (48), as jumps that are exactly 0 at a lone contact. */
function star({ w, q }: Side, wave: OuterWave, [contact, pressure]: Vector, B1: number): Star {
  const [rho, u] = w;
  const [outerVelocity, outerField] = [w.slice(2, 4), w.slice(5, 7)];
  const perGap = 1 / (wave.speed - contact);
  const compression = (contact - u) * perGap;
  const dRho = rho * compression;
  const resonance = wave.mass * (wave.speed - contact) - B1 * B1;
  const response = Math.abs(resonance) > DEGENERATE * (B1 * B1) ? (contact - u) / resonance : 0;
  const [dVelocity, dField] = [-B1, wave.mass].map((by) => scaled(by * response, outerField));
  const velocity = plusScaled(outerVelocity, 1, dVelocity);
  const field = plusScaled(outerField, 1, dField);
  const tension = B1 * (u - contact) + (dot(outerVelocity, outerField) - dot(velocity, field));
  const work = (pressure * contact - wave.pressure * u + B1 * tension) * perGap;
  const dMomentum = plusScaled(scaled(dRho, velocity), rho, dVelocity);
  return {
    rootRho: Math.sqrt(rho + dRho),
    velocity,
    field,
    jump: [dRho, dRho * wave.speed, ...dMomentum, q[4] * compression + work, ...dField],
  };
}

export function hlld(left: Side, right: Side, [slowest, fastest]: SpeedRange, B1: number): Vector {
  const waves = [outerWave(left, slowest, B1), outerWave(right, fastest, B1)];
  const middle = contactBetween(waves[0], waves[1]);
  const [contact] = middle;
  const [a, b] = [left, right].map((side, k) => star(side, waves[k], middle, B1));
  const sign = B1 < 0 ? -1 : 1;
  const perSum = 1 / (a.rootRho + b.rootRho);
  const [dVelocity, dField] = [jump(a.velocity, b.velocity), jump(a.field, b.field)];

  /** The flux on the side `toward` (−1 or 1) of the contact. Their equations (59) to (63). */
  function fluxOn(toward: number, outer: Side, speed: number, own: Star, other: Star): Vector {
    const outward = (signal: number): number => toward * Math.max(toward * signal, 0);
    const turn = scaled(
      perSum,
      plusScaled(scaled(-toward * other.rootRho, dVelocity), sign, dField),
    );
    const bend = scaled(-toward * sign * own.rootRho, turn);
    const [velocity, field] = [plusScaled(own.velocity, 1, turn), plusScaled(own.field, 1, bend)];
    const work = dot(own.velocity, own.field) - dot(velocity, field);
    const alfvenJump = [
      0,
      0,
      ...scaled(own.rootRho * own.rootRho, turn),
      toward * sign * own.rootRho * work,
      ...bend,
    ];
    const alfvenSpeed = contact + (toward * Math.abs(B1)) / own.rootRho;
    const behindFast = plusScaled(outer.flux, outward(speed), own.jump);
    return plusScaled(behindFast, outward(alfvenSpeed), alfvenJump);
  }

  return upwindOf(contact, fluxOn(-1, left, slowest, a, b), fluxOn(1, right, fastest, b, a));
}
