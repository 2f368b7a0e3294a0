/* From a plot and a figure's settings to the plot that is drawn. */
import { InputError } from '../../base/errors';
import { parseLabel, type Label } from '../../base/label';
import type { AxisSettings, CurveSettings } from '../../case/figure/settings';
import { NAMED_DASHES, type Pen } from '../../plots/palette';
import type { Axis, Curve, Plot } from '../../plots/plot';
import { axisKey, entryKey, entryOf, panelKeys } from '../layout/keys';
import { MARKER_RADIUS, hasLine, markedPoints } from '../layout/symbols';
import type { FigureOptions } from './options';

/** Markers that stand on every cell are smaller than usual by this, so that cells show singly. */
const CELL_MARKER_SIZE = 0.68;

const relabelled = <Old extends Label | undefined>(old: Old, typed?: string): Old | Label =>
  typed === undefined ? old : parseLabel(typed);

function editAxis(axis: Axis, name: string, edits: AxisSettings = {}): Axis {
  const { log = axis.scale === 'log' } = edits;
  const usable = (limit?: number): number | undefined =>
    log && (limit ?? 0) <= 0 ? undefined : limit;
  const { min = usable(axis.min), max = usable(axis.max) } = edits;
  if (min !== undefined && max !== undefined && !(min < max)) {
    throw new InputError({ message: `The lower limit of ${name} must be below the upper one.` });
  }
  if (log && [min, max].some((limit = 1) => limit <= 0)) {
    throw new InputError({ message: `The limits of ${name} must be positive: it is a log axis.` });
  }
  const scale = log ? 'log' : undefined;
  return {
    ...axis,
    key: axisKey(axis),
    min,
    max,
    scale,
    label: relabelled(axis.label, edits.label),
  };
}

/** Whether the figure's markers are for it: a computed line, not a reference, a guide or a wave. */
const takesMarkers = (curve: Curve): boolean =>
  markedPoints(curve) === 'none' && typeof curve.style === 'number';

/** What a curve is drawn with before its own settings. */
function usualDrawing(curve: Curve, options: FigureOptions): CurveSettings {
  const isNamedAlong = curve.named === 'along' || curve.named === 'with the last';
  if (options.cellMarkers && takesMarkers(curve) && !isNamedAlong) {
    return { line: 'none', markers: 'all' };
  }
  if (options.markers && takesMarkers(curve)) return { markers: 'some' };
  return { line: hasLine(curve) ? undefined : 'none', markers: markedPoints(curve) };
}

export function editCurve(curve: Curve, own: CurveSettings, options: FigureOptions): Curve {
  const usual = usualDrawing(curve, options);
  const { line = usual.line, color, width, marker, markerSize } = own;
  const { markers = line === 'none' ? 'all' : usual.markers } = own;
  const isOnCells = markers === 'all' && markedPoints(curve) !== 'all';
  const changes: Partial<Pen> = {
    color,
    marker,
    dash: line && line !== 'none' ? NAMED_DASHES[line] : undefined,
    weight: width && width / options.lineWidth,
    markerSize: markerSize
      ? markerSize / (2 * MARKER_RADIUS * options.fontSize)
      : isOnCells
        ? CELL_MARKER_SIZE
        : undefined,
    filled: own.filled ?? (isOnCells ? false : undefined),
  };
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const points = markers === 'some' ? 'knots' : 'points';
  return {
    ...curve,
    key: entryKey(curve),
    onTop: own.onTop,
    name: relabelled(curve.name, own.name),
    pen: { ...curve.pen, ...Object.fromEntries(given) },
    draw: line === 'none' ? points : markers === 'none' ? 'line' : `line and ${points}`,
  };
}

export function applyEdits(plot: Plot, options: FigureOptions): Plot {
  const { columns = plot.columns, inset, axes, titles } = options;
  const keys = panelKeys(plot);
  const ownOf = (entry: Parameters<typeof entryKey>[0]): CurveSettings =>
    entryOf(options.curves, entryKey(entry)) ?? {};
  const renamed = <Entry extends { name?: Label }>(entries: readonly Entry[] = []): Entry[] =>
    entries
      .filter((entry) => !ownOf(entry).hidden)
      .map((entry) => ({
        ...entry,
        key: entryKey(entry),
        name: relabelled(entry.name, ownOf(entry).name),
      }));
  const isDrawn = (curve: Curve): boolean => {
    const { hidden, line = usualDrawing(curve, options).line, markers } = ownOf(curve);
    return !hidden && !(line === 'none' && markers === 'none');
  };

  const panels = plot.panels.map((panel, i) => {
    const { x, y, bar = '' } = keys[i];
    const { heatMap } = panel;
    return {
      ...panel,
      title: relabelled(panel.title, entryOf(titles, y)),
      x: editAxis(panel.x, 'x', entryOf(axes, x)),
      y: editAxis(panel.y, 'y', entryOf(axes, y)),
      curves: panel.curves.filter(isDrawn).map((curve) => editCurve(curve, ownOf(curve), options)),
      regions: renamed(panel.regions),
      marks: renamed(panel.marks),
      heatMap: heatMap && {
        ...heatMap,
        color: editAxis(heatMap.color, 'the colour bar', entryOf(axes, bar)),
      },
    };
  });
  const detailed = inset && panels.at(inset.panel);
  if (detailed) editAxis(detailed.x, 'the inset', { min: inset.from, max: inset.to });
  return { ...plot, columns, panels };
}
