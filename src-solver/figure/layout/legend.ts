import { plainText, type Label } from '../../base/label';
import { penOf } from '../../plots/palette';
import type { Curve, Plot } from '../../plots/plot';
import type { Page } from './page';
import {
  corners,
  linePath,
  mergeInk,
  stroked,
  type Box,
  type Ink,
  type Point,
  type Shape,
} from './shapes';
import { markShapes, markers, shading } from './symbols';
import { LINE_HEIGHT, setLines, widest, wrapLabel } from './text';

interface Entry {
  name: Label;
  sample(box: Box): Shape[];
}

export interface Legend {
  width: number;
  height: number;
  /** How many entries found no room. */
  unnamed: number;
  draw(topLeft: Point): Ink;
}

/** In ems. */
const SAMPLE = 2.4;
const INDENT = SAMPLE + 0.45;
const COLUMN_GAP = 1.2;

const middle = (box: Box, u: number): Point => [box.left + u * box.width, box.top + box.height / 2];

/** Whether the page adds markers to a curve that has none of its own. */
export const hasKnots = ({ draw = 'line', style }: Curve, page: Page): boolean =>
  page.markers && draw === 'line' && typeof style === 'number';

function curveSample(curve: Curve, box: Box, page: Page): Shape[] {
  const { draw = 'line', style } = curve;
  const path = draw === 'points' ? '' : linePath(middle(box, 0), middle(box, 1));
  const knots = hasKnots(curve, page);
  return [
    { path, ...stroked(penOf(style, page.theme), page.lineWidth) },
    markers(knots || draw !== 'line' ? [middle(box, 0.5)] : [], style, knots, page),
  ];
}

function entriesOf({ panels }: Plot, page: Page): Entry[] {
  const entries = new Map<string, Entry>();
  const add = (name: Label | undefined, look: string, sample: Entry['sample']): void => {
    if (name && plainText(name)) entries.set(`${look} ${plainText(name)}`, { name, sample });
  };
  for (const curve of panels.flatMap((panel) => panel.curves)) {
    if ((curve.named ?? 'legend') !== 'legend') continue;
    add(curve.name, `curve ${curve.style}`, (box) => curveSample(curve, box, page));
  }
  for (const region of panels.flatMap((panel) => panel.regions ?? [])) {
    add(region.name, `region ${region.style}`, (box) => [shading(corners(box), region, page)]);
  }
  for (const mark of panels.flatMap((panel) => panel.marks ?? [])) {
    add(mark.name, `mark ${mark.style}`, (box) => markShapes(middle(box, 0.5), mark, page));
  }
  return [...entries.values()];
}

function arrange(
  entries: readonly Entry[],
  rows: number,
  width: number,
  page: Page,
): Omit<Legend, 'unnamed'> {
  const { em } = page;
  const cells = entries.map((entry) => ({
    ...entry,
    lines: wrapLabel(entry.name, width - INDENT * em, page),
  }));
  const placed: ((typeof cells)[number] & { x: number; y: number })[] = [];
  let [x, height] = [0, 0];
  for (let first = 0; first < cells.length; first += rows) {
    const column = cells.slice(first, first + rows);
    let y = 0;
    for (const cell of column) {
      placed.push({ ...cell, x, y });
      y += cell.lines.length * LINE_HEIGHT * em;
    }
    height = Math.max(height, y);
    x +=
      (INDENT + COLUMN_GAP) * em +
      widest(
        column.flatMap((cell) => cell.lines),
        page,
      );
  }
  const draw = ([left, top]: Point): Ink =>
    mergeInk(
      ...placed.map(({ sample, lines, x, y }) => {
        const centre = top + y + (LINE_HEIGHT * em) / 2;
        const box = {
          left: left + x,
          top: centre - 0.42 * em,
          width: SAMPLE * em,
          height: 0.84 * em,
        };
        return {
          shapes: sample(box),
          texts: setLines(lines, [left + x + INDENT * em, centre], 0, page),
        };
      }),
    );
  return { width: x - COLUMN_GAP * em, height, draw };
}

/**
 * The legend in as few rows as fit the width, or in one column. Entries that outgrow the height
 * are counted in a last line.
 */
export function fitLegend(
  plot: Plot,
  room: { width: number; height: number; oneColumn: boolean },
  page: Page,
): Legend | undefined {
  const all = entriesOf(plot, page);
  let legend: Legend | undefined;
  for (let shown = all.length; shown > 0; shown--) {
    const rest = { name: `and ${all.length - shown} more`, sample: () => [] };
    const entries = shown < all.length ? [...all.slice(0, shown), rest] : all;
    const most = Math.min(entries.length, Math.floor(room.height / (LINE_HEIGHT * page.em)));
    for (let rows = room.oneColumn ? entries.length : 1; rows <= most; rows++) {
      legend = { ...arrange(entries, rows, room.width, page), unnamed: all.length - shown };
      const fits = legend.width <= room.width || rows === entries.length;
      if (fits && legend.height <= room.height) return legend;
    }
  }
  return legend;
}
