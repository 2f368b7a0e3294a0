/* The options of `wavefan figure` that say which plot it draws. */
import { Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { inField } from '../../src-solver/base/problems';
import type { Case } from '../../src-solver/case/case';
import { PLOT_MODES, type PlotMode, type PlotSpec } from '../../src-solver/case/figure/plot-spec';
import type {
  DissipationSpec,
  FigurePlot,
  FigureSettings,
} from '../../src-solver/case/figure/settings';
import { figureFor, pruned } from '../../src-solver/case/figure/stored';
import { checkSpec, defaultMode } from '../../src-solver/plots/build-plot';
import { splitQuantities } from '../../src-solver/plots/quantities';
import { layersOf } from '../../src-solver/plots/surface-plot';
import { defineSystem } from '../../src-solver/systems';
import { commaList, numberIn } from './options';

export interface PlotFlags {
  plot?: PlotMode;
  difference?: boolean;
  surfaces?: boolean;
  vars?: string[];
  times?: number[];
  scheme?: string;
  norm?: PlotSpec['norm'];
}

const WITHOUT_QUANTITIES = ['surfaces', 'entropy', 'waves', 'dissipation'];

export function takingPlotOptions(command: Command): Command {
  return command
    .addOption(new Option('--plot <KIND>', '(default: profiles)').choices(PLOT_MODES))
    .option(
      '--vars <LIST>',
      "a panel for each variable, named quantity or 'name=formula', or all (default: those that vary at first)",
      (text, earlier: string[] = []) => [...earlier, ...splitQuantities(text)],
    )
    .addOption(new Option('--difference', 'plot each scheme minus the reference').conflicts('plot'))
    .addOption(
      new Option('--surfaces', 'plot the bed and the top of each layer').conflicts([
        'vars',
        'difference',
        'plot',
      ]),
    )
    .option('--times <LIST>', 'one time, or several in one plot (default: the end)', (text) =>
      commaList(text).map(numberIn(0, Infinity)),
    )
    .option('--scheme <ID>', 'draw this scheme only')
    .addOption(new Option('--norm <NAME>', 'of --plot convergence').choices(['l1', 'l2', 'linf']));
}

function quantitiesIn(asked: readonly string[], problem: Case): readonly string[] {
  const variables = defineSystem(problem.system).variables.map(({ key }) => key);
  return asked.flatMap((text) => (text === 'all' && !variables.includes('all') ? variables : text));
}

function modeOf(
  flags: PlotFlags,
  figures: readonly FigureSettings[],
  problem: Case,
): FigurePlot['mode'] {
  const asked = flags.plot ?? (flags.surfaces && 'surfaces') ?? (flags.difference && 'difference');
  if (asked) return asked;
  const saved = figures.find(({ plot }) => plot?.mode !== 'study')?.plot?.mode;
  const usual = saved ?? defaultMode(problem);
  return flags.vars && WITHOUT_QUANTITIES.includes(usual) ? 'profiles' : usual;
}

/** The case's own figure, with the plot that the flags ask for. Refuses one that cannot be drawn. */
export function chosenFigure(
  flags: PlotFlags,
  figures: readonly FigureSettings[],
  problem: Case,
): FigureSettings & { plot: PlotSpec | DissipationSpec } {
  const mode = modeOf(flags, figures, problem);
  const saved = figureFor(figures, mode);
  if (saved.plot?.mode === 'dissipation') return { ...saved, plot: saved.plot };
  if (flags.vars && WITHOUT_QUANTITIES.includes(mode)) {
    throw new InputError({ field: '--vars', message: `The plot of ${mode} takes none.` });
  }
  if (mode === 'surfaces' && layersOf(problem).length === 0) {
    throw new InputError({ field: '--surfaces', message: 'This system has no layers on a bed.' });
  }
  const { vars, times, scheme, norm } = flags;
  const quantities = vars && quantitiesIn(vars, problem);
  const plot = { ...saved.plot, mode, ...pruned({ quantities, times, scheme, norm }) } as PlotSpec;
  const field = (flag: keyof PlotFlags): string => (flags[flag] ? `--${flag}` : 'figure.plot');
  inField(field('vars'), () => checkSpec({ ...plot, times: [], scheme: undefined }, problem));
  inField(field('times'), () => checkSpec({ ...plot, scheme: undefined }, problem));
  inField(field('scheme'), () => checkSpec(plot, problem));
  return { ...saved, plot };
}
