import type { Inset, LegendPlace } from '../../case/figure/settings';
import type { Span } from '../../base/label';
import type { Theme } from '../../plots/palette';
import type { Typeset } from '../type/formula';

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
  /** Without it, TeX is shown as it was typed. */
  typeset?: Typeset;
  /** How the font wants a span set, where it lacks some of its characters. */
  restyle?: (span: Span) => Span[];
  legend: LegendPlace;
  minorTicks: boolean;
  gridLines: boolean;
  /** Whether panels are lettered (a), (b) and so on. */
  letters: boolean;
  inset?: Inset;
}
