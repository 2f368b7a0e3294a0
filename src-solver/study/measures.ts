import type { Reference, RunSummary } from '../run/result';

export const NORMS = ['l1', 'l2', 'linf'] as const;

const OF_RUN = ['steps', 'seconds', 'repairedFaces', 'entropyChange'] as const;
/** `range` is the reference's greatest value less its least, to which an overshoot is compared. */
const OF_VARIABLE = [...NORMS, 'totalVariation', 'overshoot', 'range'] as const;

export type Norm = (typeof NORMS)[number];
type RunMeasure = (typeof OF_RUN)[number];
type VariableMeasure = (typeof OF_VARIABLE)[number];
export type MeasureName = RunMeasure | `${VariableMeasure}_${string}`;

/** What is kept of a run. */
export interface Row {
  run: number;
  status: RunSummary['status'];
  /** Why it failed, or the warnings of a run that finished. */
  message?: string;
  /** In the order of `measureNames`. Null where there is no such number. */
  numbers: (number | null)[];
}

export type ReferenceNote = Pick<Reference, 'kind' | 'note' | 'ranks'>;

/** Runs of one problem that finished together: a line of the journal. */
export interface Entry {
  reference: ReferenceNote;
  rows: Row[];
}

/** A worker's answer. One typed array crosses between threads far faster than rows of numbers. */
export interface PackedEntry {
  reference: ReferenceNote;
  rows: Omit<Row, 'numbers'>[];
  /** Row after row, with NaN where there is no number. */
  numbers: Float64Array;
}

export function measureNames(variables: readonly string[]): MeasureName[] {
  return [
    ...OF_RUN,
    ...OF_VARIABLE.flatMap((measure) => variables.map((key) => `${measure}_${key}` as const)),
  ];
}

export function writeMeasures(
  row: Float64Array,
  summary: RunSummary,
  variables: readonly string[],
  ranges: Record<string, number>,
): void {
  OF_RUN.forEach((measure, column) => (row[column] = summary[measure] ?? NaN));
  const { errors, totalVariation, overshoot } = summary;
  variables.forEach((key, index) => {
    const { l1, l2, linf } = errors[key] ?? {};
    [l1, l2, linf, totalVariation[key], overshoot[key], ranges[key]].forEach((value, measure) => {
      row[OF_RUN.length + measure * variables.length + index] = value ?? NaN;
    });
  });
}

export function unpack({ reference, rows, numbers }: PackedEntry): Entry {
  const width = numbers.length / rows.length;
  // Through JSON and back these stay the same, which −0 and infinities would not.
  const storable = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);
  const all = Array.from(numbers).map(storable);
  return {
    reference,
    rows: rows.map(({ run, status, message }, i) => {
      return { run, status, message, numbers: all.slice(i * width, (i + 1) * width) };
    }),
  };
}
