'use kernel';
import {
  DENSITY,
  entropyPerMass,
  GAMMA,
  gas,
  gasFace,
  gasJump,
  massEntropyVariable,
  PRESSURE,
  roeAverage,
  type Gas,
} from '../ideal-gas';
import type { Face, MeanKind, Physics, Vector, WithEigenvectors } from '../physics';
import type { SystemFamily } from '../system';
import { average, jump } from '../vectors';
import { mhdRiemann } from './exact';
import { hlld } from './hlld';
import { absoluteJacobian, magnetosonic, waveSpeeds } from './waves';

/*
 * Ideal MHD: w = (ρ, u, v, w, p, B2, B3), q = (ρ, ρu, ρv, ρw, E, B2, B3), with magnetic pressure
 * |B|²/2. B1 is a constant: a jump in it would break div B = 0 and the entropy identity.
 */

interface Cell {
  gas: Gas;
  u: number;
  v: number;
  w: number;
  B2: number;
  B3: number;
  /** B2² + B3² */
  transverse: number;
}

function cell([rho, u, v, w, p, B2, B3]: Vector): Cell {
  return { gas: gas(rho, p), u, v, w, B2, B3, transverse: B2 * B2 + B3 * B3 };
}

function entropyVariables({ gas: state, u, v, w, B2, B3 }: Cell, gamma: number): Vector {
  const { coldness } = state;
  const mass = massEntropyVariable(state, u * u + v * v + w * w, gamma);
  return [mass, coldness * u, coldness * v, coldness * w, -coldness, coldness * B2, coldness * B3];
}

/** Entropy conservative and kinetic-energy preserving, after Winters & Gassner (2016). */
function face(left: Cell, right: Cell, mean: MeanKind, gamma: number, B1: number): Face {
  const thermal = gasFace(left.gas, right.gas, mean, gamma);
  const [u, du] = [average(left.u, right.u), right.u - left.u];
  const [v, dv] = [average(left.v, right.v), right.v - left.v];
  const [w, dw] = [average(left.w, right.w), right.w - left.w];
  const [B2, dB2] = [average(left.B2, right.B2), right.B2 - left.B2];
  const [B3, dB3] = [average(left.B3, right.B3), right.B3 - left.B3];

  // The field is carried by {βu}/{β}, which is {u} + lean · [u].
  const lean = 0.25 * (right.gas.coldness - left.gas.coldness) * thermal.temperature;
  const fluxB2 = (u + lean * du) * B2 - (v + lean * dv) * B1;
  const fluxB3 = (u + lean * du) * B3 - (w + lean * dw) * B1;
  const mass = thermal.density * u;
  const magnetic = 0.25 * (left.transverse + right.transverse) - 0.5 * B1 * B1;
  const shear = du * du + dv * dv + dw * dw;
  const kinetic = 0.5 * (u * u + v * v + w * w) - 0.125 * shear;
  const { rho, p, stretch } = gasJump(left.gas, right.gas, thermal, shear, gamma);
  return {
    centralFlux: [
      mass,
      u * mass + thermal.pressure + magnetic,
      v * mass - B1 * B2,
      w * mass - B1 * B3,
      mass * (thermal.internalEnergy + kinetic) +
        thermal.pressure * u +
        (B2 * fluxB2 + B3 * fluxB3),
      fluxB2,
      fluxB3,
    ],
    entropyJump: jump(entropyVariables(left, gamma), entropyVariables(right, gamma)),
    mean: [thermal.meanRho, u, v, w, thermal.meanP, B2, B3],
    stateJump: [rho, stretch * du, stretch * dv, stretch * dw, p, stretch * dB2, stretch * dB3],
  };
}

/** In primitive variables. */
function linearize(state: Vector, gamma: number, B1: number): WithEigenvectors {
  const [rho, u, v, w, p, B2, B3] = state;
  const perRho = 1 / rho;
  const temperature = p * perRho;
  const kinetic = 0.5 * (u * u + v * v + w * w);
  return {
    fromEntropy([mass, x, y, z, energy, field2, field3]) {
      const specific = kinetic + temperature / (gamma - 1);
      const dRho = rho * (mass + (u * x + v * y + w * z) + specific * energy);
      return [
        dRho,
        temperature * (x + u * energy),
        temperature * (y + v * energy),
        temperature * (z + w * energy),
        temperature * (dRho + p * energy),
        temperature * (field2 + B2 * energy),
        temperature * (field3 + B3 * energy),
      ];
    },
    drift: u,
    jacobian: ([, du, dv, dw, dp, dB2, dB3]) => [
      rho * du,
      perRho * (dp + (B2 * dB2 + B3 * dB3)),
      -B1 * perRho * dB2,
      -B1 * perRho * dB3,
      gamma * p * du,
      B2 * du - B1 * dv,
      B3 * du - B1 * dw,
    ],
    absolute: (y) => absoluteJacobian(state, gamma, B1, y),
    toConserved([dRho, du, dv, dw, dp, dB2, dB3]) {
      const work = u * (rho * du) + v * (rho * dv) + w * (rho * dw);
      return [
        dRho,
        u * dRho + rho * du,
        v * dRho + rho * dv,
        w * dRho + rho * dw,
        kinetic * dRho + work + (dp / (gamma - 1) + (B2 * dB2 + B3 * dB3)),
        dB2,
        dB3,
      ];
    },
    fromConserved([dRho, x, y, z, dEnergy, dB2, dB3]) {
      const work = u * x + v * y + w * z + (B2 * dB2 + B3 * dB3);
      return [
        dRho,
        (x - u * dRho) * perRho,
        (y - v * dRho) * perRho,
        (z - w * dRho) * perRho,
        (gamma - 1) * (dEnergy - work + kinetic * dRho),
        dB2,
        dB3,
      ];
    },
  };
}

