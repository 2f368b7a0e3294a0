/*
 * From a plot to lines, shapes and texts at their places on a page. Ticks, margins and text are
 * settled here and not by ECharts, whose choices depend on the fonts of the machine that it runs on.
 */
import { plainText } from '../../base/label';
import { CORNERS, type Corner } from '../../case/figure/settings';
import { THEMES } from '../../plots/palette';
import type { Curve, Panel, Plot } from '../../plots/plot';
import { drawRuler, frameLine, gridLines } from './axes';
import { drawContent, type Layer } from './content';
import type { Crowding } from './crowding';
import { drawColorBar } from './heat';
import { drawInset } from './inset';
import { arrangePanels, naturalHeight, type Frame } from './layout';
import { fitLegend, type DrawnLegend, type Legend, type LegendEntry } from './legend';
import { roomForLegend } from './legend-room';
import type { Page } from './page';
import { boxPath, grown, mergeInk, type Box, type Ink, type Point, type Text } from './shapes';
import { linesHeight, setLines } from './text';

export interface Drawing {
  width: number;
  height: number;
  /** One for each panel. */
  frames: Frame[];
  /** From back to front. */
  layers: Layer[];
  /** They lie above all layers. */
  texts: Text[];
  entries: LegendEntry[];
  /** How many entries the legend had no room for. */
  unnamed: number;
  /** Whether a legend inside a panel found no place that is free of curves. */
  isCovered: boolean;
}

/** In ems. */
const PADDING = 0.3;
const LEGEND_GAP = 0.45;

/** A legend in the first panel. Without a corner it takes the emptiest. */
interface Inside extends Legend {
  size: Point;
  corner?: Corner;
  isCovering: boolean;
}

/** What is hidden keeps its entry in the legend, and counts for nothing else. */
function withoutHidden(plot: Plot): Plot {
  const shown = <Item extends { hidden?: boolean }>(items: readonly Item[] = []): Item[] =>
    items.filter(({ hidden }) => !hidden);
  const panels = plot.panels.map((panel) => ({
    ...panel,
    curves: shown(panel.curves),
    regions: shown(panel.regions),
    marks: shown(panel.marks),
  }));
  return { ...plot, panels };
}

/** A legend inside the first panel may lengthen its y axis, so as to cover no curve. */
function framePanels(whole: Plot, area: Box, page: Page): { frames: Frame[]; inside?: Inside } {
  const { em } = page;
  const plot = withoutHidden(whole);
  const frames = arrangePanels(plot, area, page);
  const given = CORNERS.find((name) => name === page.legend);
  if (!given && page.legend !== 'inside') return { frames };
  const [[first, ...others], [{ box, scales }]] = [plot.panels, frames];
  const legend = fitLegend(whole, { ...grown(box, -0.7 * em), oneColumn: true }, page);
  if (!legend) return { frames };

  const size: Point = [legend.width + 0.6 * em, legend.height + 0.3 * em];
  const shares: Point = [(size[0] + em) / box.width, (size[1] + em) / box.height];
  const room = roomForLegend(first, scales, shares, given ? [given] : CORNERS);
  const panels = [{ ...first, y: { ...first.y, ...room?.limit } }, ...others];
  return {
    frames: arrangePanels({ ...plot, panels }, area, page),
    inside: { ...legend, size, corner: room?.corner ?? given, isCovering: !room },
  };
}

function drawInCorner(legend: Inside, crowding: Crowding, page: Page): DrawnLegend {
  const { em } = page;
  const at = crowding.claimCorner([legend.size], em / 2, legend.corner);
  const drawn = legend.draw([at.left + 0.3 * em, at.top + 0.15 * em]);
  const backing = { path: boxPath(at), fill: THEMES[page.theme].paper, opacity: 0.85 };
  return { ...drawn, shapes: [backing, ...drawn.shapes] };
}

function drawSurround({ box, x, y, bar, title }: Frame, page: Page): Ink {
  const top = box.top - 0.15 * page.em - linesHeight(title, page);
  const align = page.letters ? 0 : 0.5;
  return mergeInk(
    drawRuler(x, box, page),
    drawRuler(y, box, page),
    bar ? drawColorBar(bar, box, page) : {},
    {
      shapes: [frameLine(boxPath(box), page)],
      texts: setLines(title, [box.left + align * box.width, top], align, page),
    },
  );
}

