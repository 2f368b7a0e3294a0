import { InputError } from '../../base/errors';
import { formatBriefly, quote } from '../../base/wording';
import type { Case } from '../../case/case';
import { selectRows, type Column, type Table } from './builder';
import { plainName } from './column-names';
import { readNumber } from './number';

/** Tables state their time with few digits. */
const TOLERANCE = 1e-4;
const MOST_TIMES_SHOWN = 6;
/** Not the time that the run took, nor the hour of the day. */
const STATED =
  /(?<!(?:cpu|wall|run|elapsed|clock)[ _-]?)\b(?:(?:solution)?time(?: value)? {0,20}[=:]|t {0,20}=) {0,20}([-+]?[.,\d]+(?:[ed][-+]?\d+)?)(?![\d:-])/i;

/** The time that a table should be for, and the reason in words that "t = …" follows. */
export interface WantedTime {
  time: number;
  reason: string;
}

export const endOf = ({ time }: Case): WantedTime => ({
  time: time.end,
  reason: 'the case ends at',
});

export const startOf = (time?: number): WantedTime | undefined =>
  time === undefined ? undefined : { time, reason: 'the run is to go on from' };

export const isSameTime = (time: number, end: number): boolean =>
  Math.abs(time - end) <= TOLERANCE * end;

/** The time that one of these lines states, as in `time=0.2`. */
export function statedTime(lines: readonly string[]): number | undefined {
  const times = lines.map((text) => STATED.exec(text)?.[1].replace(/,$/, '') ?? '');
  return times.map(readNumber).find(Number.isFinite);
}

/** Among names in small letters, T is a temperature. So is a column that differs in most rows. */
function timeColumn({ columns, lines }: Table, taken: readonly unknown[]): Column | undefined {
  const isInCapitals = columns.every(({ name }) => name === name.toUpperCase());
  return columns.find(({ name, values, fault }, index) => {
    const plain = plainName(name);
    if (fault || taken.includes(index) || !['t', 'time'].includes(plain)) return false;
    if (plain === 'time' || name.startsWith('t')) return 2 * new Set(values).size <= lines.length;
    const counts = new Map<number, number>();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return isInCapitals && new Set(counts.values()).size === 1 && 2 * counts.size <= lines.length;
  });
}

/**
 * The rows of one time, where a column that is not `taken` gives several: those that are asked
 * for, or else the latest.
 */
export function atOneTime(table: Table, taken: readonly unknown[], asked?: WantedTime): Table {
  const column = timeColumn(table, taken);
  if (!column) return table;
  const times = [...new Set(column.values)].sort((a, b) => a - b);
  if (times.length === 1) return { ...table, time: times[0] };
  const wanted = asked?.time ?? times[times.length - 1];
  const [time] = times.toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  const held = `The column ${quote(column.name)} holds ${times.length} times`;
  if (asked && !isSameTime(time, wanted)) {
    const shown = times.slice(0, MOST_TIMES_SHOWN).map(formatBriefly).join(', ');
    const more = times.length > MOST_TIMES_SHOWN ? ', …' : '';
    const message = `${held} (${shown}${more}), but ${asked.reason} t = ${formatBriefly(wanted)}.`;
    throw new InputError({ message });
  }
  const notes = [...(table.notes ?? []), `${held}. The rows at t = ${time} are used.`];
  return { ...selectRows(table, (row) => column.values[row] === time), time, notes };
}
