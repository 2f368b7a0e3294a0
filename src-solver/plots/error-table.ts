import { formatDigits } from '../base/format';
import { italic, joinLabels, type Label } from '../base/label';
import type { Case } from '../case/case';
import type { CaseResult, Norms, Reference, RunSummary } from '../run/result';
import { defineSystem } from '../systems';
import type { Comparison, ProfileErrors } from '../verification/compare';
import type { Overlay } from './overlay';
import { namedQuantities, quantitiesOf, type PlotQuantity } from './quantities';
import { overlayQuality, runQuality } from './quantities/quality';
import { schemeLooks, type SchemeLook } from './scheme-look';
import { timeLabel } from './sources';
import { NO_VALUE, type TextRow, type TextTable } from './table-formats';

export const NORMS = { l1: 'L1', l2: 'L2', linf: 'L∞' } satisfies Record<keyof Norms, string>;

/** What the column of a variable holds: a norm of its error, or its total variation. */
export type MeasureName = keyof Norms | 'variation';

interface TableOptions {
  /** Variables, named quantities or formulas. All variables by default. */
  variables?: readonly string[];
  measure?: MeasureName;
  /** Adds a column for the conservation error. */
  drift?: boolean;
  /** Other codes' tables, which get rows of their own. */
  overlays?: readonly (ProfileErrors & Overlay)[];
}

interface ErrorColumn {
  /** In ASCII, for a terminal. */
  heading: string;
  label: Label;
  explanation: string;
  isError: boolean;
}

/** `best` marks the least error, where the reference can rank schemes. */
interface SchemeRow extends SchemeLook, TextRow {
  summary: RunSummary;
}

export interface ErrorTable extends TextTable {
  columns: ErrorColumn[];
  rows: SchemeRow[];
  overlayRows: TextRow[];
}

/** What a row knows. An overlay has no steps and the like. */
type Figures = Partial<RunSummary> & Pick<RunSummary, 'errors' | 'totalVariation' | 'overshoot'>;

interface Measure extends Omit<ErrorColumn, 'isError'> {
  digits: number;
  of(run: Figures): number | undefined;
}

const AGAINST: Record<Reference['kind'], string> = {
  exact: ', against the exact solution',
  fine: ', against a fine grid',
  file: ', against the reference table',
  none: '',
};

function count(heading: string, explanation: string, of: Measure['of']): Measure {
  return { heading, label: heading, explanation, digits: 0, of };
}

function quantityMeasure({ key, title, label }: PlotQuantity, measure: MeasureName): Measure {
  const isVariation = measure === 'variation';
  return {
    heading: key,
    label: joinLabels(`${isVariation ? 'TV' : NORMS[measure]} `, label),
    explanation: `${isVariation ? 'Total variation' : `${NORMS[measure]} error`}: ${title}`,
    digits: 5,
    of: (run) => (isVariation ? run.totalVariation[key] : run.errors[key]?.[measure]),
  };
}

function overshootIn(quantities: readonly PlotQuantity[]): Measure {
  return {
    heading: 'overshoot',
    label: 'overshoot',
    explanation:
      'The tallest crest or trough, in these quantities, that the reference does not have',
    digits: 3,
    of(run) {
      const known = quantities.flatMap(({ key }) => run.overshoot[key] ?? []);
      return known.length > 0 ? Math.max(...known) : undefined;
    },
  };
}

const CONSERVATION_ERROR: Measure = {
  heading: 'drift',
  label: 'conservation error',
  explanation: 'The largest relative change of a total, corrected for what crosses the boundaries',
  digits: 2,
  of: ({ conservation }) =>
    conservation && Math.max(0, ...Object.values(conservation).map(Math.abs)),
};

const ENTROPY_CHANGE: Measure = {
  heading: 'entropy change',
  label: ['Δ', italic('S')],
  explanation: 'The change of the total entropy, corrected for what crosses the boundaries',
  digits: 4,
  of: (run) => (run.status === 'finished' ? run.entropyChange : undefined),
};

const HALVED = count(
  'halved',
  'Steps that the safeguard redid with a shorter Δt',
  (run) => run.halvedSteps,
);

function runMeasures(problem: Case, runs: readonly Figures[], drift?: boolean): Measure[] {
  return [
    ...(drift ? [CONSERVATION_ERROR] : []),
    ...(defineSystem(problem.system).whyNoEntropy ? [] : [ENTROPY_CHANGE]),
    count('repaired', 'Faces whose flux the safeguard replaced', (run) => run.repairedFaces),
    ...(runs.some(HALVED.of) ? [HALVED] : []),
    count('steps', 'Time steps taken', (run) => run.steps),
    {
      heading: 'seconds',
      label: 'time (s)',
      explanation: 'Time spent stepping',
      digits: 2,
      of: (run) => run.seconds,
    },
  ];
}

