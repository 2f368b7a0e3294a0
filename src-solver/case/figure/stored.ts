/* Between the key `figure` of a case and the figures and tables that it holds. */
import type { Profile } from '../../base/profile';
import { LIMITS } from '../../base/limits';
import {
  DEFAULT_STYLE,
  type FigureDocument,
  type FigureSettings,
  type FigureStyle,
  type TableDocument,
} from './settings';

interface NamedTable {
  name: string;
  profile: Profile;
  style?: number;
}

/** The tables that a figure draws beside its schemes. */
export interface Tables {
  overlays: readonly NamedTable[];
  reference?: 'fine' | NamedTable;
}

/** At some 35 bytes each, these leave a case well within what can be read again. */
const MOST_STORED_NUMBERS = LIMITS.fileBytes / 100;

export const modeOf = ({ plot }: FigureSettings): string => plot?.mode ?? 'profiles';

const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));

/** Without the keys that have no value, and the objects that this leaves empty. */
export function pruned<Value extends object>(value: Value): Value {
  const entries = Object.entries(value).flatMap(([key, item]: [string, unknown]) => {
    if (typeof item !== 'object' || !item || Array.isArray(item)) {
      return item === undefined ? [] : [[key, item]];
    }
    const rest = pruned(item);
    return Object.keys(rest).length > 0 ? [[key, rest]] : [];
  });
  return Object.fromEntries(entries) as Value;
}

/** A dictionary of settings, with changes to some of its entries. */
export function merged<Value extends object>(
  entries: Readonly<Record<string, Value>> = {},
  changes: readonly (readonly [key: string, change: Value])[],
): Record<string, Value> {
  const all = new Map(Object.entries(entries));
  for (const [key, change] of changes) all.set(key, { ...all.get(key), ...change });
  return Object.fromEntries(all);
}

export function styleOf(settings: FigureSettings): FigureStyle {
  const keys = Object.keys(DEFAULT_STYLE) as (keyof FigureStyle)[];
  const entries = keys.map((key) => [key, settings[key] ?? DEFAULT_STYLE[key]]);
  return Object.fromEntries(entries) as FigureStyle;
}

/** The one that was worked on last comes first. */
export function figuresIn(document: FigureDocument = {}): FigureSettings[] {
  const first = { ...document, others: undefined, overlays: undefined, reference: undefined };
  return [pruned(first), ...(document.others ?? [])].filter((one) => Object.keys(one).length > 0);
}

/** The figure of a kind of plot. A new one has the style, names and colours of the last. */
export function figureFor(figures: readonly FigureSettings[], mode: string): FigureSettings {
  const own = figures.find((figure) => modeOf(figure) === mode);
  const [last] = figures;
  if (own || !last) return own ?? {};
  const curves = mapValues(last.curves ?? {}, ({ name, color }) => ({ name, color }));
  return pruned({ ...styleOf(last), height: undefined, curves });
}

export function withFigure(
  figures: readonly FigureSettings[],
  figure: FigureSettings,
): FigureSettings[] {
  const { plot, columns, inset, axes, titles, curves } = figure;
  // In one order, so that equal figures are written alike.
  const tidy = pruned({ plot, ...styleOf(figure), columns, inset, axes, titles, curves });
  return [tidy, ...figures.filter((other) => modeOf(other) !== modeOf(figure))];
}

export function tablesIn({ overlays = [], reference }: FigureDocument = {}): Tables {
  const read = ({ x, values, ...rest }: TableDocument): NamedTable => ({
    ...rest,
    profile: {
      x: Float64Array.from(x),
      values: mapValues(values, (column) => Float64Array.from(column)),
    },
  });
  return {
    overlays: overlays.map(read),
    reference: typeof reference === 'object' ? read(reference) : reference,
  };
}

/** The key `figure`, if there is anything to put in it, and a warning for each table left out. */
export function figureDocument(
  [first, ...others]: readonly FigureSettings[],
  { overlays, reference }: Tables = { overlays: [] },
): { figure?: FigureDocument; warnings: string[] } {
  const warnings: string[] = [];
  let room = MOST_STORED_NUMBERS;
  const write = ({ name, style, profile: { x, values } }: NamedTable): TableDocument[] => {
    const size = x.length * (1 + Object.keys(values).length);
    if (size > room) {
      warnings.push(`${name} is too large to be kept with the figure. Add it again on reopening.`);
      return [];
    }
    room -= size;
    return [{ name, style, x: [...x], values: mapValues(values, (column) => [...column]) }];
  };
  const [kept] = typeof reference === 'object' ? write(reference) : [reference];
  const tables = overlays.flatMap(write);
  const figure = pruned({
    ...first,
    others: others.length > 0 ? others : undefined,
    overlays: tables.length > 0 ? tables : undefined,
    reference: kept,
  });
  return { figure: Object.keys(figure).length > 0 ? figure : undefined, warnings };
}
