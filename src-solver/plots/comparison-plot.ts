/* Other codes' tables against the reference. */
import { joinLabels, quantityLabel } from '../base/label';
import { formatCount } from '../base/wording';
import type { Norms } from '../run/result';
import { defineSystem } from '../systems';
import { isConvergenceSeries, type Comparison } from '../verification/compare';
import type { TableComparison } from '../verification/compare-tables';
import { NORMS } from './error-table';
import type { Curve, Plot } from './plot';
import { resultPlot } from './solution-plot';

/** The error against the number of cells, with a curve for each variable and its last order. */
export function tableConvergencePlot(
  { case: problem, tables }: Comparison,
  variables: readonly string[],
  norm: keyof Norms = 'l1',
): Plot {
  const series = tables.toSorted((a, b) => a.cells - b.cells);
  const x = series.map(({ cells }) => cells);
  const curves = defineSystem(problem.system)
    .variables.filter(({ key }) => variables.includes(key))
    .filter(({ key }) => series.some(({ orders }) => Object.hasOwn(orders, key)))
    .map((variable, k): Curve => {
      const { key } = variable;
      const order = series.at(-1)?.orders[key]?.[norm];
      const remark = order === undefined ? '' : `, order ${order.toFixed(2).replace('-', '−')}`;
      return {
        name: joinLabels(quantityLabel(variable), remark),
        key,
        x,
        y: series.map(({ errors }) => errors[key]?.[norm] ?? NaN),
        // The first styles are those of the tables, whose legend it may share.
        style: tables.length + k,
        draw: 'line and points',
      };
    });
  const ticks = x.map((value) => ({ value, label: formatCount(value) }));
  return {
    name: `${problem.name} convergence`,
    panels: [
      {
        x: { label: 'Cells', key: 'cells', scale: 'log', ticks },
        y: { label: `${NORMS[norm]} error`, key: norm, scale: 'log' },
        curves,
      },
    ],
  };
}

/** The tables over the reference, and for several resolutions a last panel with their errors. */
export function comparisonPlot(comparison: TableComparison, variables: readonly string[]): Plot {
  const { case: problem, reference, tables: overlays } = comparison;
  const { name, panels } = resultPlot(
    { case: { ...problem, schemes: [] }, reference, runs: [] },
    { variables, overlays },
  );
  const errors = isConvergenceSeries(comparison)
    ? tableConvergencePlot(comparison, variables).panels.filter(({ curves }) => curves.length > 0)
    : [];
  // With no schemes beside them, the tables get the styles that differ most.
  const restyled = (curve: Curve): Curve => {
    const style = overlays.findIndex((table) => table.name === curve.name);
    return style < 0 ? curve : { ...curve, style };
  };
  const profiles = panels.map((panel) => ({ ...panel, curves: panel.curves.map(restyled) }));
  return { name, panels: [...profiles, ...errors] };
}
