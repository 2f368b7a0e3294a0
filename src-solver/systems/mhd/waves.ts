'use kernel';
import type { Vector } from '../physics';
import { absoluteOnPair } from '../wave-pair';

/* The waves of ideal MHD at a primitive state (ρ, u, v, w, p, B2, B3). */

interface Magnetosonic {
  /** a², the squared sound speed. */
  sound: number;
  /** a² − b², where b is the Alfvén speed of the whole field. */
  excess: number;
  /** The difference of the squared fast and slow speeds. */
  gap: number;
  fast: number;
}

export function magnetosonic(state: Vector, gamma: number, B1: number): Magnetosonic {
  const [rho, , , , p, B2, B3] = state;
  const perRho = 1 / rho;
  const sound = gamma * p * perRho;
  const across = (B2 * B2 + B3 * B3) * perRho;
  const field = B1 * B1 * perRho + across;
  const excess = sound - field;
  // The textbook discriminant goes negative by round-off where the speeds meet.
  const gap = Math.sqrt(excess * excess + 4 * sound * across);
  return { sound, excess, gap, fast: Math.sqrt(0.5 * (sound + field + gap)) };
}

export function waveSpeeds(state: Vector, gamma: number, B1: number): Vector {
  const [rho, u] = state;
  const { sound, fast } = magnetosonic(state, gamma, B1);
  const alfven = Math.abs(B1) / Math.sqrt(rho);
  const slow = (Math.sqrt(sound) * alfven) / fast;
  return [-fast, -alfven, -slow, 0, slow, alfven, fast].map((speed) => u + speed);
}

/** The (cos, sin) of one direction, or (1, 0) for a vector of no length. */
function direction(x: number, y: number): readonly [number, number] {
  const length = Math.sqrt(x * x + y * y);
  const perLength = 1 / length;
  return [length > 0 ? x * perLength : 1, length > 0 ? y * perLength : 0];
}

/** A vector's components along and across a direction. The map is its own inverse. */
function reflect([cos, sin]: readonly [number, number], x: number, y: number): Vector {
  return [cos * x + sin * y, sin * x - cos * y];
}

/**
 * |A| y in primitive variables. With δp/(ρa) and δB/√ρ in place of δp and δB, A is symmetric and
 * its eigenvectors are three plane rotations. These are the normalised eigenvectors of Roe &
 * Balsara (1996), which survive B⊥ = 0, B1 = 0 and a = b.
 */
export function absoluteJacobian(state: Vector, gamma: number, B1: number, y: Vector): Vector {
  const [rho, u, , , , B2, B3] = state;
  const [dRho, du, dv, dw, dp, dB2, dB3] = y;
  const { sound, excess, gap, fast } = magnetosonic(state, gamma, B1);
  const a = Math.sqrt(sound);
  const perA = 1 / a;
  const perRho = 1 / rho;
  const rootRho = Math.sqrt(rho);
  const perRoot = rootRho * perRho;
  const alfven = B1 * perRoot;
  const across = Math.sqrt(B2 * B2 + B3 * B3) * perRoot;
  const perFast = 1 / fast;

  const field = direction(B2, B3);
  // (αf, αs), from whichever of two parallel vectors suffers no cancellation.
  const [large, small] = [gap + Math.abs(excess), 2 * a * across];
  const mix = direction(excess < 0 ? small : large, excess < 0 ? large : small);
  const motion = [(a * mix[0] + across * mix[1]) * perFast, -alfven * mix[1] * perFast] as const;

  const [vAlong, vTurn] = reflect(field, dv, dw);
  const [bAlong, bTurn] = reflect(field, dB2 * perRoot, dB3 * perRoot);
  const [fastSqueeze, slowSqueeze] = reflect(mix, dp * perRho * perA, bAlong);
  const [fastMotion, slowMotion] = reflect(motion, du, vAlong);

  const fastWaves = absoluteOnPair(u, fast, fastSqueeze, fastMotion);
  const slowWaves = absoluteOnPair(u, -a * alfven * perFast, slowSqueeze, slowMotion);
  const alfvenWaves = absoluteOnPair(u, -alfven, bTurn, vTurn);
  const contact = Math.abs(u) * (dRho - dp * perA * perA);

  const [pressure, fieldAlong] = reflect(mix, fastWaves[0], slowWaves[0]);
  const [normal, velocityAlong] = reflect(motion, fastWaves[1], slowWaves[1]);
  return [
    contact + rho * perA * pressure,
    normal,
    ...reflect(field, velocityAlong, alfvenWaves[1]),
    rho * a * pressure,
    ...reflect(field, rootRho * fieldAlong, rootRho * alfvenWaves[0]),
  ];
}
