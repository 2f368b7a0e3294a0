/* The options of every command that draws. */
import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { hasExtensionOf } from '../../src-solver/base/file-kinds';
import {
  CORNERS,
  DEFAULT_STYLE,
  FONTS,
  LEGEND_PLACES,
  RANGES,
  type AxisSettings,
  type Corner,
  type FigureSettings,
  type FigureStyle,
} from '../../src-solver/case/figure/settings';
import { merged, pruned, styleOf } from '../../src-solver/case/figure/stored';
import {
  checkPixels,
  parseLength,
  type FigureOptions,
} from '../../src-solver/figure/export/options';
import { entryKeys, panelKeys } from '../../src-solver/figure/layout/keys';
import { parseNumber } from '../../src-solver/formula';
import type { Plot } from '../../src-solver/plots/plot';
import { curveChange, type CurveChange } from './curve-option';
import { chosenFrom, commaList, count, numberIn, parsedBy, repeated } from './options';

const FORMATS = ['png', 'svg', 'pdf', 'csv'] as const;
const SWITCHES = {
  markers: 'put markers on the lines',
  'cell-markers': 'draw each scheme as one marker a cell, with no line',
  greyscale: 'use no colour',
  'grid-lines': 'draw a light grid',
  'minor-ticks': 'put small ticks between the numbered ones',
  letters: 'letter the panels (a), (b), …',
};

type Limits = Pick<AxisSettings, 'min' | 'max'>;

export interface FigureFlags extends Partial<FigureStyle> {
  out: string;
  columns?: number;
  title?: string[];
  xlabel?: string;
  ylabel?: string[];
  clabel?: string;
  xlim?: Limits;
  ylim?: Limits[];
  clim?: Limits;
  log?: string[];
  curve?: CurveChange[];
  hide?: string[];
  inset?: Required<Limits>;
  insetPanel?: number;
  insetCorner?: Corner;
  insetLines?: boolean;
}

/** Flags go by the order of the panels, and settings by keys that only the plot knows. */
export type OptionsFor = (plot: Plot) => FigureOptions;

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

/** None has a default here, as one would override a saved figure. */
export function takingFigureStyle(command: Command): Command {
  const { width, dpi, font, fontSize, lineWidth, legend } = DEFAULT_STYLE;
  command
    .optionsGroup('Figure:')
    .option('--width <LENGTH>', `in mm, cm, in or pt (default: ${width}mm)`, parsedBy(parseLength))
    .option('--height <LENGTH>', '(default: what suits the panels)', parsedBy(parseLength))
    .option('--dpi <N>', `the resolution of a PNG (default: ${dpi})`, numberIn(...RANGES.dpi))
    .addOption(new Option('--font <NAME>', `of text and TeX (default: ${font})`).choices(FONTS))
    .option('--font-size <PT>', `in points (default: ${fontSize})`, numberIn(...RANGES.fontSize))
    .option('--line-width <PT>', `in points (default: ${lineWidth})`, numberIn(...RANGES.lineWidth))
    .addOption(new Option('--legend <PLACE>', `(default: ${legend})`).choices(LEGEND_PLACES))
    .option('--columns <N>', 'panels side by side', count);
  for (const [name, description] of Object.entries(SWITCHES)) {
    command.option(`--${name}`, description).addOption(new Option(`--no-${name}`).hideHelp());
  }
  return command
    .option('--title <TEXT>', 'of the next panel (repeatable)', repeated)
    .option('--xlabel <TEXT>', 'with $TeX$, *italics*, sub_{scripts} and super^{scripts}')
    .option('--ylabel <TEXT>', 'of the next panel (repeatable)', repeated)
    .option('--clabel <TEXT>', 'of the colour bar')
    .option('--xlim <FROM:TO>', 'either may be left out', limits)
    .option(
      '--ylim <FROM:TO>',
      'of the next panel (repeatable)',
      (text, earlier: Limits[] = []) => [...earlier, limits(text)],
    )
    .option('--clim <FROM:TO>', 'of the colour bar', limits)
    .option('--log <LIST>', 'log axes: x, y, c for the colour bar, or a quantity', commaList)
    .option(
      '--curve <ID:SETTINGS>',
      "a curve's name, color, line, width, markers, marker, markerSize, filled or onTop, as in roe:color=red,line=dotted (repeatable)",
      curveChange,
    )
    .option('--hide <ID>', 'leave out a curve (repeatable)', repeated)
    .option('--inset <FROM:TO>', 'enlarge this range of x in an inset', bothLimits)
    .option('--inset-panel <N>', 'the panel of the inset, from 1 (default: 1)', count)
    .addOption(new Option('--inset-corner <PLACE>', '(default: the emptiest)').choices(CORNERS))
    .option('--no-inset-lines', 'draw no lines from the inset to its box');
}

