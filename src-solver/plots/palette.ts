export type Theme = 'light' | 'dark' | 'grey';

/**
 * How something is drawn. A number, from 0, stands for one colour, dash and marker; the first 64
 * differ in colour or dash. `reference` is the ink of the text, and `guide` stays in the background.
 */
export type Style = number | 'reference' | 'guide';

const MARKERS = ['circle', 'square', 'triangle', 'diamond', 'wedge'] as const;

export interface Pen {
  color: string;
  /** Lengths of dashes and gaps, in line widths. Empty for a solid line. */
  dash: readonly number[];
  /** Relative to a scheme's line. */
  weight: number;
  marker: (typeof MARKERS)[number];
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

const DASHES = [
  [],
  [4, 2],
  [6, 1.6, 1.2, 1.6],
  [1.2, 1.4],
  [9, 2.5],
  [5, 1.4, 1.2, 1.4, 1.2, 1.4],
  [2.5, 3.5],
  [8, 1.6, 3, 1.6],
];

export function penOf(style: Style, theme: Theme): Pen {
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
