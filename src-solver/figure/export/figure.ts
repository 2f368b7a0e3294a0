import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { InputError } from '../../base/errors';
import { THEMES } from '../../plots/palette';
import type { Plot } from '../../plots/plot';
import { chartOption } from '../layout/chart-option';
import { drawPlot, type Drawing } from '../layout/drawing';
import type { LegendEntry } from '../layout/legend';
import type { Text } from '../layout/shapes';
import type { Typeface } from '../type/typeface';
import { applyEdits } from './edits';
import { checkLabels } from './labels';
import { MILLIMETRES, type FigureOptions } from './options';
import { warningsOf } from './warnings';

use([SVGRenderer]);

/** A plot on white paper, ready to become any kind of file. */
export interface Figure {
  plot: Plot;
  options: FigureOptions;
  /** In millimetres. */
  width: number;
  height: number;
  dpi: number;
  /** The width and height in the units of `graphics` and `texts`. */
  extent: [width: number, height: number];
  /** SVG elements for all but the text. */
  graphics: string;
  texts: Text[];
  entries: LegendEntry[];
  ink: string;
  typeface: Typeface;
  /** What the user should know before publishing it. */
  warnings: string[];
}

/** ECharts rounds coordinates to a tenth of a unit, so the unit is small. */
export const UNITS_PER_POINT = 10;
/** A quarter of a point is finer than any line. */
const GRAIN = UNITS_PER_POINT / 4;
const SMALLEST_PANEL_EMS = 2.5;

function renderGraphics({ width, height, layers }: Drawing): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption(chartOption(layers));
    // Classes and hints serve only ECharts' own pages, and their counters differ from run to run.
    return chart
      .renderToSVGString()
      .replace(
        /^<svg[^>]*>|<\/svg>$|<style[^]*<\/style>| (class|ecmeta_\w+|pointer-events)="[^"]*"/g,
        '',
      )
      .replace(/\bzr\d+-/g, '')
      .trim();
  } finally {
    chart.dispose();
  }
}

/** The typeface must have loaded TeX if `needsTex` says so. */
export function composeFigure(plot: Plot, options: FigureOptions, typeface: Typeface): Figure {
  const unitsPerMillimetre = UNITS_PER_POINT / MILLIMETRES.pt;
  const em = options.fontSize * UNITS_PER_POINT;
  const edited = applyEdits(plot, options);
  checkLabels(edited, options, typeface);
  const drawing = drawPlot(edited, {
    ...options,
    width: options.width * unitsPerMillimetre,
    height: options.height && options.height * unitsPerMillimetre,
    em,
    lineWidth: options.lineWidth * UNITS_PER_POINT,
    grain: GRAIN,
    theme: options.greyscale ? 'grey' : 'light',
    measure: typeface.measure,
    typeset: typeface.typeset,
    restyle: typeface.restyle,
  });
  if (drawing.frames.some(({ box }) => Math.min(box.width, box.height) < SMALLEST_PANEL_EMS * em)) {
    throw new InputError({
      message:
        'The figure is too small for its panels and labels. Make it larger, or use a smaller font or fewer panels.',
    });
  }
  return {
    plot,
    options,
    width: options.width,
    height: options.height ?? drawing.height / unitsPerMillimetre,
    dpi: options.dpi,
    extent: [drawing.width, drawing.height],
    graphics: renderGraphics(drawing),
    texts: drawing.texts,
    entries: drawing.entries,
    ink: THEMES.light.ink,
    typeface,
    warnings: warningsOf(edited, drawing, typeface),
  };
}
