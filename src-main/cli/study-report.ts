/* What sweep, merge and converge print and plot once a study is done. */
import { type Command, Option } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { plainText } from '../../src-solver/base/label';
import { formatCount } from '../../src-solver/base/wording';
import { studyCaveats } from '../../src-solver/plots/study/caveats';
import { findingsText, studyFindings } from '../../src-solver/plots/study/findings';
import { studyPlot } from '../../src-solver/plots/study/plot';
import {
  defaultView,
  plotKindsOf,
  STUDY_PLOTS,
  type StudyPlotKind,
  type StudyView,
} from '../../src-solver/plots/study/view';
import { formatTable, type TableFormat } from '../../src-solver/plots/table-formats';
import type { OvershootCap } from '../../src-solver/study/analysis';
import { type Norm, NORMS } from '../../src-solver/study/measures';
import type { Plan } from '../../src-solver/study/plan';
import { Results } from '../../src-solver/study/results';
import type { Study } from '../../src-solver/study/study';
import { figureFile, figureOptions, takingFigureStyle, type FigureFlags } from './figure-options';
import { chosenFrom, numberIn, repeated, tableOption } from './options';
import { alignColumns, complain, EXIT, print, printable } from './terminal';

export interface ReportOptions extends Omit<FigureFlags, 'out'> {
  var?: string;
  norm: Norm;
  maxOvershoot?: OvershootCap;
  plot?: string[];
  plotKind?: StudyPlotKind;
  table?: TableFormat;
}

function parseCap(text: string): OvershootCap {
  const relative = text.trim().endsWith('%');
  const value = numberIn(0, Infinity)(text.replace(/%\s*$/, ''));
  return { value: relative ? value / 100 : value, relative };
}

export function reportingStudy(command: Command): Command {
  command
    .option('--var <NAME>', 'the variable whose error is printed and plotted')
    .addOption(new Option('--norm <NORM>', 'the norm of that error').choices(NORMS).default('l1'))
    .addOption(tableOption())
    .option('--max-overshoot <CAP>', 'for the best ω: 0.01, or 1% of the range (default)', parseCap)
    .option(
      '--plot <FILE>',
      'draw the study as .png, .svg or .pdf (repeatable)',
      (path, earlier?: string[]) => repeated(figureFile(path), earlier),
    )
    .addOption(
      new Option('--plot-kind <KIND>', 'what to draw (default: what suits the study)').choices(
        Object.keys(STUDY_PLOTS),
      ),
    );
  return takingFigureStyle(command);
}

/** Call it before the study runs, so that a slip in an option costs no time. */
export function chooseView(plan: Plan, options: ReportOptions): StudyView {
  const { metric, cap, held, kind: usual } = defaultView(plan);
  const keys = plan.variables.map(({ key }) => key);
  const [variable] = chosenFrom(keys, [options.var ?? metric.variable], '--var');
  const { norm, plotKind: kind = usual, maxOvershoot = cap, plot: files = [] } = options;
  const kinds = plotKindsOf(plan);
  if (!kinds.includes(kind)) {
    const message = `This study has no ${kind} plot. Choose from ${kinds.join(', ')}.`;
    throw new InputError({ field: '--plot-kind', message });
  }
  const view = { kind, metric: { variable, norm }, cap: maxOvershoot, held };
  for (const out of files) {
    figureOptions({ ...options, out }, studyPlot(new Results(plan), view).plot.panels.length);
  }
  return view;
}

export function printFindings({ results }: Study, view: StudyView, format?: TableFormat): void {
  if (format) return print(formatTable(findingsText(results, view), format).trimEnd());
  const { headings, rows, omitted } = studyFindings(results, view);
  const numbers = alignColumns(
    [
      ['Scheme', ...headings.map(plainText)],
      ...rows.map(({ scheme, cells }) => [scheme, ...cells]),
    ],
    1,
  ).split('\n');
  const notes = ['', ...rows.map(({ note }) => printable(note))];
  const width = numbers[0].length;
  print(numbers.map((line, i) => `${line.padEnd(width)}  ${notes[i]}`.trimEnd()).join('\n'));
  if (omitted > 0) print(`… and ${formatCount(omitted)} more runs`);
}

/** The caveats, the plots and the exit code. */
export async function concludeStudy(
  study: Study,
  view: StudyView,
  options: ReportOptions,
): Promise<void> {
  for (const caveat of studyCaveats(study)) complain('warning', caveat);
  if (study.results.failed > 0) process.exitCode = EXIT.breakdown;
  for (const out of options.plot ?? []) {
    const { writeFigure } = await import('./write-figure');
    const { plot } = studyPlot(study.results, view);
    await writeFigure(out, plot, figureOptions({ ...options, out }, plot.panels.length));
  }
}
