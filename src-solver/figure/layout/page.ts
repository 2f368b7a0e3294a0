import type { Theme } from '../../plots/palette';

export const CORNERS = ['upper-left', 'upper-right', 'lower-left', 'lower-right'] as const;
export const LEGEND_PLACES = ['top', 'bottom', 'right', 'inside', ...CORNERS, 'none'] as const;

export type Corner = (typeof CORNERS)[number];
export type LegendPlace = (typeof LEGEND_PLACES)[number];

/** A range of x that is shown again, enlarged, in the emptiest corner of a panel or a given one. */
export interface Inset {
  panel: number;
  from: number;
  to: number;
  corner?: Corner;
}

/** What a plot is drawn on and with. Lengths are in any one unit. */
export interface Page {
  width: number;
  /** Left out, it follows from the panels and the legend. */
  height?: number;
  /** The size of the font, which sets all spacing. */
  em: number;
  lineWidth: number;
  /** The finest detail worth drawing. */
  grain: number;
  /** The size of a device's pixel, on a screen. */
  pixel?: number;
  theme: Theme;
  /** The width of a text in a font of size 1. */
  measure(text: string, italic: boolean): number;
  legend: LegendPlace;
  markers: boolean;
  gridLines: boolean;
  /** Whether panels are lettered (a), (b) and so on. */
  letters: boolean;
  inset?: Inset;
}
