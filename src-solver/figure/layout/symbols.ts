/* How curves' points, regions and marks look, both on a panel and in the legend. */
import { THEMES, penOf } from '../../plots/palette';
import type { Curve, Mark, Region } from '../../plots/plot';
import type { Page } from './page';
import { hatchPath, markerPath, polygonPath, stroked, type Point, type Shape } from './shapes';

/** In ems. */
export const MARKER_RADIUS = 0.22;

export const markerRadius = (page: Page, curve?: Curve): number =>
  MARKER_RADIUS * page.em * (curve?.pen?.markerSize ?? 1);

export const hasLine = ({ draw = 'line' }: Curve): boolean => draw.startsWith('line');

/** Which of a curve's points have a marker. */
export const markedPoints = ({ draw = 'line' }: Curve): 'none' | 'some' | 'all' =>
  draw.endsWith('knots') ? 'some' : draw.endsWith('points') ? 'all' : 'none';

export const strokeOf = ({ style, pen }: Curve, page: Page): ReturnType<typeof stroked> =>
  stroked(penOf(style, page.theme, pen), page.lineWidth);

/** Open markers let a line, and each other, show through. */
export function markers(points: readonly Point[], curve: Curve, page: Page): Shape {
  const pen = penOf(curve.style, page.theme, curve.pen);
  const { color, marker, filled = markedPoints(curve) === 'all' } = pen;
  const radius = markerRadius(page, curve);
  const path = points.map((point) => markerPath(marker, point, radius)).join('');
  const lineWidth = Math.min(0.6 * page.lineWidth * pen.weight, 0.34 * radius);
  return filled ? { path, fill: color } : { path, stroke: color, lineWidth };
}

export function shading(polygon: readonly Point[], region: Region, page: Page): Shape {
  const { color } = penOf(region.style, page.theme);
  if (!region.hatched) return { path: polygonPath(polygon), fill: color, opacity: 0.16 };
  const path = hatchPath(polygon, 0.6 * page.em);
  return { path, stroke: color, lineWidth: page.em / 16, opacity: 0.45 };
}

/** With a rim of paper, so that it shows on curves and on any colour of a heat map. */
export function markShapes(point: Point, { shape = 'dot', style }: Mark, page: Page): Shape[] {
  if (shape === 'none') return [];
  const { color, marker } = penOf(style, page.theme);
  const radius = markerRadius(page) * { dot: 1.2, star: 1.8, ring: 2.6 }[shape];
  const path = markerPath(
    { dot: marker, star: 'star' as const, ring: 'circle' as const }[shape],
    point,
    radius,
  );
  const ring = shape === 'ring' ? page.lineWidth : 0;
  return [
    { path, stroke: THEMES[page.theme].paper, lineWidth: ring + page.em / 6 },
    ring ? { path, stroke: color, lineWidth: ring } : { path, fill: color },
  ];
}
