import { MARKERS } from '../case/figure/settings';

export type Theme = 'light' | 'dark' | 'grey';

/**
 * How something is drawn. A number, from 0, stands for one colour, dash and marker; the first 64
 * differ in colour or dash. `reference` is the ink of the text, and `guide` stays in the background.
 */
export type Style = number | 'reference' | 'guide';

export interface Pen {
  color: string;
  /** Lengths of dashes and gaps, in line widths. Empty for a solid line. */
  dash: readonly number[];
  /** Relative to a scheme's line. */
  weight: number;
  marker: (typeof MARKERS)[number];
  /** Relative to the usual marker. */
  markerSize?: number;
  /** By default, markers are filled where they stand on every point. */
  filled?: boolean;
}

interface Colors {
  paper: string;
  ink: string;
  frame: string;
  grid: string;
  guide: string;
  series: readonly string[];
}

const onWhite = { paper: '#ffffff', ink: '#111111', frame: '#333333', grid: '#ececec' };

/** The hues are Okabe and Ito's, darkened or lightened until a thin line shows on the paper. */
export const THEMES: Readonly<Record<Theme, Colors>> = {
  light: {
    ...onWhite,
    guide: '#808080',
    series: [
      '#d55e00',
      '#005a9c',
      '#009e73',
      '#b8569a',
      '#b98600',
      '#3a9ad9',
      '#5b3a94',
      '#7a4a1e',
    ],
  },
  dark: {
    paper: '#1b1e23',
    ink: '#e8eaed',
    frame: '#8b929c',
    grid: '#2c3037',
    guide: '#969ca5',
    series: [
      '#ff8a45',
      '#58a6f0',
      '#2fc99a',
      '#e796c6',
      '#e8c547',
      '#9adcf7',
      '#a58cf0',
      '#c49a6c',
    ],
  },
  grey: {
    ...onWhite,
    guide: '#808080',
    series: [
      '#8a8a8a',
      '#333333',
      '#666666',
      '#222222',
      '#777777',
      '#444444',
      '#909090',
      '#555555',
    ],
  },
};

export const NAMED_DASHES = {
  solid: [],
  dashed: [4, 2],
  'dash-dot': [6, 1.6, 1.2, 1.6],
  dotted: [1.2, 1.4],
  'long-dash': [9, 2.5],
};

const DASHES = [
  ...Object.values(NAMED_DASHES),
  [5, 1.4, 1.2, 1.4, 1.2, 1.4],
  [2.5, 3.5],
  [8, 1.6, 3, 1.6],
];

/** The grey that is about as light as a colour, which is written `#rrggbb`. */
function greyOf(color: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const level = Math.round(0.299 * red + 0.587 * green + 0.114 * blue);
  return `#${level.toString(16).padStart(2, '0').repeat(3)}`;
}

export function penOf(style: Style, theme: Theme, changes: Partial<Pen> = {}): Pen {
  const pen = { ...usualPen(style, theme), ...changes };
  return theme === 'grey' && changes.color ? { ...pen, color: greyOf(changes.color) } : pen;
}

function usualPen(style: Style, theme: Theme): Pen {
  const { ink, guide, series } = THEMES[theme];
  if (style === 'reference') return { color: ink, dash: [], weight: 0.65, marker: 'circle' };
  if (style === 'guide') return { color: guide, dash: [5, 4], weight: 0.6, marker: 'circle' };
  const round = Math.floor(style / series.length);
  return {
    color: series[style % series.length],
    dash: DASHES[(style + round) % DASHES.length],
    weight: 1,
    marker: MARKERS[style % MARKERS.length],
  };
}

/** Stops along viridis, whose lightness rises evenly, so that it also reads in greyscale. */
const VIRIDIS = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];
const GREYS = [
  [25, 25, 25],
  [232, 232, 232],
];

/** The colour of a heat map at a fraction of its range. */
export function heatColor(fraction: number, theme: Theme): string {
  const stops = theme === 'grey' ? GREYS : VIRIDIS;
  const position = fraction * (stops.length - 1);
  const below = Math.min(Math.floor(position), stops.length - 2);
  const channels = stops[below].map((from, channel) =>
    Math.round(from + (position - below) * (stops[below + 1][channel] - from)),
  );
  return `rgb(${channels.join(',')})`;
}
