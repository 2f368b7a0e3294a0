import { joinLabels, type Label } from '../../base/label';
import type { Plot } from '../../plots/plot';
import { fitRuler, unlabelled, type Ruler } from './axes';
import { BAR_DEPTH } from './heat';
import type { Page } from './page';
import { colorScale, scalesOf, type Scale, type Scales } from './scale';
import type { Box } from './shapes';
import { linesHeight, wrapLabel } from './text';

/** A panel's place on the page, and what is written around it. */
export interface Frame {
  box: Box;
  scales: Scales & { color?: Scale };
  x: Ruler;
  y: Ruler;
  bar?: Ruler;
  title: Label[];
}

type Margins = readonly [before: number, after: number];

/** The width over the height that suits a panel with its labels. */
const SHAPE = 1.45;
/** In ems. */
const NARROWEST_COLUMN = 19;
const TALLEST_PAGE = 68;
const LABELS = { left: 4.5, below: 3 };
const GAP = { columns: 0.9, rows: 0.5 };

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Without a height, as many columns as the width holds; with one, those that give most room. */
function columnsFor(plot: Plot, width: number, height: number | undefined, em: number): number {
  const count = plot.panels.length;
  if (plot.columns) return Math.min(plot.columns, count);
  if (height === undefined) {
    const narrowest = NARROWEST_COLUMN * em * (plot.commonY ? 0.7 : 1);
    return Math.ceil(count / Math.ceil(count / Math.max(Math.floor(width / narrowest), 1)));
  }
  const sizes = range(count).map((i) =>
    Math.min(
      (width / (i + 1) - LABELS.left * em) / SHAPE,
      (height - LABELS.below * em) / Math.ceil(count / (i + 1)),
    ),
  );
  return Math.ceil(count / Math.ceil(count / (sizes.indexOf(Math.max(...sizes)) + 1)));
}

/** The height at which panels have a good shape, as far as a journal's page allows. */
export function naturalHeight(plot: Plot, width: number, em: number): number {
  const columns = columnsFor(plot, width, undefined, em);
  const rows = Math.ceil(plot.panels.length / columns);
  const shape = SHAPE * (columns === 1 && (rows > 1 || width > 45 * em) ? 1.3 : 1);
  const tallest = Math.max(TALLEST_PAGE, 6 * rows) * em;
  return Math.min(rows * Math.max(width / columns / shape, 11 * em) + 2.5 * em, tallest);
}

/** Equal lengths between the margins of each column or row: where each starts, and that length. */
function divide(
  start: number,
  total: number,
  margins: Margins[],
  gap: number,
  least: number,
): { starts: number[]; length: number } {
  const taken = margins.flat().reduce((sum, margin) => sum + margin, gap * (margins.length - 1));
  const length = Math.max((total - taken) / margins.length, least);
  let next = start;
  const starts = margins.map(([before, after]) => {
    const here = next + before;
    next = here + length + after + gap;
    return here;
  });
  return { starts, length };
}

export function arrangePanels(plot: Plot, area: Box, page: Page): Frame[] {
  const { panels, commonY } = plot;
  const { em } = page;
  const columns = columnsFor(plot, area.width, page.height && area.height, em);
  const rows = Math.ceil(panels.length / columns);
  const scales = scalesOf(plot).map((axes, i) => {
    const map = panels[i].heatMap;
    return { ...axes, color: map && colorScale(map.color, map.values) };
  });

  const label = (width: number, height: number): Omit<Frame, 'box'>[] =>
    panels.map((panel, i) => {
      const { color } = scales[i];
      const x = fitRuler(panel.x, scales[i].x, 'bottom', width, page);
      const y = fitRuler(panel.y, scales[i].y, 'left', height, page);
      const letter = page.letters ? `(${(10 + (i % 26)).toString(36)}) ` : '';
      return {
        scales: scales[i],
        x: scales[i + columns]?.x === scales[i].x ? unlabelled(x) : x,
        y: commonY && i % columns > 0 ? unlabelled(y) : y,
        bar: panel.heatMap && color && fitRuler(panel.heatMap.color, color, 'right', height, page),
        title: wrapLabel(joinLabels(letter, panel.title ?? ''), width, page),
      };
    });

  const place = (frames: Omit<Frame, 'box'>[]): Box[] => {
    const across = range(columns).map((column): Margins => {
      const stack = frames.filter((_, i) => i % columns === column);
      const after = stack.map(({ x, bar }) => (bar ? BAR_DEPTH * em + bar.depth : x.overhang));
      return [Math.max(...stack.flatMap(({ x, y }) => [x.underhang, y.depth])), Math.max(...after)];
    });
    const down = range(rows).map((row): Margins => {
      const line = frames.slice(row * columns, (row + 1) * columns);
      const above = line.map(({ title, y, bar }) =>
        Math.max(linesHeight(title, page) + 0.2 * em, y.overhang, bar?.overhang ?? 0),
      );
      // The numbers of a panel that ends its column early hang into the empty place below it.
      const below = line.filter(
        (_, i) => row === rows - 1 || (row + 1) * columns + i < frames.length,
      );
      return [Math.max(...above), Math.max(0.2 * em, ...below.map(({ x }) => x.depth))];
    });
    const xs = divide(area.left, area.width, across, GAP.columns * em, em);
    const ys = divide(area.top, area.height, down, GAP.rows * em, em);
    return frames.map((_, i) => ({
      left: xs.starts[i % columns],
      top: ys.starts[Math.floor(i / columns)],
      width: xs.length,
      height: ys.length,
    }));
  };

  // Labels decide the margins, and the margins decide which labels fit: once more is enough.
  const [guess] = place(label(area.width / columns, area.height / rows));
  const frames = label(guess.width, guess.height);
  // The y labels of a column line up.
  for (let column = 0; column < columns; column++) {
    const stack = frames.filter((_, i) => i % columns === column);
    const depth = Math.max(...stack.map((frame) => frame.y.depth));
    for (const frame of stack) frame.y = { ...frame.y, depth };
  }
  return place(frames).map((box, i) => ({ ...frames[i], box }));
}
