import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { inField } from '../../src-solver/base/problems';
import { ownFluxWarnings } from '../../src-solver/case/own-flux-warnings';
import { DEFAULTS } from '../../src-solver/case/defaults';
import {
  PAPER_SETTING,
  dissipationPlot,
  type FaceSetting,
} from '../../src-solver/plots/dissipation-plot';
import { designedScheme, verdictsOn } from '../../src-solver/plots/flux-verdicts';
import { PAPER_FLUXES } from '../../src-solver/schemes/fluxes';
import { coefficientsOf } from '../../src-solver/schemes/typed-dissipation';
import { figureOptions, takingFigureOptions, type FigureFlags } from './figure-options';
import { chosenFrom, commaList, numberIn } from './options';
import { alignColumns, complain, print } from './terminal';
import { writeFigure } from './write-figure';

interface Flags extends FigureFlags {
  omega?: number[];
  left: number;
  right: number;
  fluxes?: string[];
  custom?: string;
  perFlux?: boolean;
  shading: boolean;
}

/** Says where a flux of one's own is sound, and gives it as a scheme for a case. */
function describeCustom(dissipation: string[], face: FaceSetting): void {
  const { omega, left, right } = face;
  print(`For ω = ${omega}, νL = ${left} and νR = ${right}:`);
  print(
    alignColumns(verdictsOn(dissipation, face).map(({ title, where }) => [`  ${title}`, where])),
  );
  print(`  As a scheme: ${JSON.stringify(designedScheme(dissipation, omega))}`);
  const method = { dissipation, omega, reconstruction: 'none' } as const;
  for (const { message } of ownFluxWarnings(method, DEFAULTS.stepper, DEFAULTS.cfl))
    complain('warning', message);
}

async function dissipation(flags: Flags): Promise<void> {
  const { omega = [PAPER_SETTING.omega], left, right, shading, custom } = flags;
  if (left > right) {
    throw new InputError({
      field: '--left',
      message: `It must not exceed --right, which is ${right}.`,
    });
  }
  if (flags.perFlux && omega.length > 1) {
    throw new InputError({ field: '--per-flux', message: 'It takes only one --omega.' });
  }
  const own = custom !== undefined && inField('--custom', () => coefficientsOf(custom));
  const settings = omega.map((value) => ({ omega: value, left, right }));
  const plot = dissipationPlot({
    settings,
    custom,
    fluxes: chosenFrom(PAPER_FLUXES, flags.fluxes ?? PAPER_FLUXES, '--fluxes'),
    panelPerFlux: flags.perFlux,
    shadeStable: shading,
    shadeMonotone: shading,
  });
  await writeFigure(flags.out, plot, figureOptions(flags, plot.panels.length));
  if (own) for (const face of settings) describeCustom(own, face);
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
    .option(
      '--custom <FORMULA>',
      'add a d(ν) of your own: a polynomial in nu, with nuL, nuR, omega',
    )
    .option('--per-flux', 'give each flux its own panel')
    .option('--no-shading', 'leave out the stable and the monotone region');
  takingFigureOptions(command).action(dissipation);
}
