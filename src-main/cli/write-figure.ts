import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { csvBytes } from '../../src-solver/base/csv';
import { composeFigure } from '../../src-solver/figure/export/figure';
import { imageOf, type ImageFormat } from '../../src-solver/figure/export/image';
import { checkPixels, type FigureOptions } from '../../src-solver/figure/export/options';
import { Typeface } from '../../src-solver/figure/export/typeface';
import type { Plot } from '../../src-solver/plots/plot';
import { plotTable } from '../../src-solver/plots/plot-table';
import { makeFolder, writeAtomically } from '../files/write';
import { formatOf } from './figure-options';
import { complain } from './terminal';

export async function loadTypeface(): Promise<Typeface> {
  const { resolve } = createRequire(import.meta.url);
  const [regular, italic] = await Promise.all(
    ['DejaVuSans', 'DejaVuSans-Oblique'].map((name) =>
      readFile(resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)),
    ),
  );
  return new Typeface({ regular, italic });
}

async function render(
  plot: Plot,
  format: ImageFormat,
  options: FigureOptions,
): Promise<Uint8Array> {
  const figure = composeFigure(plot, options, await loadTypeface());
  for (const warning of figure.warnings) complain('warning', warning);
  // Letters come as outlines. The system's fonts are slow to load, and serve only for missing ones.
  const loadSystemFonts = figure.texts.some(
    ({ text, italic }) => figure.typeface.missing(text, italic).length > 0,
  );
  return imageOf(figure, format, async (svg) => {
    const { Resvg } = await import('@resvg/resvg-js');
    return new Resvg(svg, { font: { loadSystemFonts }, logLevel: 'off' }).render().asPng();
  });
}

/** Refuses a PNG whose panels alone, before they have curves, make it too tall. */
export async function checkHeight(path: string, bare: Plot, options: FigureOptions): Promise<void> {
  if (formatOf(path) !== 'png' || options.height !== undefined) return;
  checkPixels(composeFigure(bare, options, await loadTypeface()));
}

/** Writes the kind of file that the name's extension says. Importing this loads ECharts. */
export async function writeFigure(path: string, plot: Plot, options: FigureOptions): Promise<void> {
  const format = formatOf(path);
  const bytes = format === 'csv' ? csvBytes(plotTable(plot)) : await render(plot, format, options);
  await makeFolder(dirname(path));
  await writeAtomically(path, bytes);
}
