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

/** A test of whether each source is a finite number at a primitive state. */
export function sourceCheck(
  checked: Case,
  system: System,
): (w: Vector, x: number, time: number) => Problem | undefined {
  const constants = namedConstants(checked.system);
  const names = [...sourceNames(system), ...constants.keys()];
  const rates = mapAll(Object.entries(checked.source ?? {}), ([total, text]) => {
    const field = `source.${total}`;
    return { field, evaluate: inField(field, () => compileFormula(text, names)) };
  });
  const size = system.variables.length;
  return (w, x, time) => {
    const inputs = [...w.slice(0, size), time, x, ...w.slice(size), ...constants.values()];
    const bad = rates.find(({ evaluate }) => !Number.isFinite(evaluate(inputs)));
    return (
      bad && {
        field: bad.field,
        message: `Must be a finite number, but is ${formatBriefly(bad.evaluate(inputs))}`,
      }
    );
  };
}

/** Whether something besides the fluxes and the geometry feeds the flow. */
export const isDriven = (checked: Case): boolean =>
  Object.keys(checked.source ?? {}).length > 0 ||
  Object.values(checked.boundary).some((condition) => typeof condition !== 'string');
