import { stampPng } from '../../base/png';
import { writeCaseDocument } from '../../readers/case-file';
import type { Figure } from './figure';
import { checkPixels, toPixels } from './options';
import { svgOf } from './svg';

export type ImageFormat = 'png' | 'svg' | 'pdf';

/** Turns an SVG whose size is in pixels into a PNG. It is all that Node and a page do differently. */
type Rasterizer = (svg: string) => Promise<Uint8Array>;

export async function imageOf(
  figure: Figure,
  format: ImageFormat,
  rasterize: Rasterizer,
): Promise<Uint8Array> {
  if (format === 'svg') return new TextEncoder().encode(svgOf(figure));
  if (format === 'pdf') return (await import('./pdf')).pdfOf(figure);
  checkPixels(figure);
  const pixels = [figure.width, figure.height].map((side) => toPixels(side, figure.dpi));
  const png = await rasterize(svgOf(figure, pixels));
  return stampPng(png, figure.dpi, figure.plot.case && writeCaseDocument(figure.plot.case));
}
