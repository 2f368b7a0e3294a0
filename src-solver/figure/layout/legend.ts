import { plainText, type Label } from '../../base/label';
import type { Curve, Plot } from '../../plots/plot';
import { entryKey } from './keys';
import type { Page } from './page';
import { corners, linePath, mergeInk, type Box, type Ink, type Point, type Shape } from './shapes';
import { hasLine, markShapes, markedPoints, markers, shading, strokeOf } from './symbols';
import { LINE_HEIGHT, linesHeight, reachOf, setLines, widest, wrapLabel } from './text';

interface Entry {
  name: Label;
  /** Of all that it stands for. */
  keys: string[];
  hidden?: boolean;
  sample(box: Box): Shape[];
}

/** An entry as it was drawn, for a click to find. */
export interface LegendEntry extends Omit<Entry, 'sample'> {
  box: Box;
}

export interface DrawnLegend extends Ink {
  entries: LegendEntry[];
}

export interface Legend {
  width: number;
  height: number;
  /** How many entries found no room. */
  unnamed: number;
  draw(topLeft: Point): DrawnLegend;
}

const FAINT = 0.3;
/** In ems. */
const SAMPLE = 2.4;
const INDENT = SAMPLE + 0.45;
const COLUMN_GAP = 1.2;

const middle = (box: Box, u: number): Point => [box.left + u * box.width, box.top + box.height / 2];

function curveSample(curve: Curve, box: Box, page: Page): Shape[] {
  const places = markedPoints(curve) === 'none' ? [] : hasLine(curve) ? [0.5] : [0.2, 0.5, 0.8];
  return [
    {
      path: hasLine(curve) ? linePath(middle(box, 0), middle(box, 1)) : '',
      ...strokeOf(curve, page),
    },
    markers(
      places.map((u) => middle(box, u)),
      curve,
      page,
    ),
  ];
}

function entriesOf({ panels }: Plot, page: Page): Entry[] {
  const entries = new Map<string, Entry>();
  const add = (
    item: Partial<Omit<Curve, 'x' | 'y'>>,
    kind: string,
    sample: Entry['sample'],
  ): void => {
    const { name, style, pen, hidden } = item;
    if (!name || !plainText(name)) return;
    const look = JSON.stringify([kind, style, pen?.color, plainText(name)]);
    const keys = new Set([...(entries.get(look)?.keys ?? []), entryKey(item)]);
    entries.set(look, { name, keys: [...keys], hidden, sample });
  };
  for (const curve of panels.flatMap((panel) => panel.curves)) {
    if ((curve.named ?? 'legend') !== 'legend') continue;
    add(curve, 'curve', (box) => curveSample(curve, box, page));
  }
  for (const region of panels.flatMap((panel) => panel.regions ?? [])) {
    add(region, 'region', (box) => [shading(corners(box), region, page)]);
  }
  for (const mark of panels.flatMap((panel) => panel.marks ?? [])) {
    add(mark, 'mark', (box) => markShapes(middle(box, 0.5), mark, page));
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
      y += linesHeight(cell.lines, page);
    }
    height = Math.max(height, y);
    x +=
      (INDENT + COLUMN_GAP) * em +
      widest(
        column.flatMap((cell) => cell.lines),
        page,
      );
  }
  const draw = ([left, top]: Point): DrawnLegend => {
    const drawn = placed.map(({ sample, lines, x, y, ...entry }) => {
      const box = {
        left: left + x,
        top: top + y,
        width: INDENT * em + widest(lines, page),
        height: linesHeight(lines, page),
      };
      const centre = box.top + reachOf(lines[0] ?? '', page)[0];
      const faded = <Item>(items: Item[]): Item[] =>
        entry.hidden ? items.map((item) => ({ ...item, opacity: FAINT })) : items;
      return {
        entry: { ...entry, box },
        shapes: faded(
          sample({ ...box, top: centre - 0.42 * em, width: SAMPLE * em, height: 0.84 * em }),
        ),
        texts: faded(setLines(lines, [box.left + INDENT * em, box.top], 0, page)),
      };
    });
    const entries = drawn.map(({ entry }) => entry).filter(({ keys }) => keys.length > 0);
    return { ...mergeInk(...drawn), entries };
  };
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
    const rest = { name: `and ${all.length - shown} more`, keys: [], sample: () => [] };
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
