import { DEFAULTS } from '../defaults';
import { HLL, hllx, LIMITER, preset, type Preset } from './preset';

const LAYERS = { type: 'two-layer', g: 9.81, r: 0.9 };
const SCHEMES = [HLL, hllx(DEFAULTS.omega), LIMITER];
const AT_REST = { h1: '1', u1: '0', h2: '1 - bed', u2: '0' };

export const TWO_LAYER_PRESETS: Preset[] = [
  preset({
    name: 'internal-dam-break',
    title: 'Internal dam break',
    source: 'Wavefan: a step in the interface under a level surface',
    system: { ...LAYERS, bed: '0' },
    domain: [-5, 5],
    cells: 400,
    initial: {
      x0: 0,
      left: { h1: 0.4, u1: 0, h2: 0.6, u2: 0 },
      right: { h1: 0.6, u1: 0, h2: 0.4, u2: 0 },
    },
    end: 1.2,
    schemes: SCHEMES,
  }),
  preset({
    name: 'two-layer-dam-break',
    title: 'Two-layer dam break over a step',
    source: 'The data of an example of Trixi.jl',
    system: { ...LAYERS, bed: 'x <= 10 ? 0 : 0.5' },
    domain: [0, 20],
    cells: 400,
    initial: {
      x0: 10,
      left: { h1: 2, u1: 0, h2: 2, u2: 0 },
      right: { h1: 1.5, u1: 0, h2: 1, u2: 0 },
    },
    boundary: 'wall',
    end: 0.4,
    schemes: SCHEMES,
    note: 'The peaks at x = 10 are the step of the bed and the slow internal waves, which have hardly left it.',
  }),
  preset({
    name: 'lake-at-rest',
    title: 'Two-layer lake at rest',
    source: 'Wavefan: level surfaces over a bump and a step',
    system: { ...LAYERS, bed: '0.5*exp(-100*(x - 0.3)^2) + (x <= 0.7 ? 0 : 0.4)' },
    initial: { formulas: AT_REST },
    exact: AT_REST,
    boundary: 'wall',
    end: 1,
    schemes: SCHEMES,
    note: 'The noise in the profiles is round-off, of about 1e-15, which the axes magnify. The lake is at rest, as its surfaces show.',
  }),
];