/**
 * At the average of Cargo & Gallice (1997). Their X = [B]²/(2 (√ρL + √ρR)²) joins the speed of
 * sound, and X [ρ] the jump of the pressure; A then has its usual eigenvectors.
 */
function roeDissipation(left: Vector, right: Vector, gamma: number, B1: number): Vector {
  const { rho, weighted, perSumSquared, pressure } = roeAverage(left[0], right[0]);
  const [dRho, du, dv, dw, dp, dB2, dB3] = jump(left, right);
  const X = 0.5 * (dB2 * dB2 + dB3 * dB3) * perSumSquared;
  const p = pressure(left[4], right[4], du * du + dv * dv + dw * dw, gamma) + rho * X;
  const velocity = [1, 2, 3].map((k) => weighted(left[k], right[k]));
  const field = [5, 6].map((k) => weighted(right[k], left[k]));
  const linear = linearize([rho, ...velocity, p, ...field], gamma, B1);
  const waves = linear.absolute([dRho, du, dv, dw, dp + X * dRho, dB2, dB3]);
  return linear.toConserved(waves.with(4, waves[4] + (gamma - 2) * X * waves[0]));
}

function physics([gamma, B1]: Vector): Physics<Cell> {
  const magneticPressure = (B2: number, B3: number): number =>
    0.5 * (B1 * B1 + (B2 * B2 + B3 * B3));
  const energy = ([rho, u, v, w, p, B2, B3]: Vector): number =>
    p / (gamma - 1) + 0.5 * rho * (u * u + v * v + w * w) + magneticPressure(B2, B3);
  const entropy = ([rho, , , , p]: Vector): number => rho * entropyPerMass(gas(rho, p), gamma);

  return {
    conserved(state) {
      const [rho, u, v, w, , B2, B3] = state;
      return [rho, rho * u, rho * v, rho * w, energy(state), B2, B3];
    },
    primitive([rho, x, y, z, total, B2, B3]) {
      const [u, v, w] = [x, y, z].map((momentum) => momentum * (1 / rho));
      const kinetic = 0.5 * (x * x + y * y + z * z) * (1 / rho);
      return [rho, u, v, w, (gamma - 1) * (total - magneticPressure(B2, B3) - kinetic), B2, B3];
    },
    admissible: ([rho, , , , p]) => rho > 0 && p > 0,
    speeds(state) {
      const { fast } = magnetosonic(state, gamma, B1);
      return [state[1] - fast, state[1] + fast];
    },
    flux(state) {
      const [rho, u, v, w, p, B2, B3] = state;
      const total = p + magneticPressure(B2, B3);
      return [
        rho * u,
        rho * u * u + total - B1 * B1,
        rho * u * v - B1 * B2,
        rho * u * w - B1 * B3,
        u * (energy(state) + total) - B1 * (u * B1 + v * B2 + w * B3),
        u * B2 - v * B1,
        u * B3 - w * B1,
      ];
    },
    entropy,
    entropyFlux: (state) => state[1] * entropy(state),
    entropyVariables: (state) => entropyVariables(cell(state), gamma),
    pressure: ([, , , , p]) => p,
    cell,
    face: (left, right, mean) => face(left, right, mean, gamma, B1),
    linearize: (state) => linearize(state, gamma, B1),
    roeDissipation: (left, right) => roeDissipation(left, right, gamma, B1),
    ownFluxes: { hlld: (left, right, speeds) => hlld(left, right, speeds, B1) },
  };
}

export const mhd: SystemFamily = {
  type: 'mhd',
  title: 'Ideal MHD',
  constants: [
    { ...GAMMA, default: 5 / 3 },
    { key: 'B1', symbol: 'B', subscript: '1', title: 'Normal field', kind: 'number', default: 0 },
  ],
  define(spec) {
    const [gamma, B1] = [Number(spec.gamma), Number(spec.B1)];
    // A conducting wall holds the field lines that cross it, and with them the gas.
    const slip = B1 === 0 ? 1 : -1;
    return {
      variables: [
        DENSITY,
        { key: 'u', symbol: 'u', title: 'Velocity along x' },
        { key: 'v', symbol: 'v', title: 'Velocity along y' },
        { key: 'w', symbol: 'w', title: 'Velocity along z' },
        PRESSURE,
        { key: 'B2', symbol: 'B', subscript: '2', title: 'Magnetic field along y' },
        { key: 'B3', symbol: 'B', subscript: '3', title: 'Magnetic field along z' },
      ],
      totals: ['mass', 'momentum_x', 'momentum_y', 'momentum_z', 'energy', 'B2', 'B3'],
      parameters: [gamma, B1],
      physics,
      mirror: [1, -1, slip, slip, 1, 1, 1],
      eigenvalues: (state) => waveSpeeds(state, gamma, B1),
      riemann: mhdRiemann(gamma, B1),
    };
  },
};
