/*
 * The one description of a plot that the screen, the exported file and the command line share.
 * It says what is shown, in the units of the data. It knows no size, font or theme.
 */
import type { Table } from '../base/csv';
import type { Label } from '../base/label';
import type { Case } from '../case/case';
import type { FigurePlot } from '../case/figure/settings';
import type { Pen, Style } from './palette';

export type Numbers = Float64Array | readonly number[];

export interface Axis {
  label: Label;
  /** What CSV columns and a figure's settings call it. The label's text by default. */
  key?: string;
  /** Values that are not positive are left out of a log axis. */
  scale?: 'linear' | 'log';
  /** By default a limit encloses the data. */
  min?: number;
  max?: number;
  /** In place of round numbers: the cell counts of a convergence study, or categories. */
  ticks?: readonly { value: number; label: string }[];
}

export interface Curve {
  /** Curves of one name and style share an entry in the legend. */
  name: Label;
  /** What CSV columns, clicks and a figure's settings call it. The name's text by default. */
  key?: string;
  x: Numbers;
  /** NaN leaves a gap. */
  y: Numbers;
  style: Style;
  /** Where it departs from its style. */
  pen?: Partial<Pen>;
  /** A line by default. Knots are markers on only some of the points, about evenly spaced. */
  draw?: 'line' | 'points' | 'line and points' | 'knots' | 'line and knots';
  /** It lies above the other curves, whatever its place among them and in the legend. */
  onTop?: boolean;
  /** It is not drawn, and its entry in the legend is faint. */
  hidden?: boolean;
  /**
   * Where its name stands: in the legend by default, or written along the curve like a wave's. The
   * second edge of a fan is named with the last curve, along whichever of the two has room.
   */
  named?: 'legend' | 'along' | 'with the last' | 'nowhere';
}

/** A shaded polygon behind the curves: a band of stability, a rarefaction fan. */
export interface Region extends Pick<Curve, 'key' | 'hidden'> {
  /** With a name it enters the legend. */
  name?: Label;
  x: Numbers;
  y: Numbers;
  style: Style;
  /** Hatching tells two regions apart where they overlap, and in greyscale. */
  hatched?: boolean;
}

/** A single point above the curves. Its label finds a free place beside it. */
export interface Mark extends Pick<Curve, 'key' | 'hidden'> {
  x: number;
  y: number;
  style: Style;
  /** A dot by default. A star or a ring singles out a best point; `none` leaves only the label. */
  shape?: 'dot' | 'star' | 'ring' | 'none';
  label?: Label;
  /** With a name it enters the legend. */
  name?: Label;
}

/** A thin line across the panel, at a value of one axis. It does not widen the limits. */
interface Rule {
  axis: 'x' | 'y';
  value: number;
  label?: Label;
}

export interface HeatMap {
  /** The rising centres of the columns and of the rows. Cells meet half way between them. */
  x: Numbers;
  y: Numbers;
  /** Row by row: `values[row * x.length + column]`. NaN is a missing cell. */
  values: Numbers;
  /** The colour bar. */
  color: Axis;
}

export interface Panel {
  title?: Label;
  x: Axis;
  y: Axis;
  curves: readonly Curve[];
  regions?: readonly Region[];
  marks?: readonly Mark[];
  rules?: readonly Rule[];
  heatMap?: HeatMap;
}

export interface DataFile {
  name: string;
  /** Made on demand, as it may be large. */
  table(): Table;
}

export interface Plot {
  /** What to call it in the app and in a file's name. It is not drawn. */
  name: string;
  /** Those whose x axes have the same label share their zoom and cursor. */
  panels: readonly Panel[];
  /** By default, as many as give the panels a good shape. */
  columns?: number;
  /** Whether all panels have one y range, which is then labelled once in a row. */
  commonY?: boolean;
  /** Set where the numbers were thinned for display, so that they are not offered as data. */
  thinned?: boolean;
  /** What it can be built again from, given the case. */
  spec?: FigurePlot;
  /** The time that it shows, where that is one time before the end. */
  time?: number;
  /** The case that a PNG carries. */
  case?: Case;
  /** What can be exported besides the plotted numbers. */
  files?: readonly DataFile[];
}

/** A click in a panel. */
export interface PlotPoint {
  panel: number;
  /** Where the pointer was, in the units of the data. */
  x: number;
  y: number;
  /** The nearest point of a curve, if one was close: its indices in `curves` and in that curve. */
  nearest?: { curve: number; index: number };
  /** The cell of a heat map. */
  cell?: { column: number; row: number };
}
