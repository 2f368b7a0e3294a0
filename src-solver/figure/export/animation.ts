/* A replay as a row of figures in which only the curves and the time move. */
import { InputError } from '../../base/errors';
import { italic, joinLabels, parseLabel, type Label } from '../../base/label';
import type { FigurePlot } from '../../case/figure/settings';
import type { PlotSpec } from '../../case/figure/plot-spec';
import { buildPlot, type PlotData } from '../../plots/build-plot';
import type { Curve, Plot } from '../../plots/plot';
import { entryKey, entryOf, panelKeys } from '../layout/keys';
import { scalesOf, type Scale } from '../layout/scale';
import type { Typeface } from '../type/typeface';
import { applyEdits } from './edits';
import { composeFigure, type Figure } from './figure';
import { gifOf, type Painter } from './gif';
import type { FigureOptions } from './options';

export type AnimationFormat = 'gif' | 'pdf';

export interface Moment {
  time: number;
  plot: Plot;
}

export const ANIMATION = { frames: 101, seconds: 5, mostFrames: 1000, mostSeconds: 600 };

const MOVING_MODES = ['profiles', 'surfaces', 'difference', 'phase'];

export const canAnimate = (spec?: FigurePlot): spec is PlotSpec =>
  spec !== undefined && MOVING_MODES.includes(spec.mode);

/** The plot at the time of each frame. */
export function momentsOf(spec: PlotSpec, data: PlotData): Moment[] {
  return data.frames.map(({ time }) => {
    const plot = buildPlot({ ...spec, times: [time] }, data);
    if (typeof plot === 'string') throw new InputError({ message: plot });
    return { time, plot };
  });
}

/** Lets a window draw and answer between frames. */
const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** With the same decimals in every frame, so that the text stands still. */
function clock(time: number, end: number): Label {
  const decimals = 2 - Math.floor(Math.log10(end));
  const number = decimals >= 0 && decimals <= 7 ? time.toFixed(decimals) : time.toExponential(2);
  return [italic('t'), ` = ${number}`];
}

/** For each panel, the limits that hold what all moments show. */
function commonLimits(plots: readonly Plot[]): Record<'x' | 'y', Pick<Scale, 'min' | 'max'>>[] {
  const panels = plots[0].panels.map((panel, i) => ({
    ...panel,
    curves: plots.flatMap(({ panels }) => panels[i].curves),
    regions: plots.flatMap(({ panels }) => panels[i].regions ?? []),
  }));
  return scalesOf({ ...plots[0], panels }).map(({ x, y }) => ({
    x: { min: x.min, max: x.max },
    y: { min: y.min, max: y.max },
  }));
}

/**
 * All have the limits and the legend of the whole replay. An inset is left out, and a legend that
 * seeks the emptiest corner stands above, as both would jump about.
 */
export async function composeAnimation(
  moments: readonly Moment[],
  options: FigureOptions,
  typeface: Typeface,
): Promise<Figure[]> {
  const last = moments[moments.length - 1];
  const limits = commonLimits(moments.map(({ plot }) => applyEdits(plot, options)));
  const keys = panelKeys(last.plot);
  const typed = entryOf(options.titles, keys[0].y);
  const still: FigureOptions = {
    ...options,
    inset: undefined,
    legend: options.legend === 'inside' ? 'top' : options.legend,
    titles: Object.fromEntries(
      Object.entries(options.titles ?? {}).filter(([key]) => key !== keys[0].y),
    ),
  };
  const figures: Figure[] = [];
  for (const { time, plot } of moments) {
    const panels = last.plot.panels.map((panel, i) => {
      const now = new Map(plot.panels[i].curves.map((curve) => [entryKey(curve), curve]));
      const curves = panel.curves.map((curve): Curve => {
        const { x = [], y = [] } = now.get(entryKey(curve)) ?? {};
        return { ...curve, x, y };
      });
      const heading = typed ? joinLabels(parseLabel(typed), ', ') : '';
      return {
        ...plot.panels[i],
        title: i === 0 ? joinLabels(heading, clock(time, last.time)) : plot.panels[i].title,
        x: { ...panel.x, ...limits[i].x },
        y: { ...panel.y, ...limits[i].y },
        curves,
      };
    });
    figures.push(composeFigure({ ...last.plot, panels }, still, typeface));
    await pause();
  }
  return figures;
}

/** A GIF that takes this many seconds, or a PDF with a page for each frame. */
export async function animationOf(
  figures: readonly Figure[],
  format: AnimationFormat,
  seconds: number,
  paint: Painter,
): Promise<Uint8Array> {
  return format === 'gif' ? gifOf(figures, seconds, paint) : (await import('./pdf')).pdfOf(figures);
}
