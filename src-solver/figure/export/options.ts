import { InputError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { formatCount } from '../../base/wording';
import { RANGES, type FigureSettings, type FigureStyle } from '../../case/figure/settings';
import { parseNumber } from '../../formula';

/** A figure's settings, with the defaults filled in. */
export type FigureOptions = FigureSettings & FigureStyle;

export const MILLIMETRES = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };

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
