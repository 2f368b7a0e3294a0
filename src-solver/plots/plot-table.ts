import type { Column, Table } from '../base/csv';
import { plainText } from '../base/label';
import type { Axis, HeatMap, Numbers, Panel, Plot } from './plot';

const keyOf = (axis: Axis): string => axis.key ?? plainText(axis.label);

function areEqual(a: Numbers, b: Numbers): boolean {
  return (
    a === b || (a.length === b.length && a.every((value: number, i: number) => value === b[i]))
  );
}

/** A row for each cell. */
function heatColumns(panel: Panel, { x, y, values, color }: HeatMap): Column[] {
  const each = (value: (cell: number) => number): Float64Array =>
    Float64Array.from(values, (_, cell) => value(cell));
  return [
    { name: keyOf(panel.x), values: each((cell) => x[cell % x.length]) },
    { name: keyOf(panel.y), values: each((cell) => y[Math.floor(cell / x.length)]) },
    { name: keyOf(color), values },
  ];
}

function withDistinctNames(columns: readonly Column[]): Table {
  const taken = new Set<string>();
  return columns.map((column) => {
    let name = column.name;
    for (let copy = 2; taken.has(name); copy++) name = `${column.name}_${copy}`;
    taken.add(name);
    return { ...column, name };
  });
}

/**
 * Every number behind a plot, unthinned. Each column of positions is followed by the curves that
 * have those positions. The most widely shared comes first.
 */
export function plotTable({ panels }: Plot): Table {
  const groups: { x: Numbers; axis: string; owner: string; columns: Column[] }[] = [];
  for (const panel of panels) {
    for (const { x, y, name, key = plainText(name) } of panel.curves) {
      const axis = keyOf(panel.x);
      const column = { name: [key, keyOf(panel.y)].filter(Boolean).join('_'), values: y };
      const group = groups.find((other) => other.axis === axis && areEqual(other.x, x));
      if (group) group.columns.push(column);
      else groups.push({ x, axis, owner: key, columns: [column] });
    }
  }
  groups.sort((a, b) => b.columns.length - a.columns.length || b.x.length - a.x.length);
  const maps = panels.flatMap((panel) => (panel.heatMap ? heatColumns(panel, panel.heatMap) : []));
  const curves = groups.flatMap(({ x, axis, owner, columns }, i) => [
    { name: i === 0 && maps.length === 0 ? axis : `${owner}_${axis}`, values: x },
    ...columns,
  ]);
  return withDistinctNames([...maps, ...curves]);
}
