/* How curves' points, regions and marks look, both on a panel and in the legend. */
import { THEMES, penOf, type Style } from '../../plots/palette';
import type { Mark, Region } from '../../plots/plot';
import type { Page } from './page';
import { hatchPath, markerPath, polygonPath, type Point, type Shape } from './shapes';

export const markerRadius = (page: Page): number => 0.22 * page.em;

/** Open markers let a line, and each other, show through. */
export function markers(points: readonly Point[], style: Style, open: boolean, page: Page): Shape {
  const { color, marker } = penOf(style, page.theme);
  const path = points.map((point) => markerPath(marker, point, markerRadius(page))).join('');
  return open ? { path, stroke: color, lineWidth: 0.6 * page.lineWidth } : { path, fill: color };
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
