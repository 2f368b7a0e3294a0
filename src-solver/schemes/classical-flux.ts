'use kernel';
import type { Physics, Side, SpeedRange, Vector } from '../systems/physics';
import { jump, midpoint, plusScaled, scaled } from '../systems/vectors';
import {
  applyPolynomial,
  halfDissipation,
  spanOf,
  type Dissipation,
  type FaceConditions,
} from './dissipation';
import type { Method } from './method';

export function sideOf(physics: Physics, w: Vector): Side {
  const flux = physics.flux(w);
  return { w, q: physics.conserved(w).slice(0, flux.length), flux, speeds: physics.speeds(w) };
}

/** Horner's scheme: p(x₀), and then the coefficients of (p(x) − p(x₀))/(x − x₀). */
function dividedAbout(x0: number, coefficients: Vector): Vector {
  const sums = [...coefficients];
  for (let k = sums.length - 2; k >= 0; k--) sums[k] = sums[k] + x0 * sums[k + 1];
  return sums;
}

/**
 * {f} − ½ (c₀ [q] + c₁ [f] + c₂ A [f] + …), or a system's own flux. [f] stands for A [q], which
 * makes `hll` the textbook flux. It includes the non-conservative `product`, if there is one.
 */
export function classicalFlux(
  physics: Physics,
  method: Pick<Method, 'flux' | 'mean'>,
  dissipation: Dissipation | undefined,
  [left, right]: readonly Side[],
  conditions: FaceConditions,
  product?: Vector,
): Vector {
  const mean =
    method.mean === 'log'
      ? physics.face(physics.cell(left.w), physics.cell(right.w), 'log').mean
      : midpoint(left.w, right.w);
  const between = physics.speedsBetween?.(left.w, right.w);
  const speeds = spanOf(left.speeds, right.speeds, physics.speeds(mean), between);
  const own = physics.ownFluxes?.[method.flux];
  if (own) return own(left, right, speeds);

  const linear = physics.linearize(mean);
  const inLinearVariables = (dq: Vector): Vector => linear.fromConserved?.(dq) ?? dq;
  const [central, stateJump] = [midpoint(left.flux, right.flux), jump(left.q, right.q)];
  if (!dissipation) {
    const absolute =
      physics.roeDissipation?.(left.w, right.w) ??
      (linear.absolute && linear.toConserved(linear.absolute(inLinearVariables(stateJump))));
    if (!absolute) throw new Error('This system has no Roe flux.');
    return plusScaled(central, -0.5, absolute);
  }

  const [c0, c1, ...higher] = halfDissipation(dissipation, speeds, conditions);
  const conservative = jump(left.flux, right.flux);
  const fluxJump = product ? plusScaled(conservative, 1, product) : conservative;
  let damping = scaled(c0, stateJump);
  if (c1 === undefined) return jump(damping, central);
  // The part of A that is only its drift needs no change of variables.
  const { drift = 0 } = linear;
  const [slope, ...quotient] = dividedAbout(drift, [c1, ...higher]);
  damping = plusScaled(damping, slope, fluxJump);
  if (quotient.length > 0) {
    const bent = applyPolynomial(linear, quotient, linear.jacobian(inLinearVariables(fluxJump)));
    damping = plusScaled(damping, 1, linear.toConserved(bent));
  }
  return jump(damping, central);
}

export const greatestSpeed = ([slowest, fastest]: SpeedRange): number =>
  Math.max(-slowest, fastest);

/** ½ (fL + fR) − ½ max|λ| [q] of two conserved states, which the safeguard falls back on. */
export function rusanovFlux(
  physics: Physics,
  left: Vector,
  right: Vector,
  speeds: SpeedRange,
): Vector {
  const [fluxLeft, fluxRight] = [left, right].map((q) => physics.flux(physics.primitive(q)));
  const sum = plusScaled(fluxLeft, 1, fluxRight);
  return scaled(0.5, plusScaled(sum, -greatestSpeed(speeds), jump(left, right)));
}
