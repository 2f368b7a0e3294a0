import type { Column, Table } from '../base/csv';
import { plainText } from '../base/label';
import type { Axis, Curve, HeatMap, Numbers, Panel, Plot } from './plot';

/** A reference, which is drawn through its corners and can be had at any other positions. */
export interface SampledCurve extends Curve {
  sample(x: Float64Array): Float64Array | undefined;
  /** The keys of the curves that approximate it. */
  approximations: readonly string[];
}

/** Curves that have the same positions. */
interface Group {
  x: Numbers;
  axis: string;
  owner: string;
  members: { key: string; name: string; values: Numbers; panel: Panel }[];
}

const isSampled = (curve: Curve): curve is SampledCurve => 'sample' in curve;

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

const columnName = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('_');

function groupsOf(panels: readonly Panel[]): Group[] {
  const groups: Group[] = [];
  for (const panel of panels) {
    for (const { x, y, name, key = plainText(name) } of panel.curves) {
      const axis = keyOf(panel.x);
      const member = { key, name: columnName(key, keyOf(panel.y)), values: y, panel };
      const group = groups.find((other) => other.axis === axis && areEqual(other.x, x));
      if (group) group.members.push(member);
      else groups.push({ x, axis, owner: key, members: [member] });
    }
  }
  return groups.sort((a, b) => b.members.length - a.members.length || b.x.length - a.x.length);
}

/** The reference in the rows of a group, and what each of the group's curves differs from it by. */
function referenceColumns({ x, members }: Group, position: string, panel: Panel): Column[] {
  return panel.curves.filter(isSampled).flatMap(({ key, sample, approximations }) => {
    const compared = members.filter((m) => m.panel === panel && approximations.includes(m.key));
    const expected = compared.length > 0 && sample(Float64Array.from(x));
    if (!expected) return [];
    return [
      { name: columnName(key, keyOf(panel.y), 'at', position), values: expected },
      ...compared.map(({ name, values }) => ({
        name: `${name}_minus_reference`,
        values: expected.map((value, row) => values[row] - value),
      })),
    ];
  });
}

/**
 * Every number behind a plot, unthinned. Each column of positions is followed by the curves that
 * have those positions, and the most widely shared comes first. After them all stand the reference
 * at the others' positions, their differences from it, and the time if that is not the end.
 */
export function plotTable({ panels, time }: Plot): Table {
  const groups = groupsOf(panels);
  const maps = panels.flatMap((panel) => (panel.heatMap ? heatColumns(panel, panel.heatMap) : []));
  const positions = groups.map(({ axis, owner }, i) =>
    i === 0 && maps.length === 0 ? axis : `${owner}_${axis}`,
  );
  const curves = groups.flatMap(({ x, members }, i) => [
    { name: positions[i], values: x },
    ...members.map(({ name, values }) => ({ name, values })),
  ]);
  const compared = groups.flatMap((group, i) =>
    panels.flatMap((panel) => referenceColumns(group, positions[i], panel)),
  );
  const rows = groups.at(0)?.x.length ?? 0;
  const when = time === undefined ? [] : [{ name: 'time', values: Array(rows).fill(time) }];
  return withDistinctNames([...maps, ...curves, ...compared, ...when]);
}
