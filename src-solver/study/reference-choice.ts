import type { Profile } from '../base/profile';

/** `auto` is the exact solution, or a fine-grid run where there is none. */
export const NAMED_REFERENCES = ['auto', 'fine', 'none'] as const;

/** Someone else's result. A study keeps its own copy, so that its folder stands alone. */
export interface StoredTable {
  name: string;
  x: number[];
  values: Record<string, number[]>;
}

export type ReferenceChoice = (typeof NAMED_REFERENCES)[number] | StoredTable;

interface NamedProfile {
  name: string;
  profile: Profile;
}

function mapValues<From, To>(
  all: Record<string, From>,
  map: (from: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(all).map(([key, value]) => [key, map(value)]));
}

export function storedTable({ name, profile: { x, values } }: NamedProfile): StoredTable {
  return { name, x: [...x], values: mapValues(values, (column) => [...column]) };
}

export function namedProfile({ name, x, values }: StoredTable): NamedProfile {
  const typed = (column: number[]): Float64Array => Float64Array.from(column);
  return { name, profile: { x: typed(x), values: mapValues(values, typed) } };
}
