'use kernel';
import { logMean } from './log-mean';
import type { MeanKind } from './physics';
import type { Constant, Variable } from './system';
import { average } from './vectors';

/* The thermodynamics that the Euler and MHD equations share, with s = ln p − γ ln ρ. */

export const GAMMA = {
  key: 'gamma',
  symbol: 'γ',
  title: 'Adiabatic index',
  kind: 'number',
  above: 1,
} as const satisfies Constant;
export const DENSITY: Variable = { key: 'rho', symbol: 'ρ', title: 'Density', sign: 'positive' };
export const PRESSURE: Variable = { key: 'p', symbol: 'p', title: 'Pressure', sign: 'positive' };

export interface Gas {
  rho: number;
  p: number;
  /** ρ/p, the inverse temperature. It is 2β in the literature. */
  coldness: number;
  logRho: number;
  logColdness: number;
}

interface GasFace {
  /** ρ^ln, which carries the mass flux. */
  density: number;
  /** {ρ}/{ρ/p} */
  pressure: number;
  /** The internal energy for each unit of mass that crosses. */
  internalEnergy: number;
  /** 1/{ρ/p} */
  temperature: number;
  meanRho: number;
  meanP: number;
}

export function gas(rho: number, p: number): Gas {
  const coldness = rho / p;
  return { rho, p, coldness, logRho: Math.log(rho), logColdness: Math.log(coldness) };
}

/** S/ρ = −s/(γ − 1) */
export const entropyPerMass = ({ logRho, logColdness }: Gas, gamma: number): number =>
  logRho + logColdness / (gamma - 1);

/** The entropy variable of the mass, for a squared speed |u|². */
export const massEntropyVariable = (state: Gas, speedSquared: number, gamma: number): number =>
  gamma / (gamma - 1) + entropyPerMass(state, gamma) - 0.5 * speedSquared * state.coldness;

/** The averages of Chandrashekar's (2013) entropy-conservative flux, and the mean state. */
export function gasFace(left: Gas, right: Gas, mean: MeanKind, gamma: number): GasFace {
  const [rhoJump, logRhoJump] = logMean(left.rho, right.rho, right.logRho - left.logRho);
  const [coldnessJump, logColdnessJump] = logMean(
    left.coldness,
    right.coldness,
    right.logColdness - left.logColdness,
  );
  const density = rhoJump / logRhoJump;
  const logTemperature = logColdnessJump / coldnessJump;
  const temperature = 1 / average(left.coldness, right.coldness);
  const rho = average(left.rho, right.rho);
  return {
    density,
    pressure: rho * temperature,
    internalEnergy: logTemperature / (gamma - 1),
    temperature,
    meanRho: mean === 'log' ? density : rho,
    meanP: mean === 'log' ? density * logTemperature : average(left.p, right.p),
  };
}

interface GasJump {
  rho: number;
  p: number;
  /** Times the jump of a velocity or a field, it gives that one's entry. */
  stretch: number;
}

/**
 * H [v] in primitive variables, multiplied out. The terms in the mean velocity cancel, which in
 * floating point would cost two digits for each tenfold of the Mach number.
 */
export function gasJump(
  left: Gas,
  right: Gas,
  { meanRho, meanP }: GasFace,
  velocityJumpSquared: number,
  gamma: number,
): GasJump {
  const temperature = meanP * (1 / meanRho);
  const cooling = right.coldness - left.coldness;
  const thermal = (right.logColdness - left.logColdness - temperature * cooling) / (gamma - 1);
  const rho =
    meanRho * (right.logRho - left.logRho + thermal - 0.125 * velocityJumpSquared * cooling);
  return {
    rho,
    p: temperature * (rho - meanP * cooling),
    stretch: temperature * average(left.coldness, right.coldness),
  };
}

interface RoeAverage {
  rho: number;
  /** The mean with the weights √ρ. */
  weighted(left: number, right: number): number;
  /** 1/(√ρL + √ρR)² */
  perSumSquared: number;
  /** The pressure that gives Roe's speed of sound, in a form that is never negative. */
  pressure(left: number, right: number, velocityJumpSquared: number, gamma: number): number;
}

export function roeAverage(leftRho: number, rightRho: number): RoeAverage {
  const [leftRoot, rightRoot] = [Math.sqrt(leftRho), Math.sqrt(rightRho)];
  const perSum = 1 / (leftRoot + rightRoot);
  const [rho, perSumSquared] = [leftRoot * rightRoot, perSum * perSum];
  const weighted = (left: number, right: number): number =>
    (leftRoot * left + rightRoot * right) * perSum;
  return {
    rho,
    weighted,
    perSumSquared,
    pressure: (left, right, velocityJumpSquared, gamma) =>
      weighted(right, left) +
      ((gamma - 1) / (2 * gamma)) * (rho * perSumSquared) * rho * velocityJumpSquared,
  };
}