function written(value: number | undefined, digits: number): string {
  if (value === undefined) return NO_VALUE;
  return digits ? formatDigits(value, digits) : String(value);
}

function cellsOf(
  { of, digits }: Measure,
  rows: readonly Figures[],
  mayRank: boolean,
): TextRow['cells'] {
  const values = rows.map(of);
  const known = values.filter((value) => value !== undefined);
  const [least, most] = [Math.min(...known), Math.max(...known)].map((v) => written(v, digits));
  return values
    .map((value) => written(value, digits))
    .map((text) => ({ text, best: mayRank && least !== most && text === least }));
}

function captionOf(problem: Case, { kind }: Reference, subject: string): Label {
  return joinLabels(`${subject} at the end time, `, timeLabel(problem.time.end), AGAINST[kind]);
}

function tabulated(problem: Case, variables?: readonly string[]): PlotQuantity[] {
  if (variables) return quantitiesOf(problem, variables).filter(({ kind }) => kind !== 'face');
  return namedQuantities(problem).filter(({ kind }) => kind === 'variable');
}

/** A row for each scheme, with the errors in those of the quantities that the reference has. */
export function errorTable(
  result: CaseResult,
  { variables, measure: name = 'l1', drift, overlays = [] }: TableOptions = {},
): ErrorTable {
  const { case: problem, reference, runs } = result;
  const shown = tabulated(problem, variables);
  const derived = shown.filter(({ kind }) => kind === 'derived');
  const figures: Figures[] = [
    ...runs.map((run) => ({ ...run.summary, ...runQuality(result, run, derived) })),
    ...overlays.map((table) => overlayQuality(result, table, derived)),
  ];
  const errors = shown
    .map((quantity) => quantityMeasure(quantity, name))
    .filter(({ of }) => figures.some((run) => of(run) !== undefined));
  const measures = [...errors, overshootIn(shown), ...runMeasures(problem, figures, drift)];
  const mayRank = reference.ranks && name !== 'variation';
  const columns = measures.map((measure, k) =>
    cellsOf(measure, figures, mayRank && k < errors.length),
  );
  const rowCells = (row: number): TextRow['cells'] => columns.map((cells) => cells[row]);
  const hasErrors = errors.length > 0 && name !== 'variation';
  return {
    caption: captionOf(problem, reference, hasErrors ? 'Errors' : 'Results'),
    corner: 'Scheme',
    columns: measures.map(({ heading, label, explanation }, k) => ({
      heading,
      label,
      explanation,
      isError: k < errors.length,
    })),
    rows: schemeLooks(problem.schemes).map((look, i) => ({
      ...look,
      summary: runs[i].summary,
      cells: rowCells(i),
    })),
    overlayRows: overlays.map(({ name }, i) => ({ name, cells: rowCells(runs.length + i) })),
  };
}

/** All its rows, each named as the app names it. */
export function errorText({ rows, overlayRows, ...table }: ErrorTable): TextTable {
  const schemes = rows.map(({ name, cells, summary }) => ({
    name: summary.status === 'failed' ? `${name} (broke down)` : name,
    cells,
  }));
  return { ...table, rows: [...schemes, ...overlayRows] };
}

/** Other codes' tables from coarse to fine, with each error and its observed order. */
export function orderTable(
  { case: problem, reference, tables }: Comparison,
  variables?: readonly string[],
  norm: keyof Norms = 'l1',
): TextTable {
  const series = tables.toSorted((a, b) => a.cells - b.cells);
  const shown = tabulated(problem, variables).filter(({ key }) =>
    series.some(({ errors }) => Object.hasOwn(errors, key)),
  );
  const columns = shown.flatMap((quantity) => [
    { label: quantityMeasure(quantity, norm).label },
    { label: joinLabels('order in ', quantity.label) },
  ]);
  return {
    caption: captionOf(problem, reference, 'Errors and orders'),
    corner: 'Table',
    columns: [{ label: 'cells' }, ...columns],
    rows: series.map(({ name, cells, errors, orders }) => {
      const figures = shown.flatMap(({ key }) => [
        written(errors[key]?.[norm], 5),
        orders[key]?.[norm]?.toFixed(2) ?? NO_VALUE,
      ]);
      return { name, cells: [String(cells), ...figures].map((text) => ({ text })) };
    }),
  };
}
