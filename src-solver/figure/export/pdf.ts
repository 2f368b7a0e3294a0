import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { concatBytes } from '../../base/bytes';
import { UNITS_PER_POINT, type Figure } from './figure';
import { svgPage } from './svg';
import { BASELINE_DROP } from './typeface';

/** Vector graphics, and real text in embedded subsets of the fonts. */
export function pdfOf(figure: Figure): Promise<Uint8Array> {
  const [width, height] = figure.extent.map((side) => side / UNITS_PER_POINT);
  const document = new PDFDocument({
    size: [width, height],
    margin: 0,
    // No default font: it would be Helvetica, which is not embedded.
    font: '',
    pdfVersion: '1.4',
    info: { Title: figure.plot.name, Creator: 'Wavefan' },
  });
  const chunks: Uint8Array[] = [];
  const written = new Promise<Uint8Array>((resolve, reject) => {
    document.on('data', (chunk: Uint8Array) => chunks.push(chunk));
    document.on('end', () => resolve(concatBytes(chunks)));
    document.on('error', reject);
  });

  drawSvg(document, svgPage(figure, figure.graphics, [width, height]), 0, 0, {
    width,
    height,
    assumePt: true,
  });
  for (const [name, file] of Object.entries(figure.typeface.files))
    document.registerFont(name, file);
  document.fillColor(figure.ink);
  for (const { text, x, y, size, italic, angle } of figure.texts) {
    const points = size / UNITS_PER_POINT;
    document
      .save()
      .translate(x / UNITS_PER_POINT, y / UNITS_PER_POINT)
      .rotate((-180 * angle) / Math.PI)
      .font(italic ? 'italic' : 'regular', points)
      .text(text, 0, BASELINE_DROP * points, { baseline: 'alphabetic', lineBreak: false })
      .restore();
  }
  document.end();
  return written;
}
