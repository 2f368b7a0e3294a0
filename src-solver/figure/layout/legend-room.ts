import type { Axis, Panel } from '../../plots/plot';
import type { Corner } from '../../case/figure/settings';
import { fromUnit, toUnit, type Scales } from './scale';
import type { Point } from './shapes';
import { thinCurve } from './thin';

/** A y axis grows to at most this many times its range. Past that, the curves would be too flat. */
const MOST_STRETCH = 2.5;
const COLUMNS = 100;

interface Room {
  corner: Corner;
  /** The limit of y that frees the corner, if it is not free already. */
  limit: Pick<Axis, 'min' | 'max'>;
}

/** The heights, as fractions of the panel, of what it shows between two fractions of its width. */
function heightsBetween(panel: Panel, scales: Scales, from: number, to: number): number[] {
  const x = { ...scales.x, min: fromUnit(scales.x, from), max: fromUnit(scales.x, to) };
  const isBetween = (value: number): boolean => value >= x.min && value <= x.max;
  const strokes = panel.curves.flatMap((c) => thinCurve(c.x, c.y, { ...scales, x }, COLUMNS));
  const marks = (panel.marks ?? []).filter((mark) => isBetween(mark.x));
  return [...strokes.flat().map(([, v]) => v), ...marks.map(({ y }) => toUnit(scales.y)(y))];
}

/**
 * The corner that is cleared of curves by the least stretch of y, for a legend that takes these
 * shares of the panel's width and height. A limit that is fixed stays, so there may be none.
 */
export function roomForLegend(
  panel: Panel,
  scales: Scales,
  [across, up]: Point,
  corners: readonly Corner[],
): Room | undefined {
  const choices = corners.flatMap((corner) => {
    const from = corner.endsWith('left') ? 0 : 1 - across;
    const isUpper = corner.startsWith('upper');
    const heights = heightsBetween(panel, scales, from, from + across);
    const reach = heights.reduce((most, v) => Math.max(most, isUpper ? v : 1 - v), 0);
    const stretch = reach && reach / Math.max(1 - up, 0);
    if (stretch <= 1) return { stretch, corner, limit: {} };
    if (stretch > MOST_STRETCH || panel.y[isUpper ? 'max' : 'min'] !== undefined) return [];
    const limit = isUpper
      ? { max: fromUnit(scales.y, stretch) }
      : { min: fromUnit(scales.y, 1 - stretch) };
    return { stretch, corner, limit };
  });
  return choices.sort((a, b) => a.stretch - b.stretch).at(0);
}
