'use kernel';
import { chordOfAbsolute } from '../systems/chord';

/*
 * A flux is a central one less the dissipation D = (Δx/Δt) d(A Δt/Δx). Schmidtmann & Winters (2017)
 * print d in speeds; it is independent of the units only in Courant numbers ν = λ Δt/Δx.
 */

/** The coefficients of 1, ν, ν² and so on. Missing ones are 0 and cost nothing. */
export type Polynomial = readonly number[];

interface Flux {
  /** Its name in the paper's form, where it has that. */
  title: string;
  takesOmega: boolean;
  /** What goes wrong with forward Euler, which adds entropy. It follows the flux's name. */
  faultWithEuler?: string;
  /** The one system that has it, among its `ownFluxes`. Such a flux has no d(ν). */
  onlyFor?: string;
  /** d(ν) for the least and greatest Courant number of a face. Roe's |ν| is no polynomial. */
  polynomial?(left: number, right: number, omega: number): Polynomial;
}

function hllOmega(left: number, right: number, omega: number): Polynomial {
  const { intercept, slope } = chordOfAbsolute(left, right);
  return [
    (1 - omega) * intercept - omega * (left * right),
    (1 - omega) * slope + omega * (left + right),
  ];
}

/** HLLω plus β (ν − νL)(ν − νR), multiplied out: (1 − ω) HLLX + ω LW. */
function hllxOmega(left: number, right: number, omega: number): Polynomial {
  const { intercept, slope, alpha } = chordOfAbsolute(left, right);
  return [
    (1 - omega) * (intercept + alpha * (left * right)),
    (1 - omega) * (slope - alpha * (left + right)),
    omega + (1 - omega) * alpha,
  ];
}

const table = {
  ec: {
    title: 'EC',
    takesOmega: false,
    polynomial: () => [],
    faultWithEuler: 'has no dissipation and is unstable',
  },
  lf: {
    title: 'ES-LF',
    takesOmega: false,
    polynomial: () => [1],
    faultWithEuler: 'grows an odd–even pattern',
  },
  llf: {
    title: 'ES-LLF',
    takesOmega: false,
    polynomial: (left, right) => [Math.max(-left, right)],
  },
  hll: {
    title: 'ES-HLL',
    takesOmega: false,
    polynomial: (left, right) => hllOmega(left, right, 0),
  },
  lw: { title: 'ES-LW', takesOmega: false, polynomial: () => [0, 0, 1] },
  roe: { title: 'ES-Roe', takesOmega: false },
  'hll-omega': { title: 'ES-HLLω', takesOmega: true, polynomial: hllOmega },
  'hllx-omega': { title: 'ES-HLLXω', takesOmega: true, polynomial: hllxOmega },
  hllc: { title: 'HLLC', takesOmega: false, onlyFor: 'euler' },
  hlld: { title: 'HLLD', takesOmega: false, onlyFor: 'mhd' },
  custom: { title: 'ES-Custom', takesOmega: true },
} satisfies Record<string, Flux>;

export type FluxName = keyof typeof table;

export const FLUXES: Readonly<Record<FluxName, Flux>> = table;
export const FLUX_NAMES = Object.keys(table) as FluxName[];
/** The fluxes of the paper: those that have a d(ν) of their own, for any system. */
export const PAPER_FLUXES = FLUX_NAMES.filter((name) => !FLUXES[name].onlyFor && name !== 'custom');

/** d(ν): what a flux adds to a wave of Courant number `nu`. */
export function dissipationAt(
  flux: FluxName,
  nu: number,
  left: number,
  right: number,
  omega: number,
): number {
  const coefficients = FLUXES[flux].polynomial?.(left, right, omega);
  return coefficients ? polynomialAt(coefficients, nu) : Math.abs(nu);
}

export const polynomialAt = (coefficients: Polynomial, nu: number): number =>
  coefficients.reduceRight((sum, coefficient) => coefficient + nu * sum, 0);
