/* The options of every command that draws. */
import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import {
  DEFAULT_STYLE,
  RANGES,
  checkPixels,
  parseLength,
  type AxisOptions,
  type FigureOptions,
  type FigureStyle,
} from '../../src-solver/figure/export/options';
import { LEGEND_PLACES } from '../../src-solver/figure/layout/page';
import { parseNumber } from '../../src-solver/formula';
import { count, numberIn, parsedBy, repeated } from './options';

const FORMATS = ['png', 'svg', 'pdf', 'csv'] as const;

type Limits = Pick<AxisOptions, 'min' | 'max'>;

export interface FigureFlags extends Partial<FigureStyle> {
  out: string;
  columns?: number;
  title?: string[];
  xlabel?: string;
  ylabel?: string[];
  xlim?: Limits;
  ylim?: Limits[];
  inset?: Required<Limits>;
  insetPanel?: number;
}

export function formatOf(path: string): (typeof FORMATS)[number] {
  const format = FORMATS.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (format) return format;
  throw new InputError({ message: `The name must end in .png, .svg, .pdf or .csv.` });
}

const limits = parsedBy((text): Limits => {
  const parts = text.split(':');
  const [min, max] = parts.map((part) => (part.trim() ? parseNumber(part) : undefined));
  if (parts.length === 2 && (min ?? -Infinity) < (max ?? Infinity)) return { min, max };
  throw new InputError({ message: 'Write it like -1:2.5, with the lower limit first.' });
});

function bothLimits(text: string): Required<Limits> {
  const { min, max } = limits(text);
  if (min !== undefined && max !== undefined) return { min, max };
  throw new InvalidArgumentError('Give both limits, like 0.5:1.5.');
}

export const figureFile = parsedBy((path) => formatOf(path) && path);

export function takingFigureOptions(command: Command): Command {
  const description = 'a .png, .svg or .pdf, or a .csv of the plotted numbers';
  return takingFigureStyle(command.requiredOption('--out <FILE>', description, figureFile));
}

export function takingFigureStyle(command: Command): Command {
  const { width, dpi, fontSize, lineWidth, legend } = DEFAULT_STYLE;
  return command
    .optionsGroup('Figure:')
    .option('--width <LENGTH>', `in mm, cm, in or pt (default: ${width}mm)`, parsedBy(parseLength))
    .option('--height <LENGTH>', '(default: what suits the panels)', parsedBy(parseLength))
    .option('--dpi <N>', 'the resolution of a PNG', numberIn(...RANGES.dpi), dpi)
    .option('--font-size <PT>', 'in points', numberIn(...RANGES.fontSize), fontSize)
    .option('--line-width <PT>', 'in points', numberIn(...RANGES.lineWidth), lineWidth)
    .addOption(
      new Option('--legend <PLACE>', 'where it stands').choices(LEGEND_PLACES).default(legend),
    )
    .option('--columns <N>', 'panels side by side', count)
    .option('--markers', 'put markers on the lines')
    .option('--greyscale', 'use no colour')
    .option('--grid-lines', 'draw a light grid')
    .option('--letters', 'letter the panels (a), (b), …')
    .option('--title <TEXT>', 'of the next panel (repeatable)', repeated)
    .option('--xlabel <TEXT>', 'with *italics*, sub_{scripts} and super^{scripts}')
    .option('--ylabel <TEXT>', 'of the next panel (repeatable)', repeated)
    .option('--xlim <FROM:TO>', 'either may be left out', limits)
    .option(
      '--ylim <FROM:TO>',
      'of the next panel (repeatable)',
      (text, earlier: Limits[] = []) => [...earlier, limits(text)],
    )
    .option('--inset <FROM:TO>', 'enlarge this range of x in an inset', bothLimits)
    .option('--inset-panel <N>', 'the panel of the inset, from 1 (default: 1)', count);
}

/** Refuses what cannot be drawn, so call it before any long work. */
export function figureOptions(flags: FigureFlags, panelCount: number): FigureOptions {
  const { title = [], ylabel = [], ylim = [], inset, insetPanel = 1 } = flags;
  const reached = {
    title: title.length,
    ylabel: ylabel.length,
    ylim: ylim.length,
    'inset-panel': insetPanel,
  };
  for (const [flag, panel] of Object.entries(reached)) {
    if (panel <= panelCount) continue;
    throw new InputError({
      field: `--${flag}`,
      message: `There is no panel ${panel}: the figure has ${panelCount}.`,
    });
  }
  const options = {
    ...DEFAULT_STYLE,
    ...flags,
    inset: inset && { panel: insetPanel - 1, from: inset.min, to: inset.max },
    panels: Array.from({ length: panelCount }, (_, i) => ({
      title: title[i],
      x: { label: flags.xlabel, ...flags.xlim },
      y: { label: ylabel[i], ...ylim[i] },
    })),
  };
  if (formatOf(flags.out) === 'png') checkPixels(options);
  return options;
}
