/* What lies at a point of a drawn panel. */
import { typesetNumber } from '../../base/format';
import type { Label } from '../../base/label';
import type { Pen, Style } from '../../plots/palette';
import type { Axis, Curve, Numbers, Panel, PlotPoint } from '../../plots/plot';
import type { Frame } from './layout';
import { cellEdges, fromUnit, toUnit, type Scale } from './scale';
import type { Point } from './shapes';

interface Reading {
  name: Label;
  value: string;
  style?: Style;
  pen?: Partial<Pen>;
}

/** How far a click may miss a point, in the page's units. */
const REACH = 14;

export const fractionsAt = ({ box }: Frame, [x, y]: Point): Point => [
  (x - box.left) / box.width,
  1 - (y - box.top) / box.height,
];

function cellAt(centres: Numbers, axis: Axis, value: number): number {
  return cellEdges(centres, axis).findIndex((edge) => edge > value) - 1;
}

export function pointAt(panel: Panel, frame: Frame, at: Point): Omit<PlotPoint, 'panel'> {
  const { box, scales } = frame;
  const [u, v] = fractionsAt(frame, at);
  const [x, y] = [fromUnit(scales.x, u), fromUnit(scales.y, v)];
  const [toU, toV] = [toUnit(scales.x), toUnit(scales.y)];
  let nearest: PlotPoint['nearest'];
  let least = REACH ** 2;
  for (const [curve, { x: xs, y: ys, hidden }] of panel.curves.entries()) {
    if (hidden) continue;
    for (let index = 0; index < xs.length; index++) {
      const square =
        ((toU(xs[index]) - u) * box.width) ** 2 + ((toV(ys[index]) - v) * box.height) ** 2;
      if (square < least) [least, nearest] = [square, { curve, index }];
    }
  }
  const map = panel.heatMap;
  const cell = map && { column: cellAt(map.x, panel.x, x), row: cellAt(map.y, panel.y, y) };
  return { x, y, nearest, cell: cell && cell.column >= 0 && cell.row >= 0 ? cell : undefined };
}

/** A computed curve is read at its nearest point. Only a reference holds between its points. */
function valueAt({ x: xs, y: ys, style }: Curve, x: number): number {
  for (let i = 1; i < xs.length; i++) {
    const t = (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
    if (!(t >= 0 && t <= 1)) continue;
    return style === 'reference' ? ys[i - 1] + t * (ys[i] - ys[i - 1]) : ys[t < 0.5 ? i - 1 : i];
  }
  return NaN;
}

/** With enough digits to tell apart what the scale tells apart. */
function written(value: number, { min, max }: Scale): string {
  const digits = Math.ceil(Math.log10(Math.abs(value) / (max - min))) + 4;
  return Number.isNaN(value) ? 'none' : typesetNumber(value, Math.min(Math.max(digits, 5), 17));
}

function position(axis: Axis, scale: Scale, value: number): Reading {
  const tick = axis.ticks?.find((tick) => tick.value === value);
  return { name: axis.label, value: tick?.label ?? written(value, scale) };
}

export function readingsAt(panel: Panel, frame: Frame, at: Point): Reading[] {
  const { scales } = frame;
  const { x: pointed, y, cell, nearest } = pointAt(panel, frame, at);
  const map = panel.heatMap;
  if (map && cell && scales.color) {
    return [
      position(panel.x, scales.x, map.x[cell.column]),
      position(panel.y, scales.y, map.y[cell.row]),
      position(map.color, scales.color, map.values[cell.row * map.x.length + cell.column]),
    ];
  }
  const close = nearest && panel.curves[nearest.curve];
  const x = close && (close.draw ?? 'line') !== 'line' ? close.x[nearest.index] : pointed;
  const curves = panel.curves
    .filter(
      ({ named = 'legend', style, hidden }) =>
        (named === 'legend' || named === 'nowhere') && style !== 'guide' && !hidden,
    )
    .map((curve) => ({
      curve,
      value: curve.x.length === 1 && curve.x[0] === x ? curve.y[0] : valueAt(curve, x),
    }))
    .filter(({ value }) => !Number.isNaN(value))
    .map(({ curve: { name, style, pen }, value }) => ({
      name,
      style,
      pen,
      value: written(value, scales.y),
    }));
  return [
    position(panel.x, scales.x, x),
    ...(curves.length > 0 ? curves : [position(panel.y, scales.y, y)]),
  ];
}
