import { plainText } from '../../base/label';
import type { Axis, Numbers, Panel, Plot } from '../../plots/plot';

export interface Scale {
  min: number;
  max: number;
  log: boolean;
}

export interface Scales {
  x: Scale;
  y: Scale;
}

type Extent = [min: number, max: number];

const MARGIN = 0.05;
/** The narrowest range, relative to its values, that floating point can still divide into ticks. */
const NARROWEST = 8 * Number.EPSILON;
/** Limits stay this far inside the range of numbers, so that ranges and tick steps do too. */
const [SMALLEST, LARGEST] = [1e-290, 1e300];

/** From values to fractions of the axis. What a log axis cannot show is not finite. */
export function toUnit({ min, max, log }: Scale): (value: number) => number {
  if (!log) return (value) => (value - min) / (max - min);
  const [low, high] = [Math.log(min), Math.log(max)];
  return (value) => (Math.log(value) - low) / (high - low);
}

export function fromUnit({ min, max, log }: Scale, unit: number): number {
  if (log) return Math.exp(Math.log(min) + unit * (Math.log(max) - Math.log(min)));
  return min + unit * (max - min);
}

/** The edges of the cells of a heat map: one more than their centres. */
export function cellEdges(centres: Numbers, axis: Axis): number[] {
  const log = axis.scale === 'log';
  const at = Array.from(centres, (centre) => (log ? Math.log(centre) : centre));
  const [first, last] = [at[0], at[at.length - 1]];
  const alone = Math.abs(first) / 10 || 1;
  const padded = [
    at.length > 1 ? 2 * first - at[1] : first - alone,
    ...at,
    at.length > 1 ? 2 * last - at[at.length - 2] : last + alone,
  ];
  const edges = padded.slice(1).map((next, i) => (padded[i] + next) / 2);
  return log ? edges.map(Math.exp) : edges;
}

function extend(extent: Extent, axis: Axis, values: Numbers, where?: [Numbers, Scale]): void {
  const floor = axis.scale === 'log' ? 0 : -Infinity;
  const [x, { min: from, max: to }] = where ?? [values, { min: -Infinity, max: Infinity }];
  let [min, max] = extent;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value > floor && value < Infinity && x[i] >= from && x[i] <= to)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  extent[0] = min;
  extent[1] = max;
}

/** Limits that the axis fixes, and else the extent with a margin; never an empty range. */
function scaleOver(axis: Axis, extent: Extent, margin: number): Scale {
  const log = axis.scale === 'log';
  const bounded = (value: number): number =>
    Math.min(Math.max(value, log ? SMALLEST : -LARGEST), LARGEST);
  const [low, high] = extent[0] <= extent[1] ? extent.map(bounded) : log ? [1, 10] : [0, 1];
  const padded = (end: number, unit: number): number =>
    margin && low < high ? fromUnit({ min: low, max: high, log }, unit) : end;
  let min = bounded(axis.min ?? padded(low, -margin));
  let max = bounded(axis.max ?? padded(high, 1 + margin));
  if (!(max - min > SMALLEST)) {
    // A single fixed limit stays where it is.
    const middle = axis.min === undefined ? max : min;
    const room = Math.abs(middle) >= SMALLEST ? Math.abs(middle) / 10 : 1;
    min = axis.min !== undefined && axis.max === undefined ? middle : middle - room;
    max = axis.max !== undefined && axis.min === undefined ? middle : middle + room;
  }
  const finest = NARROWEST * Math.max(Math.abs(min), Math.abs(max)) * (log ? 1024 : 1);
  const widening = max - min < finest ? finest / 2 : 0;
  return { min: min - widening, max: max + widening, log };
}

export function xScale(panels: readonly Panel[]): Scale {
  const axis = panels[0].x;
  const extent: Extent = [Infinity, -Infinity];
  const isFixed = axis.min !== undefined && axis.max !== undefined;
  for (const { curves, regions = [], marks = [], heatMap } of isFixed ? [] : panels) {
    for (const { x } of [...curves, ...regions]) extend(extent, axis, x);
    if (heatMap) extend(extent, axis, cellEdges(heatMap.x, axis));
    else
      extend(
        extent,
        axis,
        marks.map((mark) => mark.x),
      );
  }
  // Lines may run to the frame; markers need room.
  const dotted = panels.some(
    ({ curves, heatMap }) => !heatMap && curves.some(({ draw }) => draw?.endsWith('points')),
  );
  return scaleOver(axis, extent, dotted ? MARGIN : 0);
}

function yScale(panels: readonly Panel[], x: Scale): Scale {
  const axis = panels[0].y;
  const over = (window?: Scale): Extent => {
    const extent: Extent = [Infinity, -Infinity];
    for (const { curves, regions = [], marks = [], heatMap } of panels) {
      const points = { x: marks.map((mark) => mark.x), y: marks.map((mark) => mark.y) };
      if (heatMap) extend(extent, axis, cellEdges(heatMap.y, axis));
      else {
        for (const line of [...curves, ...regions, points]) {
          extend(extent, axis, line.y, window && [line.x, window]);
        }
      }
    }
    return extent;
  };
  const visible = over(x);
  const margin = panels.some((panel) => panel.heatMap) ? 0 : MARGIN;
  return scaleOver(axis, visible[0] <= visible[1] ? visible : over(), margin);
}

export function colorScale(axis: Axis, values: Numbers): Scale {
  const extent: Extent = [Infinity, -Infinity];
  extend(extent, axis, values);
  return scaleOver(axis, extent, 0);
}

export function sharesX({ x: a }: Panel, { x: b }: Panel): boolean {
  return plainText(a.label) === plainText(b.label) && a.scale === b.scale;
}

/** For each panel. A free y range follows what its x range shows. */
export function scalesOf({ panels, commonY }: Pick<Plot, 'panels' | 'commonY'>): Scales[] {
  const scales: Scales[] = [];
  for (const panel of panels) {
    const group = panels.filter(
      (other) =>
        sharesX(panel, other) && other.x.min === panel.x.min && other.x.max === panel.x.max,
    );
    const x = scales[panels.indexOf(group[0])]?.x ?? xScale(group);
    scales.push({ x, y: commonY ? (scales[0]?.y ?? yScale(panels, x)) : yScale([panel], x) });
  }
  return scales;
}
