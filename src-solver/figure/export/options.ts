import { InputError } from '../../base/errors';
import { parseLabel } from '../../base/label';
import { LIMITS } from '../../base/limits';
import { formatCount } from '../../base/wording';
import { parseNumber } from '../../formula';
import type { Axis, Plot } from '../../plots/plot';
import type { Inset, LegendPlace } from '../layout/page';

/** Changes to an axis. The label is as `parseLabel` reads it. */
export interface AxisOptions {
  label?: string;
  min?: number;
  max?: number;
}

/** How a figure looks, whatever it shows. */
export interface FigureStyle {
  /** In millimetres. Without a height, the panels get a good shape. */
  width: number;
  height?: number;
  dpi: number;
  /** In points. */
  fontSize: number;
  lineWidth: number;
  legend: LegendPlace;
  markers: boolean;
  greyscale: boolean;
  gridLines: boolean;
  letters: boolean;
}

/** What makes sense for one plot only. Changes to axes and titles go by panel. */
interface FigureEdits {
  columns?: number;
  panels?: readonly { title?: string; x?: AxisOptions; y?: AxisOptions }[];
  inset?: Inset;
}

export type FigureOptions = FigureStyle & FigureEdits;

export const MILLIMETRES = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };
export const COLUMN_WIDTHS = { one: 85, two: 180 };

/** The least and greatest of each number. */
export const RANGES = {
  length: [20, 2000],
  dpi: [36, 4800],
  fontSize: [4, 48],
  lineWidth: [0.1, 6],
} as const;

export const DEFAULT_STYLE: FigureStyle = {
  width: COLUMN_WIDTHS.one,
  dpi: 600,
  fontSize: 8,
  lineWidth: 0.9,
  legend: 'top',
  markers: false,
  greyscale: false,
  gridLines: false,
  letters: false,
};

/** Millimetres, from a length such as `85mm`, `3.4in` or `85`. */
export function parseLength(text: string): number {
  const [unit, size] = Object.entries(MILLIMETRES).find(([name]) =>
    text.toLowerCase().endsWith(name),
  ) ?? ['', 1];
  const number = text.slice(0, text.length - unit.length);
  const length = /^[\d.,/ ]+$/.test(number) ? parseNumber(number) * size : NaN;
  const [least, most] = RANGES.length;
  if (length >= least && length <= most) return length;
  throw new InputError({
    message: `Use a length from ${least}mm to ${most}mm, in mm, cm, in or pt.`,
  });
}

export const toPixels = (millimetres: number, dpi: number): number =>
  Math.round((millimetres / MILLIMETRES.in) * dpi);

export function checkPixels({
  width,
  height = 0,
  dpi,
}: Pick<FigureStyle, 'width' | 'height' | 'dpi'>): void {
  const side = toPixels(Math.max(width, height), dpi);
  if (side <= LIMITS.imagePixels) return;
  throw new InputError({
    message: `The image would have ${formatCount(side)} pixels on a side, past the limit of ${formatCount(LIMITS.imagePixels)}. Lower the dpi or the size.`,
  });
}

function editAxis(axis: Axis, name: string, edits: AxisOptions = {}): Axis {
  const { label, min = axis.min, max = axis.max } = edits;
  if (min !== undefined && max !== undefined && !(min < max)) {
    throw new InputError({ message: `The lower limit of ${name} must be below the upper one.` });
  }
  if (axis.scale === 'log' && [edits.min, edits.max].some((limit = 1) => limit <= 0)) {
    throw new InputError({ message: `The limits of ${name} must be positive: it is a log axis.` });
  }
  return { ...axis, min, max, label: label === undefined ? axis.label : parseLabel(label) };
}

export function applyEdits(
  plot: Plot,
  { columns = plot.columns, panels = [], inset }: FigureEdits,
): Plot {
  const detailed = inset && plot.panels.at(inset.panel);
  if (detailed) editAxis(detailed.x, 'the inset', { min: inset.from, max: inset.to });
  return {
    ...plot,
    columns,
    panels: plot.panels.map((panel, i) => {
      const { title, x, y } = panels[i] ?? {};
      return {
        ...panel,
        title: title === undefined ? panel.title : parseLabel(title),
        x: editAxis(panel.x, 'x', x),
        y: editAxis(panel.y, 'y', y),
      };
    }),
  };
}
