import type { StateDocument, Written } from '../document';
import { FOR_STRONG_TUBES, HLL, hllx, LIMITER, preset, RK3, ROE, type Preset } from './preset';

function state(...values: Written[]): StateDocument {
  const [rho, u, v, w, p, B2, B3] = values;
  return { rho, u, v, w, p, B2, B3 };
}

/** A field that the source gives in Gaussian units. */
const gaussian = (field: number): string => `${field}/sqrt(4*pi)`;

/** It moves to the right at the Alfvén speed B1/sqrt(rho). */
const alfvenWave = (position: string): StateDocument => {
  const [sine, cosine] = ['sin', 'cos'].map((wave) => `0.1*${wave}(2*pi*${position})`);
  return state('1', '0', `-${sine}`, `-${cosine}`, '0.1', sine, cosine);
};

const BRIO_WU = 'Brio & Wu, J. Comput. Phys. 75 (1988)';
const RYU_JONES = 'Ryu & Jones, Astrophys. J. 442 (1995)';

export const MHD_PRESETS: Preset[] = [
  preset({
    name: 'paper',
    title: 'Magnetic shock tube',
    source: 'Schmidtmann & Winters, J. Comput. Phys. (2017), Fig. 2',
    system: { type: 'mhd', gamma: '5/3', B1: 1.5 },
    domain: [-4, 4],
    cells: 300,
    initial: { x0: 0, left: state(1, 0, 0, 0, 1, 0.5, 0.6), right: state(1, 0, 0, 0, 1, 1.6, 0.2) },
    end: 1,
    schemes: [ROE, hllx(0.925), hllx(0.25)],
  }),
  preset({
    name: 'torrilhon',
    title: 'Torrilhon’s tube with a turned field',
    source: 'Torrilhon, J. Plasma Phys. 69 (2003)',
    system: { type: 'mhd', gamma: '5/3', B1: 1.5 },
    domain: [-1, 1.5],
    cells: 400,
    initial: {
      x0: 0,
      left: state(3, 0, 0, 0, 3, 1, 0),
      right: state(1, 0, 0, 0, 1, 'cos(1.5)', 'sin(1.5)'),
    },
    end: 0.4,
    timeSettings: { limiter: RK3 },
  }),
  preset({
    name: 'brio-wu',
    title: 'Brio–Wu',
    source: BRIO_WU,
    system: { type: 'mhd', gamma: 2, B1: 0.75 },
    initial: {
      x0: 0.5,
      left: state(1, 0, 0, 0, 1, 1, 0),
      right: state(0.125, 0, 0, 0, 0.1, -1, 0),
    },
    end: 0.1,
    timeSettings: FOR_STRONG_TUBES,
    note: 'The spike near x = 0.47 is a compound wave, which the schemes form and the exact solution here does not have. The ripples of u come from the slow shock, which creeps across the grid.',
  }),
  preset({
    name: 'brio-wu-high-mach',
    title: 'Brio–Wu at high Mach number',
    source: BRIO_WU,
    system: { type: 'mhd', gamma: 2, B1: 0 },
    initial: {
      x0: 0.5,
      left: state(1, 0, 0, 0, 1000, 1, 0),
      right: state(0.125, 0, 0, 0, 0.1, -1, 0),
    },
    end: 0.006,
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'ryu-jones-1a',
    title: 'Ryu–Jones 1a: colliding flows',
    source: `${RYU_JONES}, Fig. 1a`,
    system: { type: 'mhd', gamma: '5/3', B1: gaussian(5) },
    initial: {
      x0: 0.5,
      left: state(1, 10, 0, 0, 20, gaussian(5), 0),
      right: state(1, -10, 0, 0, 1, gaussian(5), 0),
    },
    end: 0.08,
  }),
  preset({
    name: 'ryu-jones-2a',
    title: 'Ryu–Jones 2a: all seven waves',
    source: `${RYU_JONES}, Fig. 2a`,
    system: { type: 'mhd', gamma: '5/3', B1: gaussian(2) },
    initial: {
      x0: 0.5,
      left: state(1.08, 1.2, 0.01, 0.5, 0.95, gaussian(3.6), gaussian(2)),
      right: state(1, 0, 0, 0, 1, gaussian(4), gaussian(2)),
    },
    end: 0.2,
    timeSettings: { 'hllx-0.4': RK3, limiter: RK3 },
  }),
  preset({
    name: 'low-beta-blast',
    title: 'Blast in a strong field',
    source: 'Wavefan: a pressure ratio of 10⁴, into a plasma β of 2.5×10⁻⁴',
    system: { type: 'mhd', gamma: 1.4, B1: 0 },
    initial: {
      x0: 0.5,
      left: state(1, 0, 0, 0, 1000, 28.2, 0),
      right: state(1, 0, 0, 0, 0.1, 28.2, 0),
    },
    end: 0.005,
  }),
  preset({
    name: 'equal-wave-speeds',
    title: 'Equal fast, Alfvén and slow speeds',
    source: 'Wavefan: no transverse field, and B1² = γp on the left',
    system: { type: 'mhd', gamma: '5/3', B1: 'sqrt(5/3)' },
    initial: { x0: 0.5, left: state(1, 0, 0, 0, 1, 0, 0), right: state(0.5, 0, 0, 0, 0.5, 0, 0) },
    end: 0.15,
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'alfven-wave',
    title: 'Circularly polarised Alfvén wave',
    source: 'After Tóth, J. Comput. Phys. 161 (2000)',
    system: { type: 'mhd', gamma: '5/3', B1: 1 },
    cells: 100,
    initial: { formulas: alfvenWave('x') },
    exact: alfvenWave('(x - B1*t)'),
    boundary: 'periodic',
    end: 1,
    schemes: [HLL, LIMITER],
  }),
];
