import type { StateDocument, Written } from '../document';
import { FOR_STRONG_TUBES, preset, RK3, type Preset } from './preset';

const state = (rho: Written, u: Written, p: Written): StateDocument => ({ rho, u, p });

const AIR = { type: 'euler', gamma: 1.4 };
const MONATOMIC = { type: 'euler', gamma: '5/3' };
const TORO = 'Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics';

export const EULER_PRESETS: Preset[] = [
  preset({
    name: 'sod',
    title: 'Sod’s shock tube',
    source: 'Sod, J. Comput. Phys. 27 (1978)',
    system: AIR,
    initial: { x0: 0.5, left: state(1, 0, 1), right: state(0.125, 0, 0.1) },
    end: 0.2,
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'sonic-rarefaction',
    title: 'Sonic rarefaction',
    source: TORO,
    system: AIR,
    initial: { x0: 0.3, left: state(1, 0.75, 1), right: state(0.125, 0, 0.1) },
    end: 0.2,
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'double-rarefaction',
    title: 'Double rarefaction near vacuum',
    source: 'Einfeldt, Munz, Roe & Sjögreen, J. Comput. Phys. 92 (1991)',
    system: AIR,
    initial: { x0: 0.5, left: state(1, -2, 0.4), right: state(1, 2, 0.4) },
    end: 0.15,
    timeSettings: FOR_STRONG_TUBES,
    note: 'The wiggle of u in the middle is in gas that is nearly a vacuum, where small errors of momentum show.',
  }),
  preset({
    name: 'blast',
    title: 'Strong blast',
    source: TORO,
    system: AIR,
    initial: { x0: 0.5, left: state(1, 0, 1000), right: state(1, 0, 0.01) },
    end: 0.012,
    timeSettings: { roe: { ...RK3, cfl: 0.5 }, 'hllx-0.4': { ...RK3, cfl: 0.5 } },
  }),
  preset({
    name: 'colliding-shocks',
    title: 'Colliding shocks',
    source: TORO,
    system: AIR,
    initial: {
      x0: 0.4,
      left: state(5.99924, 19.5975, 460.894),
      right: state(5.99242, -6.19633, 46.095),
    },
    end: 0.035,
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'leblanc',
    title: 'LeBlanc’s shock tube',
    source: 'LeBlanc’s problem, scaled to the unit interval',
    system: MONATOMIC,
    initial: { x0: '1/3', left: state(1, 0, '0.2/3'), right: state(0.001, 0, '2e-10/3') },
    end: 0.6,
    timeSettings: { ...FOR_STRONG_TUBES, limiter: RK3 },
    note: 'On a coarse grid every scheme puts this shock too far right. It moves into place with thousands of cells.',
  }),
  preset({
    name: 'noh',
    title: 'Noh’s colliding streams',
    source: 'Noh, J. Comput. Phys. 72 (1987)',
    system: MONATOMIC,
    initial: { x0: 0.5, left: state(1, 1, 1e-6), right: state(1, -1, 1e-6) },
    end: 0.6,
    timeSettings: { limiter: { cfl: 0.1 } },
    note: 'The paper’s form rings behind these shocks into cold gas. The dip of ρ in the middle is wall heating, which is left from the first steps.',
  }),
  preset({
    name: 'fast-contact',
    title: 'Hypersonic contact',
    source: 'Wavefan: a density jump that is carried at Mach 24 and more',
    system: MONATOMIC,
    initial: { x0: 0.5, left: state(10, 100, 10), right: state(1, 100, 10) },
    end: 0.002,
    note: 'The exact u and p are constant, so their plots magnify the small errors of the paper’s form.',
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'shu-osher',
    title: 'Shu–Osher: a shock meets a sine wave',
    source: 'Shu & Osher, J. Comput. Phys. 83 (1989)',
    system: AIR,
    domain: [-5, 5],
    cells: 800,
    initial: {
      formulas: state(
        'x < -4 ? 3.857143 : 1 + 0.2*sin(5*x)',
        'x < -4 ? 2.629369 : 0',
        'x < -4 ? 10.33333 : 1',
      ),
    },
    end: 1.8,
    timeSettings: { ...FOR_STRONG_TUBES, limiter: { cfl: 0.3 } },
  }),
  preset({
    name: 'woodward-colella',
    title: 'Woodward–Colella: two blast waves',
    source: 'Woodward & Colella, J. Comput. Phys. 54 (1984)',
    system: AIR,
    cells: 800,
    initial: { formulas: state('1', '0', 'x < 0.1 ? 1000 : x < 0.9 ? 0.01 : 100') },
    boundary: 'wall',
    end: 0.038,
    timeSettings: FOR_STRONG_TUBES,
  }),
];
