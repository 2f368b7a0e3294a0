import { basename, dirname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import type { Case } from '../../src-solver/case/case';
import {
  leadingVariables,
  resultPlot,
  solutionPlot,
  type Overlay,
} from '../../src-solver/plots/solution-plot';
import { layersOf, surfacePlot } from '../../src-solver/plots/surface-plot';
import { defineSystem } from '../../src-solver/systems';
import { makeFolder } from '../files/write';
import { figureOptions, takingFigureOptions, type FigureFlags } from './figure-options';
import { loadCase } from './load-case';
import { chosenFrom, commaList, repeated } from './options';
import { loadOverlay, solve, takingSolveOptions, type SolveOptions } from './solve';
import { complain } from './terminal';
import { checkHeight, writeFigure } from './write-figure';

interface Flags extends FigureFlags, SolveOptions {
  vars?: string[];
  difference?: boolean;
  surfaces?: boolean;
  overlay?: string[];
  overlayName?: string[];
}

function variablesOf(problem: Case, asked?: readonly string[]): string[] {
  if (!asked) return leadingVariables(problem);
  const keys = defineSystem(problem.system).variables.map(({ key }) => key);
  return asked.join() === 'all' && !keys.includes('all') ? keys : chosenFrom(keys, asked, '--vars');
}

async function figure(source: string, flags: Flags): Promise<void> {
  const { case: problem } = await loadCase(source, flags.set);
  const variables = flags.surfaces ? layersOf(problem) : variablesOf(problem, flags.vars);
  if (variables.length === 0) {
    throw new InputError({ field: '--surfaces', message: 'This system has no layers on a bed.' });
  }
  const options = figureOptions(flags, flags.surfaces ? 1 : variables.length);
  const panels = variables.slice(0, flags.surfaces ? 1 : undefined);
  const bare = solutionPlot(problem, { time: 0, runs: [] }, { variables: panels });
  await checkHeight(flags.out, bare, { ...options, inset: undefined });
  const overlays: Overlay[] = [];
  for (const [i, path] of (flags.overlay ?? []).entries()) {
    const overlay = await loadOverlay(path, problem);
    overlays.push({ ...overlay, name: flags.overlayName?.[i] ?? overlay.name });
  }

  await makeFolder(dirname(flags.out));
  const result = await solve(problem, { ...flags, history: false });
  const { kind, ranks, note } = result.reference;
  if (flags.difference && kind === 'none') {
    throw new InputError({
      field: '--difference',
      message: `It needs a reference, such as --reference fine. ${note}`,
    });
  }
  if (kind !== 'exact' || !ranks) complain('note', note);
  for (const { id, repairedFaces } of result.runs.map((run) => run.summary)) {
    if (repairedFaces > 0)
      complain('note', `${id}: faces repaired by the safeguard: ${repairedFaces}.`);
  }
  const referenceName = kind === 'file' ? basename(flags.reference ?? '') : undefined;
  const view = { variables, overlays, difference: flags.difference, referenceName };
  const plot = resultPlot(result, view);
  await writeFigure(flags.out, flags.surfaces ? surfacePlot(problem, plot) : plot, options);
}

export function define(command: Command): void {
  takingSolveOptions(command)
    .option(
      '--vars <LIST>',
      'a panel for each, or all (default: those that vary at first)',
      commaList,
    )
    .option('--difference', 'plot each scheme minus the reference')
    .addOption(
      new Option('--surfaces', 'plot the bed and the top of each layer').conflicts([
        'vars',
        'difference',
      ]),
    )
    .option('--overlay <FILE>', 'also draw a table of results (repeatable)', repeated)
    .option(
      '--overlay-name <TEXT>',
      'what the legend calls the next overlay (repeatable)',
      repeated,
    );
  takingFigureOptions(command).action(figure);
}
