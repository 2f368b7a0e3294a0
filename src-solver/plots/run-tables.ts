import type { Column, Table } from '../base/csv';
import type { Profile } from '../base/profile';
import type { History } from '../run/result';

const columnsOf = (named: Record<string, ArrayLike<number>>): Column[] =>
  Object.entries(named).map(([name, values]) => ({ name, values }));

export function profileTable({ x, values }: Profile): Table {
  return [{ name: 'x', values: x }, ...columnsOf(values)];
}

export function historyTable({ time, entropy, totals }: History): Table {
  const hasEntropy = entropy.length === time.length;
  return [...columnsOf({ time, ...(hasEntropy && { entropy }) }), ...columnsOf(totals)];
}
