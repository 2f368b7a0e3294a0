'use kernel';
import { contactBetween, upwindOf, type OuterWave } from '../contact';
import type { Side, SpeedRange, Vector } from '../physics';
import { plusScaled } from '../vectors';

/** HLLC, of Toro, Spruce & Speares (1994): two outer waves and the contact between them. */
export function hllc(left: Side, right: Side, [slowest, fastest]: SpeedRange): Vector {
  const outerWave = ({ w: [rho, u, pressure] }: Side, speed: number): OuterWave => ({
    speed,
    mass: rho * (speed - u),
    u,
    pressure,
  });
  const [contact, starPressure] = contactBetween(
    outerWave(left, slowest),
    outerWave(right, fastest),
  );

  /** q* − q, written so that it is exactly 0 at a lone contact. */
  function starJump({ w: [rho, u, p], q }: Side, speed: number): Vector {
    const perGap = 1 / (speed - contact);
    const compression = (contact - u) * perGap;
    const work = (starPressure * contact - p * u) * perGap;
    return [rho * compression, rho * compression * speed, q[2] * compression + work];
  }

  return upwindOf(
    contact,
    plusScaled(left.flux, Math.min(slowest, 0), starJump(left, slowest)),
    plusScaled(right.flux, Math.max(fastest, 0), starJump(right, fastest)),
  );
}
