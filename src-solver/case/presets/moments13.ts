import { preset, type Preset } from './preset';

const REST = { rho: 0, u: 0, theta: 0, sigma: 0, q: 0 };
const DENSITY_STEP = { x0: 0, left: { ...REST, rho: 1 }, right: REST };

export const MOMENTS13_PRESETS: Preset[] = [
  preset({
    name: 'moments-tube',
    title: '13 moments without collisions',
    source: 'Wavefan: a step in density, which sets off all five waves',
    system: { type: 'moments13', regularized: false },
    domain: [-1, 1],
    cells: 400,
    initial: DENSITY_STEP,
    end: 0.4,
  }),
  preset({
    name: 'moments-relaxation',
    title: '13 moments with collisions',
    source: 'Wavefan: the same step, on its way to sound waves',
    system: { type: 'moments13', tau: 0.1, regularized: false },
    domain: [-1, 1],
    cells: 400,
    initial: DENSITY_STEP,
    end: 0.4,
    note: 'The small jump at x = 0 is the standing wave of the five, which the collisions have not yet damped away.',
  }),
  preset({
    name: 'r13-sound',
    title: 'Damped sound in the regularised 13 moments',
    source: 'Wavefan: one wavelength of sound at a Knudsen number of 0.05',
    system: { type: 'moments13', tau: 0.05, regularized: true },
    initial: {
      formulas: {
        rho: 'sin(2*pi*x)',
        u: 'sqrt(5/3)*sin(2*pi*x)',
        theta: '2/3*sin(2*pi*x)',
        sigma: '0',
        q: '0',
      },
    },
    boundary: 'periodic',
    end: 1,
  }),
];
