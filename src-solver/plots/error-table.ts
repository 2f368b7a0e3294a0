import { formatDigits } from '../base/format';
import { italic, joinLabels, quantityLabel, type Label } from '../base/label';
import type { Quantity } from '../base/quantity';
import type { CaseResult, Norms, RunSummary } from '../run/result';
import { defineSystem } from '../systems';
import { schemeLooks, type SchemeLook } from './scheme-look';

export const NORMS = { l1: 'L1', l2: 'L2', linf: 'L∞' } satisfies Record<keyof Norms, string>;

/** What the column of a variable holds: a norm of its error, or its total variation. */
export type MeasureName = keyof Norms | 'variation';

interface TableOptions {
  variables?: readonly string[];
  measure?: MeasureName;
  /** Adds a column for conservation. */
  drift?: boolean;
}

interface ErrorColumn {
  /** In ASCII, for a terminal. */
  heading: string;
  label: Label;
  explanation: string;
  isError: boolean;
}

interface ErrorRow extends SchemeLook {
  summary: RunSummary;
  /** One for each column. `best` marks the least error, where the reference can rank schemes. */
  cells: { text: string; best: boolean }[];
}

export interface ErrorTable {
  columns: ErrorColumn[];
  rows: ErrorRow[];
}

interface Measure extends Omit<ErrorColumn, 'isError'> {
  digits: number;
  of(run: RunSummary): number | undefined;
}

const NO_VALUE = '–';

function count(heading: string, explanation: string, of: Measure['of']): Measure {
  return { heading, label: heading, explanation, digits: 0, of };
}

function variableMeasure(variable: Quantity, measure: MeasureName): Measure {
  const { key, title } = variable;
  const isVariation = measure === 'variation';
  return {
    heading: key,
    label: joinLabels(`${isVariation ? 'TV' : NORMS[measure]} `, quantityLabel(variable)),
    explanation: `${isVariation ? 'Total variation' : `${NORMS[measure]} error`}: ${title}`,
    digits: 5,
    of: (run) => (isVariation ? run.totalVariation[key] : run.errors[key]?.[measure]),
  };
}

const DRIFT: Measure = {
  heading: 'drift',
  label: 'drift',
  explanation: 'Conservation: the largest relative change of a total, corrected for the ends',
  digits: 2,
  of: (run) => Math.max(0, ...Object.values(run.conservation).map(Math.abs)),
};

const HALVED = count(
  'halved',
  'Steps that the safeguard redid with a shorter Δt',
  (run) => run.halvedSteps,
);

function runMeasures(runs: RunSummary[], variables: string[], drift?: boolean): Measure[] {
  const overshoot = (run: RunSummary): number | undefined => {
    const known = variables.flatMap((key) => run.overshoot[key] ?? []);
    return known.length > 0 ? Math.max(...known) : undefined;
  };
  return [
    {
      heading: 'overshoot',
      label: 'overshoot',
      explanation:
        'The tallest crest or trough, in these variables, that the reference does not have',
      digits: 3,
      of: overshoot,
    },
    ...(drift ? [DRIFT] : []),
    {
      heading: 'entropy change',
      label: ['Δ', italic('S')],
      explanation: 'The change of the total entropy, corrected for what crosses the ends',
      digits: 4,
      of: (run) => (run.status === 'finished' ? run.entropyChange : undefined),
    },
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

/** A row for each scheme, with the errors in those of the variables that the reference has. */
export function errorTable(
  { case: problem, reference, runs }: CaseResult,
  { variables, measure: name = 'l1', drift }: TableOptions = {},
): ErrorTable {
  const summaries = runs.map((run) => run.summary);
  const shown = defineSystem(problem.system).variables.filter(
    ({ key }) => variables?.includes(key) ?? true,
  );
  const errors = shown
    .map((variable) => variableMeasure(variable, name))
    .filter(({ of }) => summaries.some((run) => of(run) !== undefined));
  const keys = shown.map(({ key }) => key);
  const measures = [...errors, ...runMeasures(summaries, keys, drift)];
  const mayRank = reference.ranks && name !== 'variation';
  const columns = measures.map((measure) => {
    const values = summaries.map(measure.of);
    const known = values.filter((value) => value !== undefined);
    const [least, most] = [Math.min(...known), Math.max(...known)].map((v) =>
      written(v, measure.digits),
    );
    const ranks = errors.includes(measure) && mayRank && least !== most;
    return values
      .map((value) => written(value, measure.digits))
      .map((text) => ({ text, best: ranks && text === least }));
  });
  return {
    columns: measures.map(({ heading, label, explanation }, i) => ({
      heading,
      label,
      explanation,
      isError: i < errors.length,
    })),
    rows: schemeLooks(problem.schemes).map((look, i) => ({
      ...look,
      summary: summaries[i],
      cells: columns.map((cells) => cells[i]),
    })),
  };
}
