import { dirname } from 'node:path';
import type { ResvgRenderOptions } from '@resvg/resvg-js';
import { csvBytes } from '../../src-solver/base/csv';
import { InputError } from '../../src-solver/base/errors';
import { hasExtensionOf } from '../../src-solver/base/file-kinds';
import { DEFAULT_STYLE } from '../../src-solver/case/figure/settings';
import type { Tables } from '../../src-solver/case/figure/stored';
import {
  animationOf,
  composeAnimation,
  type Moment,
} from '../../src-solver/figure/export/animation';
import { applyEdits } from '../../src-solver/figure/export/edits';
import { composeFigure, type Figure } from '../../src-solver/figure/export/figure';
import { carriedCase, imageOf, type ImageFormat } from '../../src-solver/figure/export/image';
import { checkLabels, hasTex, labelProblem, needsTex } from '../../src-solver/figure/export/labels';
import { checkPixels, type FigureOptions } from '../../src-solver/figure/export/options';
import { missingCharacters } from '../../src-solver/figure/export/warnings';
import type { Typeface } from '../../src-solver/figure/type/typeface';
import type { Plot } from '../../src-solver/plots/plot';
import { plotTable } from '../../src-solver/plots/plot-table';
import { makeFolder, writeAtomically } from '../files/write';
import { formatOf, type FigureFlags, type OptionsFor } from './figure-options';
import { loadTypeface } from './fonts';
import { complain } from './terminal';

async function typefaceFor(options: FigureOptions): Promise<Typeface> {
  const typeface = await loadTypeface(options.font);
  if (needsTex(options)) await typeface.loadTex();
  return typeface;
}

async function rendered(
  svg: string,
  { texts, typeface }: Figure,
): Promise<{ pixels: Uint8Array; asPng(): Uint8Array }> {
  const { Resvg } = await import('@resvg/resvg-js');
  // Letters come as outlines. The system's fonts are slow to load, and serve only for missing ones.
  const loadSystemFonts = missingCharacters(texts, typeface).length > 0;
  const options: ResvgRenderOptions = { font: { loadSystemFonts }, logLevel: 'off' };
  return new Resvg(svg, options).render();
}

async function image(
  plot: Plot,
  format: ImageFormat,
  options: FigureOptions,
  tables?: Tables,
): Promise<Uint8Array> {
  const figure = composeFigure(plot, options, await typefaceFor(options));
  const carried = format === 'png' ? carriedCase(figure, tables) : undefined;
  for (const warning of [...figure.warnings, ...(carried?.warnings ?? [])]) {
    complain('warning', warning);
  }
  const rasterize = async (svg: string): Promise<Uint8Array> =>
    (await rendered(svg, figure)).asPng();
  return imageOf(figure, format, rasterize, carried?.document);
}

async function write(path: string, bytes: Uint8Array): Promise<void> {
  await makeFolder(dirname(path));
  await writeAtomically(path, bytes);
}

/** Refuses bad TeX at its flag, before anything is solved. */
export async function checkTypedLabels(flags: FigureFlags): Promise<void> {
  const { title = [], xlabel = '', ylabel = [], clabel = '', curve = [] } = flags;
  const names = curve.map(([, { name = '' }]) => name);
  const byFlag = { title, xlabel: [xlabel], ylabel, clabel: [clabel], curve: names };
  for (const [flag, labels] of Object.entries(byFlag)) {
    for (const typed of labels.filter(hasTex)) {
      const typeface = await loadTypeface(flags.font ?? DEFAULT_STYLE.font);
      await typeface.loadTex();
      const message = labelProblem(typed, typeface);
      if (message) throw new InputError({ field: `--${flag}`, message });
    }
  }
}

/** Refuses what is wrong with the options of a plot that has its panels but no results yet. */
export async function checkFigure(path: string, bare: Plot, options: FigureOptions): Promise<void> {
  if (hasExtensionOf('csv', path)) return;
  const typeface = await typefaceFor(options);
  checkLabels(applyEdits(bare, options), options, typeface);
  if (!hasExtensionOf('png', path) || options.height !== undefined) return;
  checkPixels(composeFigure(bare, { ...options, inset: undefined }, typeface));
}

export async function writeAnimation(
  path: string,
  moments: readonly Moment[],
  optionsFor: OptionsFor,
  seconds: number,
): Promise<void> {
  const options = optionsFor(moments[moments.length - 1].plot);
  const typeface = await typefaceFor(options);
  const figures = await composeAnimation(moments, options, typeface);
  const last = figures[figures.length - 1];
  for (const warning of last.warnings) complain('warning', warning);
  const paint = async (svg: string): Promise<Uint8Array> => (await rendered(svg, last)).pixels;
  const format = hasExtensionOf('gif', path) ? 'gif' : 'pdf';
  await write(path, await animationOf(figures, format, seconds, paint));
}

/** Writes the kind of file that the name's extension says. Importing this loads ECharts. */
export async function writeFigure(
  path: string,
  plot: Plot,
  optionsFor: OptionsFor,
  tables?: Tables,
): Promise<void> {
  const format = formatOf(path);
  if (format === 'csv') return write(path, csvBytes(plotTable(plot)));
  await write(path, await image(plot, format, optionsFor(plot), tables));
}
