import type { Numbers } from '../../plots/plot';
import { fromUnit, toUnit, type Scales } from './scale';
import type { Point } from './shapes';

/** A line's unbroken stretches, in fractions of the panel. */
export type Strokes = Point[][];

/** The part of a segment inside the unit square (Liang and Barsky), if there is one. */
function clipSegment(from: Point, to: Point): [Point, Point] | undefined {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const change = to[axis] - from[axis];
    if (change === 0) {
      if (from[axis] < 0 || from[axis] > 1) return undefined;
      continue;
    }
    const [a, b] = [-from[axis] / change, (1 - from[axis]) / change];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  const at = (t: number): Point => [
    from[0] + t * (to[0] - from[0]),
    from[1] + t * (to[1] - from[1]),
  ];
  if (!(enter <= leave)) return undefined;
  return [enter === 0 ? from : at(enter), leave === 1 ? to : at(leave)];
}

/** Clipped here, because a renderer would dash a deeply zoomed line along its whole length. */
function clip(stroke: readonly Point[]): Strokes {
  const pieces: Strokes = [];
  for (let i = 1; i < stroke.length; i++) {
    const segment = clipSegment(stroke[i - 1], stroke[i]);
    const piece = pieces.at(-1);
    if (segment && piece?.at(-1) === segment[0]) piece.push(segment[1]);
    else if (segment) pieces.push(segment);
  }
  return pieces;
}

/** Cuts a polygon to the unit square (Sutherland and Hodgman). */
export function clipPolygon(polygon: readonly Point[]): Point[] {
  const sides = [
    ([u]: Point) => u,
    ([u]: Point) => 1 - u,
    ([, v]: Point) => v,
    ([, v]: Point) => 1 - v,
  ];
  return sides.reduce<Point[]>(
    (points, depth) =>
      points.flatMap((point, i) => {
        const next = points[(i + 1) % points.length];
        const t = depth(point) / (depth(point) - depth(next));
        const kept = depth(point) >= 0 ? [point] : [];
        if (depth(point) >= 0 === depth(next) >= 0) return kept;
        return [
          ...kept,
          [point[0] + t * (next[0] - point[0]), point[1] + t * (next[1] - point[1])],
        ];
      }),
    [...polygon],
  );
}

/**
 * What is visible of a curve on a panel that is `columns` pixels wide. Of the points in one column
 * it keeps the first, lowest, highest and last, so no extreme is lost.
 */
export function thinCurve(x: Numbers, y: Numbers, scales: Scales, columns: number): Strokes {
  const [toU, toV] = [toUnit(scales.x), toUnit(scales.y)];
  const floor = scales.y.log ? 0 : -Infinity;
  const strokes: Strokes = [[]];
  for (let i = 0; i < x.length;) {
    const u = y[i] > floor && y[i] < Infinity ? toU(x[i]) : NaN;
    const first = i++;
    if (!Number.isFinite(u)) {
      if (strokes[strokes.length - 1].length > 0) strokes.push([]);
      continue;
    }
    // All that lies off one side of the panel is one column.
    const column = Math.floor(u * columns);
    const from =
      u < 0 ? (scales.x.log ? 0 : -Infinity) : fromUnit(scales.x, Math.min(column / columns, 1));
    const to = u > 1 ? Infinity : fromUnit(scales.x, Math.max((column + 1) / columns, 0));
    let lowest = first;
    let highest = first;
    for (; i < x.length && x[i] > from && x[i] < to && y[i] > floor && y[i] < Infinity; i++) {
      if (y[i] < y[lowest]) lowest = i;
      if (y[i] > y[highest]) highest = i;
    }
    const kept = new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), i - 1]);
    for (const k of kept) strokes[strokes.length - 1].push([toU(x[k]), toV(y[k])]);
  }
  return strokes.flatMap(clip);
}

/** The visible points of a curve, one for each pixel that has any. */
export function thinPoints(x: Numbers, y: Numbers, scales: Scales, columns: number): Point[] {
  const [toU, toV] = [toUnit(scales.x), toUnit(scales.y)];
  const pixels = new Map<number, Point>();
  for (let i = 0; i < x.length; i++) {
    const u = toU(x[i]);
    const v = toV(y[i]);
    if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) continue;
    const pixel = Math.round(u * columns) * (Math.ceil(columns) + 1) + Math.round(v * columns);
    if (!pixels.has(pixel)) pixels.set(pixel, [u, v]);
  }
  return [...pixels.values()];
}
