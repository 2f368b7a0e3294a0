import { stampPng } from '../../base/png';
import type { CaseDocument } from '../../case/document';
import { findPreset } from '../../case/presets';
import { figureDocument, withFigure, type Tables } from '../../case/figure/stored';
import { writeCaseDocument } from '../../readers/case-file';
import type { Figure } from './figure';
import { checkPixels, toPixels } from './options';
import { svgOf } from './svg';

export type ImageFormat = 'png' | 'svg' | 'pdf';

/** Turns an SVG whose size is in pixels into a PNG. It is all that Node and a page do differently. */
type Rasterizer = (svg: string) => Promise<Uint8Array>;

/** What a PNG carries: all that is needed to draw it again. */
export function carriedCase(
  { plot, options }: Figure,
  tables?: Tables,
): { document?: CaseDocument; warnings: string[] } {
  const { spec } = plot;
  // The dissipation curves are of no case, so the paper's stands in.
  const problem = plot.case ?? (spec && findPreset('paper')?.document);
  if (!spec || !problem) return { document: problem, warnings: [] };
  const figures = withFigure([], { ...options, plot: spec });
  const { figure, warnings } = figureDocument(figures, plot.case && tables);
  return { document: { ...problem, figure }, warnings };
}

export async function imageOf(
  figure: Figure,
  format: ImageFormat,
  rasterize: Rasterizer,
  carried?: CaseDocument,
): Promise<Uint8Array> {
  if (format === 'svg') return new TextEncoder().encode(svgOf(figure));
  if (format === 'pdf') return (await import('./pdf')).pdfOf([figure]);
  checkPixels(figure);
  const pixels = [figure.width, figure.height].map((side) => toPixels(side, figure.dpi));
  const png = await rasterize(svgOf(figure, pixels));
  return stampPng(png, figure.dpi, carried && writeCaseDocument(carried));
}
