import type { Problem } from '../base/errors';
import { inField, mapAll } from '../base/problems';
import { formatBriefly } from '../base/wording';
import { compileFormula } from '../formula';
import { sourceNames } from '../schemes/source-formulas';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';
import type { Case } from './case';
import { namedConstants, withNumbers } from './parameters';

/** The source's formulas as a kernel takes them. Undefined for a case that has none. */
export function sourceFormulas({ source = {}, system }: Case): Record<string, string> | undefined {
  const constants = namedConstants(system);
  const formulas = Object.entries(source).map(([total, text]) => [
    total,
    withNumbers(text, constants),
  ]);
  return formulas.length > 0 ? Object.fromEntries(formulas) : undefined;
}

interface SourceRate {
  field: string;
  /** The index of its total. */
  row: number;
  rateAt(w: Vector, x: number, time: number): number;
}

/** Each source as a function of a primitive state. */
export function sourceRates(checked: Case, system: System): SourceRate[] {
  const constants = namedConstants(checked.system);
  const names = [...sourceNames(system), ...constants.keys()];
  const size = system.variables.length;
  return mapAll(Object.entries(checked.source ?? {}), ([total, text]) => {
    const field = `source.${total}`;
    const evaluate = inField(field, () => compileFormula(text, names));
    return {
      field,
      row: system.totals.indexOf(total),
      rateAt: (w, x, time) =>
        evaluate([...w.slice(0, size), time, x, ...w.slice(size), ...constants.values()]),
    };
  });
}

/** A test of whether each source is a finite number at a primitive state. */
export function sourceCheck(
  checked: Case,
  system: System,
): (w: Vector, x: number, time: number) => Problem | undefined {
  const rates = sourceRates(checked, system);
  return (w, x, time) => {
    const bad = rates.find(({ rateAt }) => !Number.isFinite(rateAt(w, x, time)));
    const value = bad && formatBriefly(bad.rateAt(w, x, time));
    return bad && { field: bad.field, message: `Must be a finite number, but is ${value}` };
  };
}

/** Whether something besides the fluxes and the geometry feeds the flow. */
export const isDriven = (checked: Case): boolean =>
  Object.keys(checked.source ?? {}).length > 0 ||
  Object.values(checked.boundary).some((condition) => typeof condition !== 'string');
