'use kernel';
import { chordOfAbsolute } from '../systems/chord';

/*
 * Every flux is f = f_EC − ½ D H [v] with D = (Δx/Δt) d(A Δt/Δx). Schmidtmann & Winters (2017)
 * print d in speeds; it is independent of the units only in Courant numbers ν = λ Δt/Δx.
 */

/** The coefficients of 1, ν and ν². Missing ones are 0 and cost nothing. */
export type Polynomial = readonly number[];

interface Flux {
  title: string;
  takesOmega: boolean;
  /** What goes wrong with forward Euler, which adds entropy. It follows the flux's name. */
  faultWithEuler?: string;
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
} satisfies Record<string, Flux>;

export type FluxName = keyof typeof table;

export const FLUXES: Readonly<Record<FluxName, Flux>> = table;
export const FLUX_NAMES = Object.keys(table) as FluxName[];

/** d(ν): what a flux adds to a wave of Courant number `nu`. */
export function dissipationAt(
  flux: FluxName,
  nu: number,
  left: number,
  right: number,
  omega: number,
): number {
  const coefficients = FLUXES[flux].polynomial?.(left, right, omega);
  return coefficients?.reduceRight((sum, coefficient) => coefficient + nu * sum, 0) ?? Math.abs(nu);
}
