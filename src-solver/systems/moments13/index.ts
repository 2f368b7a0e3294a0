'use kernel';
import type { Physics, Vector } from '../physics';
import { linearRiemann, type Mode } from '../riemann/linear';
import type { SystemFamily } from '../system';
import { average, dot, jump, plusScaled, scaled } from '../vectors';
import { collisions } from './collisions';

/*
 * Grad's 13-moment equations for Maxwell molecules, linearised about rest and without units:
 * w = q = (ρ, u, θ, σ, q) are departures from that state. The entropy is ½ wᵀ M w.
 */

/** The diagonal of M, which makes M A symmetric. */
const WEIGHTS = [1, 1, 3 / 2, 3 / 4, 2 / 5];

const entropyVariables = (w: Vector): Vector => w.map((entry, k) => WEIGHTS[k] * entry);

const flux = ([rho, u, theta, sigma, q]: Vector): Vector => [
  u,
  rho + theta + sigma,
  (2 / 3) * (u + q),
  (4 / 3) * u + (8 / 15) * q,
  (5 / 2) * theta + sigma,
];

function mode(name: string, speed: number, shape: Vector): Mode {
  const weighted = entropyVariables(shape);
  return { name, speed, shape, measure: scaled(1 / dot(weighted, shape), weighted) };
}

function movingMode(name: string, speed: number): Mode {
  const q = (5 / 6) * (speed * speed - 3);
  return mode(name, speed, [1, speed, (2 / 3) * (1 + q), 4 / 3 + (8 / 15) * q, speed * q]);
}

/** The roots of 5λ⁴ − 26λ² + 15. */
const [SLOW, FAST] = [-1, 1].map((sign) => Math.sqrt((13 + sign * Math.sqrt(94)) / 5));

const MODES = [
  movingMode('left-fast', -FAST),
  movingMode('left-slow', -SLOW),
  mode('contact', 0, [3, 0, 2, -5, 0]),
  movingMode('right-slow', SLOW),
  movingMode('right-fast', FAST),
];

/** |A| as the even polynomial a A² + b A⁴ that is |λ| at every speed. */
function absolute(y: Vector): Vector {
  const quartic = -1 / (FAST * SLOW * (FAST + SLOW));
  const square = flux(flux(y));
  return plusScaled(scaled(1 / FAST - quartic * FAST * FAST, square), quartic, flux(flux(square)));
}

function physics(): Physics<{ w: Vector }> {
  return {
    conserved: (w) => w,
    primitive: (q) => q,
    admissible: () => true,
    speeds: () => [-FAST, FAST],
    flux,
    entropy: (w) => 0.5 * dot(entropyVariables(w), w),
    entropyFlux: (w) => 0.5 * dot(entropyVariables(w), flux(w)),
    entropyVariables,
    cell: (w) => ({ w }),
    face(left, right) {
      const mean = left.w.map((entry, k) => average(entry, right.w[k]));
      const stateJump = jump(left.w, right.w);
      return { centralFlux: flux(mean), entropyJump: entropyVariables(stateJump), stateJump, mean };
    },
    linearize: () => ({
      fromEntropy: (dv) => dv.map((entry, k) => entry / WEIGHTS[k]),
      jacobian: flux,
      absolute,
      toConserved: (y) => y,
    }),
  };
}

const NEEDS_TAU = {
  field: 'system.regularized',
  message: 'The regularised form needs a relaxation time. Give system.tau.',
};

export const moments13: SystemFamily = {
  type: 'moments13',
  title: 'Linear 13-moment equations',
  constants: [
    { key: 'tau', symbol: 'τ', title: 'Relaxation time', kind: 'number', optional: true, above: 0 },
    { key: 'regularized', symbol: 'R13', title: 'Regularised', kind: 'switch', default: false },
  ],
  define: ({ tau, regularized }) => ({
    variables: [
      { key: 'rho', symbol: 'ρ', title: 'Density' },
      { key: 'u', symbol: 'u', title: 'Velocity' },
      { key: 'theta', symbol: 'θ', title: 'Temperature' },
      { key: 'sigma', symbol: 'σ', title: 'Stress' },
      { key: 'q', symbol: 'q', title: 'Heat flux' },
    ],
    totals: ['mass', 'momentum', 'temperature', 'stress', 'heat_flux'],
    parameters: [],
    physics,
    mirror: [1, -1, 1, 1, -1],
    eigenvalues: () => MODES.map(({ speed }) => speed),
    ...(tau === undefined
      ? { riemann: linearRiemann(MODES), problems: () => (regularized ? [NEEDS_TAU] : []) }
      : {
          source: collisions(Number(tau), regularized === true),
          unconserved: ['stress', 'heat_flux'],
        }),
  }),
};
