import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { concatBytes } from '../../base/bytes';
import type { Text } from '../layout/shapes';
import { BASELINE_DROP, FORMULA_UNITS } from '../type/formula';
import { UNITS_PER_POINT, type Figure } from './figure';
import { svgPage } from './svg';

type Document = InstanceType<typeof PDFDocument>;

function write(document: Document, item: Text, { typeface }: Figure): void {
  const { text, x, y, size, italic, angle, formula } = item;
  const points = size / UNITS_PER_POINT;
  document
    .save()
    .translate(x / UNITS_PER_POINT, y / UNITS_PER_POINT)
    .rotate((-180 * angle) / Math.PI)
    .translate(0, BASELINE_DROP * points);
  if (formula) {
    document.scale(points / FORMULA_UNITS, -points / FORMULA_UNITS);
    for (const path of formula.paths) document.path(path).fill();
  } else {
    for (const run of typeface.runs(text, italic)) {
      // Without a list of features PDFKit sets word after word, always from the left.
      document
        .registerFont(run.name, run.file)
        .font(run.name, points)
        .text(run.text, run.x * points, 0, {
          baseline: 'alphabetic',
          lineBreak: false,
          features: [],
        });
    }
  }
  document.restore();
}

/** A page for each figure: vector graphics, and real text in embedded subsets of the fonts. */
export function pdfOf(figures: readonly Figure[]): Promise<Uint8Array> {
  const document = new PDFDocument({
    autoFirstPage: false,
    // No default font: it would be Helvetica, which is not embedded.
    font: '',
    pdfVersion: '1.4',
    info: { Title: figures[0].plot.name, Creator: 'Wavefan' },
  });
  const chunks: Uint8Array[] = [];
  const written = new Promise<Uint8Array>((resolve, reject) => {
    document.on('data', (chunk: Uint8Array) => chunks.push(chunk));
    document.on('end', () => resolve(concatBytes(chunks)));
    document.on('error', reject);
  });
  for (const figure of figures) {
    const [width, height] = figure.extent.map((side) => side / UNITS_PER_POINT);
    document.addPage({ size: [width, height], margin: 0 });
    drawSvg(document, svgPage(figure, figure.graphics, [width, height]), 0, 0, {
      width,
      height,
      assumePt: true,
    });
    document.fillColor(figure.ink);
    for (const text of figure.texts) write(document, text, figure);
  }
  document.end();
  return written;
}
