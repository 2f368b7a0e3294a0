import type { Inset } from '../../case/figure/settings';
import { THEMES } from '../../plots/palette';
import type { Panel } from '../../plots/plot';
import { drawRuler, fitRuler, frameLine } from './axes';
import { drawContent, type Layer } from './content';
import { COST, type Crowding } from './crowding';
import type { Frame } from './layout';
import type { Page } from './page';
import { scalesOf, toUnit, type Scale } from './scale';
import {
  boxPath,
  corners,
  grown,
  linePath,
  mergeInk,
  pointIn,
  type Box,
  type Point,
  type Text,
} from './shapes';

/** The shares of the panel's width and height that it may take with its numbers, best first. */
const SHARES = [
  [0.48, 0.52],
  [0.52, 0.42],
  [0.38, 0.56],
  [0.44, 0.4],
  [0.34, 0.46],
];
const FONT_SIZE = 0.8;

const spanOn = (outer: Scale, { min, max }: Scale): number[] =>
  [min, max].map(toUnit(outer)).map((unit) => Math.min(Math.max(unit, 0), 1));

const boxOf = ({ text, x, y, size, italic }: Text, { measure }: Page): Box =>
  grown(
    { left: x, top: y - 0.4 * size, width: measure(text, italic) * size, height: 0.8 * size },
    0.1 * size,
  );

/** The two lines between like corners that enclose both boxes, and so cross neither. */
function joiningLines(source: Box, inset: Box): string {
  const [from, to] = [corners(source), corners(inset)];
  const isOutermost = ([x0, y0]: Point, i: number): boolean => {
    const [x1, y1] = to[i];
    const sides = [...from, ...to].map(([x, y]) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
    return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
  };
  const lines = from.flatMap((corner, i) =>
    isOutermost(corner, i) ? linePath(corner, to[i]) : [],
  );
  // Where one box lies across the other there are more.
  return lines.length === 2 ? lines.join('') : '';
}

/** The enlargement, and an outline on the panel of what it shows. */
export function drawInset(
  panel: Panel,
  { box, scales }: Frame,
  { from, to, corner, lines: isJoined = true }: Inset,
  crowding: Crowding,
  page: Page,
): { layer: Layer; texts: Text[] } {
  const small = { ...page, em: FONT_SIZE * page.em };
  const { paper, guide } = THEMES[page.theme];
  const detail: Panel = {
    ...panel,
    x: { ...panel.x, label: '', min: from, max: to },
    y: { ...panel.y, label: '', min: undefined, max: undefined },
  };
  const [zoomed] = scalesOf({ panels: [detail] });
  const [[u0, u1], [v0, v1]] = [spanOn(scales.x, zoomed.x), spanOn(scales.y, zoomed.y)];
  const [left, top] = pointIn(box, [u0, v1]);
  const source = { left, top, width: (u1 - u0) * box.width, height: (v1 - v0) * box.height };
  crowding.occupy(crowding.area(source), COST.label);

  const sizes = SHARES.map(([across, up]): Point => [across * box.width, up * box.height]);
  const place = crowding.claimCorner(sizes, 0.7 * page.em, corner);
  const { width, height } = place;
  const y = fitRuler(detail.y, zoomed.y, 'left', height - 1.5 * small.em, small);
  const x = fitRuler(detail.x, zoomed.x, 'bottom', width - y.depth, small);
  const inner = {
    left: place.left + y.depth,
    top: place.top,
    width: width - y.depth - x.overhang,
    height: height - x.depth,
  };
  const { under, lines, over } = drawContent(detail, { ...scales, ...zoomed }, inner, small);
  const rulers = mergeInk(drawRuler(x, inner, small), drawRuler(y, inner, small));
  const layer = {
    box: inner,
    under: [
      { ...frameLine(boxPath(source), page), stroke: guide },
      { path: boxPath(grown(place, 0.1 * page.em)), fill: paper, opacity: panel.heatMap ? 1 : 0.8 },
      { path: isJoined ? joiningLines(source, inner) : '', stroke: guide, lineWidth: page.em / 22 },
      // The lines pass behind the numbers.
      ...rulers.texts.map((text) => ({ path: boxPath(boxOf(text, small)), fill: paper })),
      { path: boxPath(inner), fill: paper },
      ...under,
    ],
    lines,
    over: [...over, ...rulers.shapes, frameLine(boxPath(inner), small)],
  };
  return { layer, texts: rulers.texts };
}
