'use kernel';
import type { Physics, Vector } from './physics';
import { padded, plusScaled } from './vectors';

/** A_w dw, where w_t + A_w w_x = 0. It has a 0 for the terrain, if there is one. */
export function primitiveJacobian(physics: Physics, w: Vector, dw: Vector): Vector {
  if (physics.inPrimitives) return padded(physics.inPrimitives.jacobian(w, dw), w.length);
  const linear = physics.linearize(w);
  return plusScaled(linear.jacobian(dw), linear.drift ?? 0, dw);
}

/** (∂w/∂q) dq */
export function primitiveChange(physics: Physics, w: Vector, dq: Vector): Vector {
  if (physics.inPrimitives) return physics.inPrimitives.fromConserved(w, dq);
  return physics.linearize(w).fromConserved?.(dq) ?? dq;
}
