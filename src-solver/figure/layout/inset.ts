import { THEMES } from '../../plots/palette';
import type { Panel } from '../../plots/plot';
import { drawRuler, fitRuler, frameLine } from './axes';
import { drawContent, type Layer } from './content';
import { COST, type Crowding } from './crowding';
import type { Frame } from './layout';
import type { Inset, Page } from './page';
import { scalesOf, toUnit, type Scale } from './scale';
import { boxPath, grown, mergeInk, pointIn, type Point, type Text } from './shapes';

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

/** The enlargement, and an outline on the panel of what it shows. */
export function drawInset(
  panel: Panel,
  { box, scales }: Frame,
  { from, to, corner }: Inset,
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
      { path: boxPath(inner), fill: paper },
      ...under,
    ],
    lines,
    over: [...over, ...rulers.shapes, frameLine(boxPath(inner), small)],
  };
  return { layer, texts: rulers.texts };
}
