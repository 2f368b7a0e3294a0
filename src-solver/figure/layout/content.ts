import { penOf } from '../../plots/palette';
import type { Curve, Panel } from '../../plots/plot';
import { COST, Crowding } from './crowding';
import { drawHeatMap } from './heat';
import { noteAlong, noteAt, noteBeside } from './notes';
import type { Page } from './page';
import { toUnit, type Scale, type Scales } from './scale';
import {
  contains,
  grown,
  linePath,
  mergeInk,
  pointIn,
  stroked,
  type Box,
  type Ink,
  type Point,
  type Shape,
} from './shapes';
import {
  hasLine,
  markShapes,
  markedPoints,
  markerRadius,
  markers,
  shading,
  strokeOf,
} from './symbols';
import { clipPolygon, thinCurve, thinPoints, type Strokes } from './thin';

export interface Line extends ReturnType<typeof stroked> {
  strokes: Strokes;
}

/** What lies within a frame, from back to front. */
export interface Layer {
  box: Box;
  under: Shape[];
  lines: Line[];
  over: Shape[];
}

interface Notes extends Ink {
  /** The curves whose names have no room along them. */
  unplaced: Curve[];
}

interface Content extends Layer {
  /** A new map of where the curves and marks are. */
  crowding(): Crowding;
  /** The labels of curves, rules and marks, if there are any. */
  notes?(crowding: Crowding): Notes;
}

/** Markers at some of a curve's own points, about evenly spaced, and staggered between curves. */
function knots(curve: Curve, stagger: number, scales: Scales, box: Box, page: Page): Point[] {
  const spacing = 1.6 * page.em;
  const kept: Point[] = [];
  for (const point of thinPoints(curve.x, curve.y, scales, box.width / page.grain)) {
    const [x, y] = pointIn(box, point);
    const last = kept.at(-1);
    const isDue = last
      ? Math.hypot(x - last[0], y - last[1]) >= spacing
      : x - box.left >= stagger * spacing;
    if (isDue) kept.push([x, y]);
  }
  return kept;
}

export function drawContent(
  panel: Panel,
  scales: Scales & { color?: Scale },
  box: Box,
  page: Page,
): Content {
  const { curves, regions = [], heatMap } = panel;
  const [toU, toV] = [toUnit(scales.x), toUnit(scales.y)];
  const onPage = (point: Point): Point => pointIn(box, point);

  const lines = curves.map((curve) => ({
    strokes: hasLine(curve) ? thinCurve(curve.x, curve.y, scales, box.width / page.grain) : [],
    ...strokeOf(curve, page),
  }));
  const dots = curves.map((curve, i) => {
    const marked = markedPoints(curve);
    if (marked === 'none') return [];
    if (marked === 'some') return knots(curve, (i + 0.5) / curves.length, scales, box, page);
    // Markers that would all but coincide are drawn once.
    const apart = Math.max(page.grain, page.pixel ? markerRadius(page, curve) : 0);
    return thinPoints(curve.x, curve.y, scales, box.width / apart).map(onPage);
  });
  const shadings = regions.map((region) => {
    const polygon = Array.from(region.x, (x, i): Point => [toU(x), toV(region.y[i])]);
    return shading(clipPolygon(polygon).map(onPage), region, page);
  });
  const rules = (panel.rules ?? []).flatMap(({ axis, value, label }) => {
    const at = (axis === 'x' ? toU : toV)(value);
    // Its label stands near its end: the foot of an upright rule, the right of a level one.
    const line = [0, 1].map((end) => onPage(axis === 'x' ? [at, 1 - end] : [end, at]));
    return at >= 0 && at <= 1 ? [{ line, label }] : [];
  });
  const marks = (panel.marks ?? [])
    .map((mark) => ({ mark, point: onPage([toU(mark.x), toV(mark.y)]) }))
    .filter(({ point }) => contains(grown(box, page.grain), point));

  const crowding = (): Crowding => {
    const map = new Crowding(box, page.em / 4);
    const strokes = lines.flatMap((line) => line.strokes).map((stroke) => stroke.map(onPage));
    for (const stroke of strokes) {
      stroke.slice(1).forEach((to, i) => map.occupy(map.strip(stroke[i], to, 0), COST.line));
    }
    for (const { line } of rules) map.occupy(map.strip(line[0], line[1], 0), COST.rule);
    for (const [left, top] of [...dots.flat(), ...marks.map(({ point }) => point)]) {
      const dot = grown({ left, top, width: 0, height: 0 }, markerRadius(page));
      map.occupy(map.area(dot), 2 * COST.line);
    }
    return map;
  };
  const along = [
    ...curves.flatMap((curve, i) => {
      if (curve.named !== 'along') return [];
      const edges = lines.slice(i, curves[i + 1]?.named === 'with the last' ? i + 2 : i + 1);
      const strokes = edges.flatMap((edge) => edge.strokes).map((stroke) => stroke.map(onPage));
      return [{ label: curve.name, strokes, curve }];
    }),
    ...rules.map(({ label, line }) => ({ label, strokes: [line], curve: undefined })),
  ];
  const notes = (map: Crowding): Notes => {
    const ofMarks = marks.map(({ mark: { label, shape }, point }) =>
      label ? (shape === 'none' ? noteAt : noteBeside)(label, point, map, page) : {},
    );
    const ofLines = along.map(({ label, strokes, curve }) =>
      label ? noteAlong(label, strokes, map, page, !curve || page.legend === 'none') : {},
    );
    return {
      ...mergeInk(...ofMarks, ...ofLines.map((ink) => ink ?? {})),
      unplaced: along.flatMap(({ curve }, i) => (curve && !ofLines[i] ? curve : [])),
    };
  };

  const shapesOf = (curve: Curve, i: number): Shape[] => {
    const { strokes, ...stroke } = lines[i];
    const path = curve.onTop
      ? strokes.map((points) => linePath(...points.map(onPage))).join('')
      : '';
    return [
      ...(path ? [{ path, ...stroke, join: 'round' as const }] : []),
      markers(dots[i], curve, page),
    ];
  };

  const { color } = scales;
  const rulePath = rules.map(({ line }) => linePath(...line)).join('');
  return {
    box,
    under: [
      ...(heatMap && color ? drawHeatMap(panel, heatMap, { ...scales, color }, box, page) : []),
      ...shadings,
      { path: rulePath, ...stroked(penOf('guide', page.theme), page.lineWidth) },
    ],
    lines: lines.filter((_, i) => !curves[i].onTop),
    over: [
      ...curves.flatMap((curve, i) => (curve.onTop ? [] : shapesOf(curve, i))),
      ...curves.flatMap((curve, i) => (curve.onTop ? shapesOf(curve, i) : [])),
      ...marks.flatMap(({ mark, point }) => markShapes(point, mark, page)),
    ],
    crowding,
    notes: [...along, ...(panel.marks ?? [])].some(({ label }) => label) ? notes : undefined,
  };
}
