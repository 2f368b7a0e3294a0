import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { PAPER_SETTING, dissipationPlot } from '../../src-solver/plots/dissipation-plot';
import { PAPER_FLUXES } from '../../src-solver/schemes/fluxes';
import { figureOptions, takingFigureOptions, type FigureFlags } from './figure-options';
import { chosenFrom, commaList, numberIn } from './options';
import { writeFigure } from './write-figure';

interface Flags extends FigureFlags {
  omega?: number[];
  left: number;
  right: number;
  fluxes?: string[];
  perFlux?: boolean;
  shading: boolean;
}

async function dissipation(flags: Flags): Promise<void> {
  const { omega = [PAPER_SETTING.omega], left, right, shading } = flags;
  if (left > right) {
    throw new InputError({
      field: '--left',
      message: `It must not exceed --right, which is ${right}.`,
    });
  }
  if (flags.perFlux && omega.length > 1) {
    throw new InputError({ field: '--per-flux', message: 'It takes only one --omega.' });
  }
  const plot = dissipationPlot({
    settings: omega.map((value) => ({ omega: value, left, right })),
    fluxes: chosenFrom(PAPER_FLUXES, flags.fluxes ?? PAPER_FLUXES, '--fluxes'),
    panelPerFlux: flags.perFlux,
    shadeStable: shading,
    shadeMonotone: shading,
  });
  await writeFigure(flags.out, plot, figureOptions(flags, plot.panels.length));
}

export function define(command: Command): void {
  const { omega, left, right } = PAPER_SETTING;
  const omegas = (text: string, earlier: number[] = []): number[] => [
    ...earlier,
    numberIn(0, 1)(text),
  ];
  command
    .option('--omega <W>', `give it again for another panel (default: ${omega})`, omegas)
    .option('--left <NU>', "the face's least Courant number", numberIn(-1, 1), left)
    .option('--right <NU>', "the face's greatest Courant number", numberIn(-1, 1), right)
    .option('--fluxes <LIST>', '(default: all)', commaList)
    .option('--per-flux', 'give each flux its own panel')
    .option('--no-shading', 'leave out the stable and the monotone region');
  takingFigureOptions(command).action(dissipation);
}
