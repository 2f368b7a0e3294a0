'use kernel';
import type { Face, Physics, SpeedRange, Vector } from '../systems/physics';
import { dot, plusScaled, scaled } from '../systems/vectors';
import {
  applyPolynomial,
  halfDissipation,
  spanOf,
  type Dissipation,
  type FaceConditions,
} from './dissipation';
import { FLUXES } from './fluxes';

/** f_EC − ½ D H [v], with Roe's |A| as D where there is no `dissipation`. */
export function paperFlux(
  physics: Physics,
  dissipation: Dissipation | undefined,
  { centralFlux, entropyJump, mean, stateJump }: Face,
  cellSpeeds: SpeedRange,
  conditions: FaceConditions,
): Vector {
  const linear = physics.linearize(mean);
  const y = stateJump ?? linear.fromEntropy(entropyJump);
  // The entropy proof needs the eigenvalues of A between νL and νR, so the mean state counts too.
  const speeds = spanOf(cellSpeeds, physics.speeds(mean));

  /** ½ D H [v] */
  function damping(polynomial?: Dissipation): Vector {
    if (!polynomial) {
      if (!linear.absolute) throw new Error('This system has no Roe flux.');
      return scaled(0.5, linear.toConserved(linear.absolute(y)));
    }
    const c = halfDissipation(polynomial, speeds, conditions);
    if (c.length === 0) return centralFlux.map(() => 0);
    if (!linear.symmetricSquare || c.length < 3) {
      return linear.toConserved(applyPolynomial(linear, c, y));
    }
    const rest = applyPolynomial(linear, c.length > 3 ? c.with(2, 0) : c.slice(0, 2), y);
    return linear.toConserved(plusScaled(rest, c[2], linear.symmetricSquare(entropyJump)));
  }

  const chosen = damping(dissipation);
  if (!linear.symmetricSquare) return centralFlux.map((entry, k) => entry - chosen[k]);
  const fallback = damping(FLUXES.llf.polynomial);
  const isStable = dot(chosen, entropyJump) >= 0;
  return centralFlux.map((entry, k) => entry - (isStable ? chosen[k] : fallback[k]));
}
