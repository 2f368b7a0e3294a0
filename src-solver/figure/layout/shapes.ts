import type { Pen } from '../../plots/palette';
import type { Formula } from '../type/formula';

/** On the page, with y growing downwards. */
export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Shape {
  /** SVG path data. */
  path: string;
  fill?: string;
  opacity?: number;
  stroke?: string;
  lineWidth?: number;
  dash?: number[];
  join?: 'round';
}

/** One run of text in one face. It starts at (x, y), which is half way up a line. */
export interface Text {
  text: string;
  /** Where the text is TeX, this is drawn in its place. */
  formula?: Formula;
  /** That of a hidden curve's name. */
  opacity?: number;
  x: number;
  y: number;
  size: number;
  italic: boolean;
  /** Anticlockwise, in radians. */
  angle: number;
}

export interface Ink {
  shapes: Shape[];
  texts: Text[];
}

export const mergeInk = (...inks: Partial<Ink>[]): Ink => ({
  shapes: inks.flatMap((ink) => ink.shapes ?? []),
  texts: inks.flatMap((ink) => ink.texts ?? []),
});

const rounded = (value: number): number => Math.round(value * 100) / 100;

export const linePath = (...points: Point[]): string =>
  points.map(([x, y], i) => `${i ? 'L' : 'M'}${rounded(x)} ${rounded(y)}`).join('');

export const polygonPath = (points: readonly Point[]): string => `${linePath(...points)}Z`;

export const corners = ({ left, top, width, height }: Box): Point[] => [
  [left, top],
  [left + width, top],
  [left + width, top + height],
  [left, top + height],
];

export const boxPath = (box: Box): string => polygonPath(corners(box));

export function contains({ left, top, width, height }: Box, [x, y]: Point): boolean {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}

export const grown = ({ left, top, width, height }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

/** The point at fractions of a panel's width and height, from its lower left corner. */
export const pointIn = (box: Box, [u, v]: Point): Point => [
  box.left + u * box.width,
  box.top + (1 - v) * box.height,
];

export function stroked(pen: Pen, lineWidth: number): Required<Pick<Shape, StrokeKey>> {
  return {
    stroke: pen.color,
    lineWidth: lineWidth * pen.weight,
    dash: pen.dash.map((length) => length * lineWidth),
  };
}

type StrokeKey = 'stroke' | 'lineWidth' | 'dash';

/** Regular polygons of about equal area: corners, the first one's turn from the top, and radii. */
const POLYGONS = {
  circle: { count: 20, turn: 0, radii: [1] },
  square: { count: 4, turn: 1 / 8, radii: [1.25] },
  diamond: { count: 4, turn: 0, radii: [1.3] },
  triangle: { count: 3, turn: 0, radii: [1.45] },
  wedge: { count: 3, turn: 1 / 2, radii: [1.45] },
  star: { count: 10, turn: 0, radii: [1.5, 0.62] },
};

export function markerPath(marker: Pen['marker'] | 'star', [x, y]: Point, radius: number): string {
  const { count, turn, radii } = POLYGONS[marker];
  return polygonPath(
    Array.from({ length: count }, (_, corner): Point => {
      const angle = 2 * Math.PI * (turn + corner / count);
      const reach = radius * radii[corner % radii.length];
      return [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
    }),
  );
}

/** Rising lines at 45°, inside a polygon. */
export function hatchPath(polygon: readonly Point[], spacing: number): string {
  const levels = polygon.map(([x, y]) => x + y);
  const highest = Math.max(...levels);
  let path = '';
  for (let line = Math.ceil(Math.min(...levels) / spacing); line * spacing < highest; line++) {
    const level = line * spacing;
    const crossings = polygon
      .flatMap(([x], i) => {
        const next = (i + 1) % polygon.length;
        if (levels[i] <= level === levels[next] <= level) return [];
        return [x + ((level - levels[i]) / (levels[next] - levels[i])) * (polygon[next][0] - x)];
      })
      .sort((a, b) => a - b)
      .map((x): Point => [x, level - x]);
    for (let i = 0; i < crossings.length; i += 2) path += linePath(crossings[i], crossings[i + 1]);
  }
  return path;
}
