/* The few rows of a study that a reader wants first, for the terminal and the app. */
import { formatDigits, formatNumber } from '../../base/format';
import type { Label } from '../../base/label';
import { bestRun, errorOf, linesAlong, ordersAlong } from '../../study/analysis';
import type { Results } from '../../study/results';
import type { TextTable } from '../table-formats';
import { errorAxis, parameterLabels, seriesLooks } from './look';
import { capText, overshootOf } from './marks';
import { cellsAxis, refinesGrid, type StudyView } from './view';

/** With more combinations of the other values, only the best of them all is given. */
const MOST_LINES = 12;
const MOST_ROWS = 60;
const MOST_FAILURES = 5;

interface Finding {
  run: number;
  scheme: string;
  /** Under `headings`. */
  cells: string[];
  /** Why it is singled out, or why it failed. */
  note: string;
}

interface Findings {
  headings: Label[];
  rows: Finding[];
  /** How many rows were left off the end. */
  omitted: number;
}

/** The best ω of each scheme that has one, without and with the cap, and the baselines. */
function bestOmegas(results: Results, { metric, cap }: StudyView): Map<number, string> {
  const { plan } = results;
  const axis = plan.schemeKeys.indexOf('omega');
  const notes = new Map<number, string>();
  if (axis < 0) return notes;
  const lines = linesAlong(plan, axis);
  const ofSeries = (series: number): number[] =>
    lines.filter(([run]) => plan.seriesOf(run) === series).flat();
  const groups = lines.length <= MOST_LINES ? lines : [...plan.series.keys()].map(ofSeries);
  for (const runs of groups) {
    const best = bestRun(results, runs, metric);
    if (best === undefined) continue;
    if (plan.valuesOf(best)[axis] === undefined) {
      notes.set(best, runs.length > 1 ? 'best of the baseline' : 'baseline');
      continue;
    }
    const capped = bestRun(results, runs, metric, cap);
    if (capped === undefined) notes.set(best, `best ω; none has ${capText(cap)}`);
    else if (capped === best) notes.set(best, `best ω, also with ${capText(cap)}`);
    else notes.set(best, 'best ω').set(capped, `best ω with ${capText(cap)}`);
  }
  return notes;
}

const shown = (value: number, digits = 5): string =>
  Number.isNaN(value) ? '' : formatDigits(value, digits);

export function studyFindings(results: Results, view: StudyView): Findings {
  const { plan } = results;
  const { metric, kind } = view;
  const refined = refinesGrid(kind) ? cellsAxis(plan) : undefined;
  const orders = refined === undefined ? undefined : ordersAlong(results, refined, metric);
  const notes = orders ? new Map<number, string>() : bestOmegas(results, view);
  const all = refined === undefined ? results.runs() : linesAlong(plan, refined).flat();
  const runs =
    notes.size > 0
      ? [...notes.keys(), ...results.runs('failed').slice(0, MOST_FAILURES)]
      : all.filter((run) => results.has(run));

  const axes = [...plan.axes.keys()].filter((axis) => plan.schemeKeys[axis] !== 'flux');
  const [labels, looks] = [parameterLabels(plan), seriesLooks(plan)];
  const setting = (run: number, axis: number): string => {
    const value = plan.valuesOf(run)[axis] ?? '';
    return typeof value === 'number' ? formatNumber(value, 7) : String(value);
  };
  const order = (value: number): string => (Number.isNaN(value) ? '' : value.toFixed(2));
  return {
    headings: [
      ...axes.map((axis) => labels[axis]),
      errorAxis(plan, metric).label,
      ...(orders ? ['Order'] : []),
      view.cap.relative ? 'Overshoot (%)' : 'Overshoot',
      'Time (s)',
    ],
    omitted: Math.max(runs.length - MOST_ROWS, 0),
    rows: runs.slice(0, MOST_ROWS).map((run) => ({
      run,
      scheme: looks[plan.seriesOf(run)].name,
      cells: [
        ...axes.map((axis) => setting(run, axis)),
        shown(errorOf(results, metric, run)),
        ...(orders ? [order(orders[run])] : []),
        shown(overshootOf(results, view, run), 3),
        shown(results.value('seconds', run), 2),
      ],
      note: [notes.get(run), results.message(run)].filter(Boolean).join('. '),
    })),
  };
}

/** The findings as a table to export. */
export function findingsText(results: Results, view: StudyView): TextTable {
  const { headings, rows, omitted } = studyFindings(results, view);
  const hasNotes = rows.some(({ note }) => note);
  const extent = omitted > 0 ? `, the first ${rows.length} of ${rows.length + omitted} runs` : '';
  return {
    caption: `${results.plan.case.name}${extent}`,
    corner: 'Scheme',
    columns: [
      ...headings.map((label) => ({ label })),
      ...(hasNotes ? [{ label: 'Note', isText: true }] : []),
    ],
    rows: rows.map(({ scheme, cells, note }) => ({
      name: scheme,
      cells: [...cells, ...(hasNotes ? [note] : [])].map((text) => ({ text })),
    })),
  };
}
