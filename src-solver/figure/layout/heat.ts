import { THEMES, heatColor } from '../../plots/palette';
import type { HeatMap, Panel } from '../../plots/plot';
import { drawRuler, frameLine, type Ruler } from './axes';
import type { Page } from './page';
import { cellEdges, toUnit, type Scale, type Scales } from './scale';
import {
  boxPath,
  corners,
  hatchPath,
  mergeInk,
  pointIn,
  type Box,
  type Ink,
  type Shape,
} from './shapes';

const LEVELS = 128;
/** Cells finer than the panel over this are merged, which bounds the size of a vector file. */
const MOST_BANDS = 400;
/** From the frame to the far side of the colour bar, in ems. */
export const BAR_DEPTH = 1.6;
const BAR_WIDTH = 0.9;

/** Neighbouring columns or rows that are drawn as one, and the fractions of the axis they span. */
interface Band {
  first: number;
  last: number;
  from: number;
  to: number;
}

function bandsOf(edges: readonly number[], scale: Scale): Band[] {
  const at = edges.map(toUnit(scale)).map((unit) => Math.min(Math.max(unit, 0), 1));
  const bands: Band[] = [];
  for (let cell = 0; cell + 1 < at.length; cell++) {
    const band = bands.at(-1);
    if (!(at[cell + 1] > at[cell])) continue;
    if (band && band.to - band.from < 1 / MOST_BANDS) {
      band.last = cell;
      band.to = at[cell + 1];
    } else bands.push({ first: cell, last: cell, from: at[cell], to: at[cell + 1] });
  }
  return bands;
}

/** The value that stands out most, so that a narrow peak survives merging. NaN if there is none. */
function extremeOf({ x, values }: HeatMap, columns: Band, rows: Band): number {
  let [min, max, sum, count] = [Infinity, -Infinity, 0, 0];
  for (let row = rows.first; row <= rows.last; row++) {
    for (let column = columns.first; column <= columns.last; column++) {
      const value = values[row * x.length + column];
      if (!Number.isFinite(value)) continue;
      min = Math.min(min, value);
      max = Math.max(max, value);
      sum += value;
      count++;
    }
  }
  return count === 0 ? NaN : max - sum / count >= sum / count - min ? max : min;
}

const levelColor = (level: number, page: Page): string =>
  heatColor(level / (LEVELS - 1), page.theme);

/** Antialiasing would let the paper show between patches, unless they end on pixels or overlap. */
function patch(box: Box, [u0, u1]: number[], [v0, v1]: number[], { pixel, grain }: Page): string {
  const snap = (place: number): number => (pixel ? Math.round(place / pixel) * pixel : place);
  const lap = pixel ? 0 : grain;
  const [left, bottom] = pointIn(box, [u0, v0]).map(snap);
  const [right, top] = pointIn(box, [
    Math.min(u1 + lap / box.width, 1),
    Math.min(v1 + lap / box.height, 1),
  ]).map(snap);
  return boxPath({ left, top, width: right - left, height: bottom - top });
}

/** One shape for each colour. Missing cells are hatched. */
export function drawHeatMap(
  panel: Panel,
  map: HeatMap,
  scales: Scales & { color: Scale },
  box: Box,
  page: Page,
): Shape[] {
  const columns = bandsOf(cellEdges(map.x, panel.x), scales.x);
  const unit = toUnit(scales.color);
  const paths = new Array<string>(LEVELS).fill('');
  let missing = false;
  for (const row of bandsOf(cellEdges(map.y, panel.y), scales.y)) {
    const levels = columns.map((column) => {
      const fraction = unit(extremeOf(map, column, row));
      return Math.min(Math.max(Math.floor(fraction * LEVELS), 0), LEVELS - 1);
    });
    for (let first = 0, last = 0; first < columns.length; first = ++last) {
      const level = levels[first];
      while (levels[last + 1] === level) last++;
      const across = [columns[first].from, columns[last].to];
      if (Number.isNaN(level)) missing = true;
      else paths[level] += patch(box, across, [row.from, row.to], page);
    }
  }
  const hatching = frameLine(missing ? hatchPath(corners(box), 0.7 * page.em) : '', page);
  return [
    { ...hatching, stroke: THEMES[page.theme].guide, opacity: 0.4 },
    ...paths.map((path, level) => ({ path, fill: levelColor(level, page) })),
  ];
}

export function drawColorBar(ruler: Ruler, panel: Box, page: Page): Ink {
  const left = panel.left + panel.width + (BAR_DEPTH - BAR_WIDTH) * page.em;
  const bar = { ...panel, left, width: BAR_WIDTH * page.em };
  const shapes = Array.from({ length: LEVELS }, (_, level) => ({
    path: patch(bar, [0, 1], [level / LEVELS, (level + 1) / LEVELS], page),
    fill: levelColor(level, page),
  }));
  return mergeInk(
    { shapes: [...shapes, frameLine(boxPath(bar), page)] },
    drawRuler(ruler, bar, page),
  );
}
