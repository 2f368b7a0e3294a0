import { version as app } from '../../package.json';
import { formatDigits, formatNumber } from '../../src-solver/base/format';
import { formatCount } from '../../src-solver/base/wording';
import { NORMS } from '../../src-solver/plots/error-table';
import type { Norms } from '../../src-solver/run/result';
import { defineSystem } from '../../src-solver/systems';
import type { Check } from '../../src-solver/verification/checks';
import { isConvergenceSeries } from '../../src-solver/verification/compare';
import type { TableComparison, TableErrors } from '../../src-solver/verification/compare-tables';
import { alignColumns, printable } from './terminal';

const JSON_VERSION = 1;
const NO_VALUE = '–';

/** The keys of the variables that any of the tables has an error in. */
export function measuredKeys({ case: problem, tables }: TableComparison): string[] {
  return defineSystem(problem.system)
    .variables.map(({ key }) => key)
    .filter((key) => tables.some(({ errors }) => Object.hasOwn(errors, key)));
}

export function comparisonJson(comparison: TableComparison, checks: readonly Check[]): string {
  const { kind, note, ranks } = comparison.reference;
  const summary = {
    version: JSON_VERSION,
    app,
    case: comparison.case,
    reference: { kind, note, ranks },
    tables: comparison.tables.map((table) => ({ ...table, name: undefined, profile: undefined })),
    checks,
  };
  return JSON.stringify(summary, undefined, 2);
}

export function comparisonReport(comparison: TableComparison, norm: keyof Norms): string {
  const { name, system, time } = comparison.case;
  const keys = measuredKeys(comparison);
  const isSeries = isConvergenceSeries(comparison);
  const tables = isSeries
    ? comparison.tables.toSorted((a, b) => a.cells - b.cells)
    : comparison.tables;
  const block = (measure: 'errors' | 'orders', rows: TableErrors[]): string => {
    const written = (value?: number): string =>
      value === undefined
        ? NO_VALUE
        : measure === 'orders'
          ? value.toFixed(2)
          : formatDigits(value, 5);
    return alignColumns(
      [
        [`${NORMS[norm]} ${measure.slice(0, -1)}`, 'cells', ...keys],
        ...rows.map((table) => [
          table.file,
          formatCount(table.cells),
          ...keys.map((key) => written(table[measure][key]?.[norm])),
        ]),
      ],
      1,
    );
  };
  // The finest of a series shows a fault most surely.
  const findings = (isSeries ? tables.slice(-1) : tables).flatMap((table) =>
    table.findings.map((finding) => `${table.file}: ${finding}`),
  );
  return [
    printable(
      `${name} (${system.type}, t = ${formatNumber(time.end)})\n${comparison.reference.note}`,
    ),
    block('errors', tables),
    isSeries && block('orders', tables.slice(1)),
    tables.length > 1 &&
      !isSeries &&
      'Orders are given where each table has its own number of cells.',
    printable(findings.join('\n')),
  ]
    .filter(Boolean)
    .join('\n\n');
}
