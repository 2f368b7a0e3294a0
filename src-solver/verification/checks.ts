import { InputError } from '../base/errors';
import { formatNumber } from '../base/format';
import { quote, suggest } from '../base/wording';
import { isConvergenceSeries, type Comparison } from './compare';

/* Limits that another code's tests can put on its errors. */

/** For one variable or, without one, for all that can be measured. */
export interface Limit {
  variable?: string;
  value: number;
}

export interface Check {
  check: 'max-l1' | 'min-order';
  file: string;
  variable: string;
  limit: number;
  value: number;
  passed: boolean;
}

function refuse(check: Check['check'], message: string): never {
  throw new InputError({ field: `--${check}`, message });
}

/** Every table's L1 errors must be within the limits. */
export function errorChecks({ tables }: Comparison, limits: readonly Limit[]): Check[] {
  return tables.flatMap(({ name: file, errors }) =>
    limits.flatMap(({ variable: asked, value: limit }) => {
      const known = Object.keys(errors);
      if (asked !== undefined && !known.includes(asked))
        refuse('max-l1', `${file} has no ${quote(asked)}. ${suggest(asked, known)}`);
      return (asked === undefined ? known : [asked]).map((variable): Check => {
        const value = errors[variable].l1;
        return { check: 'max-l1', file, variable, limit, value, passed: value <= limit };
      });
    }),
  );
}

/** The L1 orders between the two finest tables must reach the limits. Rounding has no order. */
export function orderChecks({ tables }: Comparison, limits: readonly Limit[]): Check[] {
  if (limits.length === 0) return [];
  if (!isConvergenceSeries({ tables }))
    refuse('min-order', 'An order takes two tables or more, each with its own number of cells.');
  const [coarse, { name: file, errors, orders }] = tables
    .toSorted((a, b) => a.cells - b.cells)
    .slice(-2);
  const known = Object.keys(errors).filter((key) => Object.hasOwn(coarse.errors, key));
  if (known.length === 0) refuse('min-order', 'The two finest tables share no variable.');
  return limits.flatMap(({ variable: asked, value: limit }) => {
    if (asked !== undefined && !known.includes(asked))
      refuse('min-order', `The two finest tables do not both have ${quote(asked)}.`);
    return Object.entries(orders)
      .filter(([variable]) => variable === (asked ?? variable))
      .map(([variable, { l1: value = NaN }]): Check => {
        return { check: 'min-order', file, variable, limit, value, passed: value >= limit };
      });
  });
}

export function describeFailure({ check, file, variable, limit, value }: Check): string {
  const [measure, side] = check === 'max-l1' ? ['error', 'above'] : ['order', 'below'];
  return `${file}: The L1 ${measure} of ${variable} is ${formatNumber(value)}, ${side} the limit of ${limit}.`;
}
