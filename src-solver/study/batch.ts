/* What a worker does for a study. All that runs can share is done once for a batch. */
import { describeProblem, type Problem } from '../base/errors';
import { rangeOf } from '../base/extremes';
import { collect } from '../base/problems';
import type { Case, Scheme } from '../case/case';
import { buildGrid } from '../case/grid';
import { type CaseDocument, parseCase } from '../case/schema';
import { findReference, sampleReference } from '../run/reference';
import { noReference } from '../run/reference/none';
import type { Reference } from '../run/result';
import { measureNames, type PackedEntry, writeMeasures } from './measures';
import type { StudySpec } from './plan';
import { namedProfile, type ReferenceChoice } from './reference-choice';
import { ReusedSimulation } from './reused-simulation';
import { retimed, warmUp } from './timing';

/** What the runs of one problem are measured against. */
export interface Yardstick {
  reference: Reference;
  /** The reference's greatest value less its least, by variable. */
  ranges: Record<string, number>;
}

interface BatchJob extends Yardstick {
  document: CaseDocument;
  variables: string[];
  runs: { run: number; scheme: Scheme }[];
  /** After this long the worker answers with the runs that it has done. */
  seconds: number;
  /** Whether short runs are repeated to time them well. */
  retimes: boolean;
}

const NO_REFERENCE = noReference('No errors were measured.');

interface ReferenceJob {
  document: CaseDocument;
  /** The finest grid that will be measured against it. */
  cells: number;
  choice: ReferenceChoice;
  fineScheme?: StudySpec['fineScheme'];
}

function chooseReference(problem: Case, { choice, fineScheme: scheme }: ReferenceJob): Reference {
  if (choice === 'none') return NO_REFERENCE;
  if (typeof choice === 'object') return findReference(problem, namedProfile(choice));
  const exact = choice === 'auto' ? findReference(problem, undefined, { scheme }) : NO_REFERENCE;
  return exact.kind === 'none' ? findReference(problem, 'fine', { scheme }) : exact;
}

export function studyReference(job: ReferenceJob): Yardstick {
  // A problem that is no valid case is reported by the rows of its runs.
  const yardstick = collect([], () => findYardstick(parseCase(job.document), job));
  return yardstick ?? { reference: NO_REFERENCE, ranges: {} };
}

function findYardstick(checked: Case, job: ReferenceJob): Yardstick {
  const { cells } = job;
  const { faces, centres } = buildGrid(checked.grid, cells);
  const grid = 'faces' in checked.grid ? { faces: [...faces] } : { ...checked.grid, cells };
  const problem = { ...checked, grid, schemes: [] };
  const reference = chooseReference(problem, job);
  const sampled = Object.entries(
    sampleReference(problem, reference, centres, problem.time.end) ?? {},
  );
  const ranges = Object.fromEntries(sampled.map(([key, values]) => [key, rangeOf(values)]));
  return { reference, ranges };
}

/** Does at least the first run. A run that breaks down or cannot start is a row like any other. */
export function studyBatch(job: BatchJob): { packed: PackedEntry; seconds: number } {
  const { document, reference, ranges, variables } = job;
  const refusals: Problem[] = [];
  const problem = collect(refusals, () => parseCase(document));
  if (problem) collect([], () => job.runs.forEach(({ scheme }) => warmUp(problem, scheme)));

  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const width = measureNames(variables).length;
  const numbers = new Float64Array(width * job.runs.length).fill(NaN);
  const rows: PackedEntry['rows'] = [];
  const simulation = problem && new ReusedSimulation(problem, reference, job.runs.length > 1);
  for (const { run, scheme } of job.runs) {
    const faults = [...refusals];
    const summary = collect(faults, () => simulation?.run(scheme));
    if (problem && summary) {
      if (job.retimes) summary.seconds = retimed(problem, scheme, summary.seconds);
      writeMeasures(numbers.subarray(width * rows.length), summary, variables, ranges);
    }
    const remarks = summary?.warnings ?? faults.map(describeProblem);
    const message = summary?.message ?? (remarks.join(' ') || undefined);
    rows.push({ run, status: summary?.status ?? 'failed', message });
    if (elapsed() > job.seconds) break;
  }
  simulation?.dispose();
  const { kind, note, ranks } = reference;
  const filled = numbers.subarray(0, width * rows.length);
  return {
    packed: { reference: { kind, note, ranks }, rows, numbers: filled },
    seconds: elapsed(),
  };
}