function drawPanel(
  panel: Panel,
  frame: Frame,
  extras: { inset?: Page['inset']; legend?: Inside },
  page: Page,
): Pick<Drawing, 'layers' | 'texts' | 'entries'> & { unplaced: Curve[] } {
  const { box, x, y } = frame;
  const content = drawContent(panel, frame.scales, box, page);
  const crowding = extras.inset || extras.legend || content.notes ? content.crowding() : undefined;
  const legend = crowding && extras.legend && drawInCorner(extras.legend, crowding, page);
  const inset = crowding && extras.inset && drawInset(panel, frame, extras.inset, crowding, page);
  const notes = crowding && content.notes?.(crowding);
  const ink = mergeInk(drawSurround(frame, page), legend ?? {}, notes ?? {});
  const grid = page.gridLines && !panel.heatMap ? [gridLines(x, y, box, page)] : [];
  const layer = {
    box,
    under: [...grid, ...content.under],
    lines: content.lines,
    over: [...content.over, ...ink.shapes],
  };
  return {
    layers: inset ? [layer, inset.layer] : [layer],
    texts: [...ink.texts, ...(inset?.texts ?? [])],
    entries: legend?.entries ?? [],
    unplaced: notes?.unplaced ?? [],
  };
}

function legendOutside(plot: Plot, width: number, page: Page): Legend | undefined {
  const height = page.height ?? Infinity;
  if (page.legend === 'right') {
    const tall = page.height ?? naturalHeight(plot, 0.6 * width, page.em);
    return fitLegend(plot, { width: 0.4 * width, height: tall - page.em, oneColumn: true }, page);
  }
  if (page.legend !== 'top' && page.legend !== 'bottom') return undefined;
  return fitLegend(plot, { width, height: 0.42 * height, oneColumn: false }, page);
}

/** Names that have no room along their curves stand in the legend. */
function withNamesInLegend(plot: Plot, unplaced: readonly Curve[]): Plot {
  const names = unplaced.map(({ name }) => plainText(name));
  const moved = (curve: Curve): Curve =>
    curve.named === 'along' && names.includes(plainText(curve.name))
      ? { ...curve, named: 'legend' }
      : curve;
  return {
    ...plot,
    panels: plot.panels.map((panel) => ({ ...panel, curves: panel.curves.map(moved) })),
  };
}

export function drawPlot(plot: Plot, page: Page): Drawing {
  const { em, legend: place } = page;
  const padding = PADDING * em;
  const inner = page.width - 2 * padding;
  const legend = legendOutside(plot, inner, page);
  const beside = legend && place === 'right' ? legend.width + 2 * LEGEND_GAP * em : 0;
  const stacked = legend && place !== 'right' ? legend.height + LEGEND_GAP * em : 0;
  const height = page.height ?? naturalHeight(plot, inner - beside, em) + stacked + 2 * padding;
  const area = {
    left: padding,
    top: padding + (place === 'top' ? stacked : 0),
    width: inner - beside,
    height: height - 2 * padding - stacked,
  };
  const { frames, inside } =
    plot.panels.length > 0 ? framePanels(plot, area, page) : { frames: [] };
  const { panels } = withoutHidden(plot);
  const parts = frames.map((frame, i) => {
    const inset = page.inset?.panel === i ? page.inset : undefined;
    return drawPanel(panels[i], frame, { inset, legend: i === 0 ? inside : undefined }, page);
  });
  const unplaced = parts.flatMap((part) => part.unplaced);
  if (unplaced.length > 0) return drawPlot(withNamesInLegend(plot, unplaced), page);
  if (legend) {
    const first = frames[0].box;
    const right = Math.max(...frames.map(({ box }) => box.left + box.width));
    const flushRight = page.width - padding - legend.width;
    const centred = Math.min((first.left + right - legend.width) / 2, flushRight);
    const { shapes, texts, entries } = legend.draw(
      place === 'right'
        ? [flushRight, first.top]
        : [centred, place === 'top' ? padding : height - padding - legend.height],
    );
    parts[0].layers[0].over.push(...shapes);
    parts[0].texts.push(...texts);
    parts[0].entries.push(...entries);
  }
  return {
    width: page.width,
    height,
    frames,
    layers: parts.flatMap((part) => part.layers),
    texts: parts.flatMap((part) => part.texts),
    entries: parts.flatMap((part) => part.entries),
    unnamed: (legend ?? inside)?.unnamed ?? 0,
    isCovered: inside?.isCovering ?? false,
  };
}
