/* What a user chooses about a figure, as it stands under the key `figure` of a case. */
import type { FluxName } from '../../schemes/fluxes';
import type { PlotSpec } from './plot-spec';

export const CORNERS = ['upper-left', 'upper-right', 'lower-left', 'lower-right'] as const;
export const LEGEND_PLACES = ['top', 'bottom', 'right', 'inside', ...CORNERS, 'none'] as const;
export const FONTS = ['sans', 'serif'] as const;
export const LINES = ['solid', 'dashed', 'dash-dot', 'dotted', 'long-dash', 'none'] as const;
export const MARKERS = ['circle', 'square', 'triangle', 'diamond', 'wedge'] as const;
export const MARKED_POINTS = ['none', 'some', 'all'] as const;

export type Corner = (typeof CORNERS)[number];
export type LegendPlace = (typeof LEGEND_PLACES)[number];
export type FontName = (typeof FONTS)[number];

/** The least and greatest of each number. */
export const RANGES = {
  length: [20, 2000],
  dpi: [36, 4800],
  fontSize: [4, 48],
  lineWidth: [0.1, 6],
  markerSize: [0.5, 24],
  columns: [1, 64],
} as const;
export const COLUMN_WIDTHS = { one: 85, two: 180 };
export const COLOR = /^#[0-9a-fA-F]{6}$/;

/** How a figure looks, whatever it shows. */
export interface FigureStyle {
  /** In millimetres. Without a height, the panels get a good shape. */
  width: number;
  height?: number;
  dpi: number;
  font: FontName;
  /** In points. */
  fontSize: number;
  lineWidth: number;
  legend: LegendPlace;
  /** Markers on some of each scheme's points. */
  markers: boolean;
  /** A marker for each cell of a scheme, and no line. */
  cellMarkers: boolean;
  greyscale: boolean;
  gridLines: boolean;
  minorTicks: boolean;
  letters: boolean;
}

export const DEFAULT_STYLE: FigureStyle = {
  width: COLUMN_WIDTHS.one,
  height: undefined,
  dpi: 600,
  font: 'sans',
  fontSize: 8,
  lineWidth: 0.9,
  legend: 'top',
  markers: false,
  cellMarkers: false,
  greyscale: false,
  gridLines: false,
  minorTicks: false,
  letters: false,
};

/** Changes to an axis or a colour bar. Labels and names are as `parseLabel` reads them. */
export interface AxisSettings {
  label?: string;
  min?: number;
  max?: number;
  log?: boolean;
}

/** Changes to a curve. A shaded region or a named point takes only `name` and `hidden`. */
export interface CurveSettings {
  name?: string;
  hidden?: boolean;
  /** As `#rrggbb`. */
  color?: string;
  line?: (typeof LINES)[number];
  /** In points, as is `markerSize`. */
  width?: number;
  markers?: (typeof MARKED_POINTS)[number];
  marker?: (typeof MARKERS)[number];
  markerSize?: number;
  filled?: boolean;
  /** Whether it is drawn above the other curves. */
  onTop?: boolean;
}

/** A range of x that is shown again, enlarged, in the emptiest corner of a panel or a given one. */
export interface Inset {
  /** From 0. */
  panel: number;
  from: number;
  to: number;
  corner?: Corner;
  /** Whether lines join it to the box that it enlarges, as they do by default. */
  lines?: boolean;
}

/** What makes sense for one plot only. Keys are those of `figure/layout/keys.ts`. */
export interface FigureEdits {
  columns?: number;
  inset?: Inset;
  axes?: Record<string, AxisSettings>;
  /** By the key of the panel's y axis. */
  titles?: Record<string, string>;
  curves?: Record<string, CurveSettings>;
}

export interface DissipationSpec {
  mode: 'dissipation';
  /** A panel for each: ω, and the least and greatest Courant number of a face. */
  settings: readonly {
    omega: number;
    left: number;
    right: number;
    x?: number;
    waves?: readonly number[];
  }[];
  fluxes: readonly FluxName[];
  /** A d(ν) of one's own, as it was typed. */
  custom?: string;
  panelPerFlux?: boolean;
  shadeStable: boolean;
  shadeMonotone: boolean;
}

/** A study's plot is drawn from the study's folder, so only its settings are kept. */
export interface StudySpec {
  mode: 'study';
}

/** Which plot a figure shows. */
export type FigurePlot = PlotSpec | DissipationSpec | StudySpec;

export interface FigureSettings extends Partial<FigureStyle>, FigureEdits {
  /** The profiles of the variables that vary, by default. */
  plot?: FigurePlot;
}

/** A table of someone else's results, with its numbers. */
export interface TableDocument {
  name: string;
  /** The number of its colour and dash. */
  style?: number;
  x: number[];
  values: Record<string, number[]>;
}

export interface FigureDocument extends FigureSettings {
  /** The figures of the case's other kinds of plot. */
  others?: FigureSettings[];
  overlays?: TableDocument[];
  /** In place of the exact solution. */
  reference?: 'fine' | TableDocument;
}
