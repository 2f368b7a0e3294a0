import { inField } from '../base/problems';
import { compileFormula } from '../formula';
import type { Constant, System, SystemSpec } from './system';

export const BED = {
  key: 'bed',
  symbol: 'b',
  title: 'Bed',
  kind: 'formula of x',
} as const satisfies Constant;

export const AREA: Constant = {
  key: 'area',
  symbol: 'A',
  title: 'Cross-section',
  kind: 'formula of x',
};

/** One of a system's formulas as a function, if the case gives it. */
export function formulaOfX(spec: SystemSpec, key: string): ((x: number) => number) | undefined {
  if (spec[key] === undefined) return undefined;
  const evaluate = inField(`system.${key}`, () => compileFormula(String(spec[key]), ['x']));
  return (x) => evaluate([x]);
}

/** The walls of a tube that widens push on the flow, so its momentum is not conserved. */
export function crossSection(spec: SystemSpec): Pick<System, 'area' | 'unconserved'> | undefined {
  const area = formulaOfX(spec, 'area');
  return area && { area, unconserved: ['momentum'] };
}
