import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { hasExtensionOf } from '../../src-solver/base/file-kinds';
import type { Case } from '../../src-solver/case/case';
import type { FigurePlot } from '../../src-solver/case/figure/settings';
import { figuresIn, tablesIn, type Tables } from '../../src-solver/case/figure/stored';
import { ANIMATION, canAnimate, momentsOf } from '../../src-solver/figure/export/animation';
import { buildPlot, frameTimesOf, withOutputs } from '../../src-solver/plots/build-plot';
import { dissipationPlot } from '../../src-solver/plots/dissipation-plot';
import { replayTimes } from '../../src-solver/run/frame';
import { checkOutputs } from '../files/check-outputs';
import {
  figureFile,
  figureOptions,
  takingFigureStyle,
  type FigureFlags,
  type OptionsFor,
} from './figure-options';
import { startingFrom, takingInitialTable, type InitialTableOptions } from './initial-table';
import { loadCase } from './load-case';
import { numberIn, repeated } from './options';
import { sketchOf, solveForPlot } from './plot-data';
import { chosenFigure, takingPlotOptions, type PlotFlags } from './plot-options';
import { loadOverlay, loadReference, takingSolveOptions, type SolveOptions } from './solve';
import { complain } from './terminal';
import { checkFigure, checkTypedLabels, writeAnimation, writeFigure } from './write-figure';

interface Flags extends FigureFlags, PlotFlags, SolveOptions, InitialTableOptions {
  overlay?: string[];
  overlayName?: string[];
  animate?: boolean;
  frames: number;
  seconds: number;
}

/** The saved tables, and those of the flags. One with the name of a saved one takes its place. */
async function tablesOf(flags: Flags, saved: Tables, problem: Case): Promise<Tables> {
  const overlays = [...saved.overlays];
  for (const [i, path] of (flags.overlay ?? []).entries()) {
    const overlay = await loadOverlay(path, problem, flags.map);
    const name = flags.overlayName?.[i] ?? overlay.name;
    const older = saved.overlays.findIndex((other) => other.name === name);
    if (older < 0) overlays.push({ ...overlay, name });
    else overlays[older] = { ...overlay, name, style: overlays[older].style };
  }
  return { overlays, reference: (await loadReference(flags, problem)) ?? saved.reference };
}

function wantsAnimation({ animate, out }: Flags, spec: FigurePlot): boolean {
  if (!animate && !hasExtensionOf('gif', out)) return false;
  const refuse = (message: string): never => {
    throw new InputError({ field: animate ? '--animate' : '--out', message });
  };
  if (!hasExtensionOf('gif', out) && !hasExtensionOf('pdf', out))
    refuse('It writes a .gif or a .pdf.');
  return (
    canAnimate(spec) || refuse('Only profiles, surfaces, differences and the phase plane move.')
  );
}

async function figure(source: string, flags: Flags): Promise<void> {
  const {
    document,
    case: loaded,
    note,
  } = await startingFrom(await loadCase(source, flags.set), flags);
  // A PNG may be drawn again in place, as the new one carries all that the old one did.
  const isRedrawn = hasExtensionOf('png', flags.out) && hasExtensionOf('png', source);
  await checkOutputs(
    [flags.out],
    [isRedrawn ? undefined : source, flags.from, flags.reference, ...(flags.overlay ?? [])],
  );
  await checkTypedLabels(flags);
  const { plot: spec, ...saved } = chosenFigure(flags, figuresIn(document.figure), loaded);
  const optionsFor: OptionsFor = (plot) => figureOptions(flags, plot.panels.length, saved)(plot);
  const isAnimation = wantsAnimation(flags, spec);
  if (spec.mode === 'dissipation') return writeFigure(flags.out, dissipationPlot(spec), optionsFor);

  const problem = withOutputs(loaded, flags.times ?? []);
  const tables = await tablesOf(flags, tablesIn(document.figure), problem);
  const sketch = sketchOf(isAnimation ? { ...spec, times: undefined } : spec, problem, tables);
  if (sketch) await checkFigure(flags.out, sketch, optionsFor(sketch));

  if (note) complain('note', note);
  const needs = {
    times: isAnimation
      ? replayTimes(problem, Math.round(flags.frames))
      : frameTimesOf(spec, problem),
    isReplay: isAnimation || (spec.mode === 'xt' && !hasExtensionOf('csv', flags.out)),
    history: spec.mode === 'entropy',
  };
  const data = await solveForPlot(problem, tables, needs, flags);
  if (spec.mode === 'difference' && data.result?.reference.kind === 'none') {
    throw new InputError({
      field: '--difference',
      message: 'It needs a reference, such as --reference fine.',
    });
  }
  if (isAnimation)
    return writeAnimation(flags.out, momentsOf(spec, data), optionsFor, flags.seconds);
  const plot = buildPlot(spec, data);
  if (typeof plot === 'string') throw new InputError({ message: plot });
  await writeFigure(flags.out, plot, optionsFor, tables);
}

export function define(command: Command): void {
  const { frames, mostFrames, seconds, mostSeconds } = ANIMATION;
  takingPlotOptions(takingInitialTable(takingSolveOptions(command)))
    .option('--overlay <FILE>', 'also draw a table of results (repeatable)', repeated)
    .option(
      '--overlay-name <TEXT>',
      'what the legend calls the next overlay (repeatable)',
      repeated,
    )
    .requiredOption(
      '--out <FILE>',
      'a .png, .svg or .pdf, a .csv of the plotted numbers, or a .gif of the replay',
      (path) => (hasExtensionOf('gif', path) ? path : figureFile(path)),
    )
    .option('--animate', 'draw the replay, in a .pdf as a page for each frame')
    .option('--frames <N>', 'of the replay', numberIn(2, mostFrames), frames)
    .option('--seconds <S>', 'how long a .gif plays', numberIn(1, mostSeconds), seconds);
  takingFigureStyle(command).action(figure);
}