function axisChanges(flags: FigureFlags, plot: Plot): [string, AxisSettings][] {
  const keys = panelKeys(plot);
  const quantityOf = (key = 'c'): string => key.replace(/_error$/, '');
  const named = keys.flatMap(({ x, y, bar }) => [x, y, bar].map(quantityOf));
  const logs = chosenFrom([...new Set(['x', 'y', 'c', ...named])], flags.log ?? [], '--log');
  const log = (...names: string[]): true | undefined =>
    names.some((name) => logs.includes(quantityOf(name))) || undefined;
  return keys.flatMap(({ x, y, bar }, i): [string, AxisSettings][] => [
    [x, { label: flags.xlabel, ...flags.xlim, log: log('x', x) }],
    [y, { label: flags.ylabel?.[i], ...flags.ylim?.[i], log: log('y', y) }],
    [bar ?? '', bar ? { label: flags.clabel, ...flags.clim, log: log('c', bar) } : {}],
  ]);
}

function curveChanges({ curve = [], hide = [] }: FigureFlags, plot: Plot): CurveChange[] {
  const known = entryKeys(plot);
  chosenFrom(
    known,
    curve.map(([key]) => key),
    '--curve',
  );
  return [
    ...curve,
    ...chosenFrom(known, hide, '--hide').map((key): CurveChange => [key, { hidden: true }]),
  ];
}

function insetOf(flags: FigureFlags, { inset: saved }: FigureSettings): FigureSettings['inset'] {
  const { inset, insetPanel, insetCorner, insetLines } = flags;
  const range = inset ? { from: inset.min, to: inset.max } : saved;
  const panel = insetPanel ? insetPanel - 1 : (saved?.panel ?? 0);
  const changes = pruned({ corner: insetCorner, lines: insetLines === false ? false : undefined });
  return range && { ...saved, ...range, panel, ...changes };
}

/** The flags, laid over a saved figure. Refuses what cannot be drawn, so call it before long work. */
export function figureOptions(
  flags: FigureFlags,
  panelCount: number,
  saved: FigureSettings = {},
): OptionsFor {
  const { title = [], ylabel = [], ylim = [], insetPanel = 1 } = flags;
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
  const style = styleOf({ ...saved, ...flags, inset: undefined });
  if (hasExtensionOf('png', flags.out)) checkPixels(style);
  return (plot) => {
    const titles = panelKeys(plot).map(({ y }, i) => [y, title[i]]);
    const given = axisChanges(flags, plot).map(([key, axis]): [string, AxisSettings] => [
      key,
      pruned(axis),
    ]);
    return {
      ...style,
      columns: flags.columns ? Math.min(flags.columns, RANGES.columns[1]) : saved.columns,
      inset: insetOf(flags, saved),
      axes: merged(saved.axes, given),
      titles: { ...saved.titles, ...pruned(Object.fromEntries(titles)) },
      curves: merged(saved.curves, curveChanges(flags, plot)),
    };
  };
}
