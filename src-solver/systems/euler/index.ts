'use kernel';
import { AREA, crossSection } from '../geometry';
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
import { absoluteOnPair } from '../wave-pair';
import { eulerRiemann } from './exact';
import { hllc } from './hllc';

/* The Euler equations of an ideal gas: w = (ρ, u, p), q = (ρ, ρu, E). */

interface Cell {
  gas: Gas;
  u: number;
}

const soundSpeed = ([rho, , p]: Vector, gamma: number): number => Math.sqrt(gamma * p * (1 / rho));

const cell = ([rho, u, p]: Vector): Cell => ({ gas: gas(rho, p), u });

function entropyVariables({ gas: state, u }: Cell, gamma: number): Vector {
  return [massEntropyVariable(state, u * u, gamma), state.coldness * u, -state.coldness];
}

/** Entropy conservative and kinetic-energy preserving: Chandrashekar (2013). */
function face(left: Cell, right: Cell, mean: MeanKind, gamma: number): Face {
  const thermal = gasFace(left.gas, right.gas, mean, gamma);
  const [u, du] = [average(left.u, right.u), right.u - left.u];
  const mass = thermal.density * u;
  const carried = thermal.internalEnergy + 0.5 * left.u * right.u;
  const { rho, p, stretch } = gasJump(left.gas, right.gas, thermal, du * du, gamma);
  return {
    centralFlux: [mass, u * mass + thermal.pressure, mass * carried + thermal.pressure * u],
    entropyJump: jump(entropyVariables(left, gamma), entropyVariables(right, gamma)),
    mean: [thermal.meanRho, u, thermal.meanP],
    stateJump: [rho, stretch * du, p],
  };
}

/** In primitive variables. */
function linearize(state: Vector, gamma: number): WithEigenvectors {
  const [rho, u, p] = state;
  const perRho = 1 / rho;
  const temperature = p * perRho;
  const kinetic = 0.5 * u * u;
  return {
    fromEntropy([mass, momentum, energy]) {
      const dRho = rho * (mass + u * momentum + (kinetic + temperature / (gamma - 1)) * energy);
      return [dRho, temperature * (momentum + u * energy), temperature * (dRho + p * energy)];
    },
    drift: u,
    jacobian: ([, du, dp]) => [rho * du, perRho * dp, gamma * p * du],
    absolute([dRho, du, dp]) {
      const a = soundSpeed(state, gamma);
      const perA = 1 / a;
      const [compression, motion] = absoluteOnPair(u, a, dp * perRho * perA, du);
      const contact = Math.abs(u) * (dRho - dp * perA * perA);
      return [contact + rho * perA * compression, motion, rho * a * compression];
    },
    toConserved: ([dRho, du, dp]) => [
      dRho,
      u * dRho + rho * du,
      kinetic * dRho + u * (rho * du) + dp / (gamma - 1),
    ],
    fromConserved: ([dRho, dMomentum, dEnergy]) => [
      dRho,
      (dMomentum - u * dRho) * perRho,
      (gamma - 1) * (dEnergy - u * dMomentum + kinetic * dRho),
    ],
  };
}

/** At the average of Roe (1981), the jump of the primitive variables maps onto [q] exactly. */
function roeDissipation(left: Vector, right: Vector, gamma: number): Vector {
  const { rho, weighted, pressure } = roeAverage(left[0], right[0]);
  const dw = jump(left, right);
  const p = pressure(left[2], right[2], dw[1] * dw[1], gamma);
  const linear = linearize([rho, weighted(left[1], right[1]), p], gamma);
  return linear.toConserved(linear.absolute(dw));
}

function physics([gamma]: Vector): Physics<Cell> {
  const energy = ([rho, u, p]: Vector): number => p / (gamma - 1) + 0.5 * rho * u * u;
  const entropy = ([rho, , p]: Vector): number => rho * entropyPerMass(gas(rho, p), gamma);

  return {
    conserved: (w) => [w[0], w[0] * w[1], energy(w)],
    primitive([rho, momentum, total]) {
      const u = momentum * (1 / rho);
      return [rho, u, (gamma - 1) * (total - 0.5 * momentum * u)];
    },
    admissible: ([rho, , p]) => rho > 0 && p > 0,
    speeds(w) {
      const a = soundSpeed(w, gamma);
      return [w[1] - a, w[1] + a];
    },
    flux(w) {
      const [rho, u, p] = w;
      return [rho * u, rho * u * u + p, u * (energy(w) + p)];
    },
    entropy,
    entropyFlux: (w) => w[1] * entropy(w),
    entropyVariables: (w) => entropyVariables(cell(w), gamma),
    pressure: ([, , p]) => p,
    cell,
    face: (left, right, mean) => face(left, right, mean, gamma),
    linearize: (w) => linearize(w, gamma),
    roeDissipation: (left, right) => roeDissipation(left, right, gamma),
    ownFluxes: { hllc },
  };
}

export const euler: SystemFamily = {
  type: 'euler',
  title: 'Euler equations',
  constants: [{ ...GAMMA, default: 1.4 }, AREA],
  define(spec) {
    const gamma = Number(spec.gamma);
    return {
      variables: [DENSITY, { key: 'u', symbol: 'u', title: 'Velocity' }, PRESSURE],
      totals: ['mass', 'momentum', 'energy'],
      ...crossSection(spec),
      parameters: [gamma],
      variant: spec.area === undefined ? '' : 'area',
      physics,
      mirror: [1, -1, 1],
      eigenvalues: (w) => [-1, 0, 1].map((side) => w[1] + side * soundSpeed(w, gamma)),
      riemann: eulerRiemann(gamma),
    };
  },
};
