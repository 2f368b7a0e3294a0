import { preset, RK3, type Preset } from './preset';

const TEXTBOOK = 'A textbook problem';

export const SCALAR_PRESETS: Preset[] = [
  preset({
    name: 'burgers-shock',
    title: 'Burgers shock',
    source: TEXTBOOK,
    system: { type: 'burgers' },
    initial: { x0: 0.25, left: { u: 1 }, right: { u: 0 } },
    end: 1,
    timeSettings: { roe: RK3, 'hllx-0.4': RK3, limiter: { cfl: 0.3 } },
  }),
  preset({
    name: 'burgers-fan',
    title: 'Burgers fan through the sonic point',
    source: TEXTBOOK,
    system: { type: 'burgers' },
    initial: { x0: 0.4, left: { u: -0.5 }, right: { u: 1 } },
    end: 0.4,
    note: 'The small step at x = 0.4 is the sonic point, where the paper’s fluxes have almost no dissipation. It shrinks with the cells.',
  }),
  preset({
    name: 'advected-square',
    title: 'Advected square',
    source: TEXTBOOK,
    system: { type: 'advection', speed: 1 },
    initial: { formulas: { u: '0.25 < x < 0.75 ? 1 : 0' } },
    exact: { u: '0.25 < mod(x - speed*t, 1) < 0.75 ? 1 : 0' },
    boundary: 'periodic',
    end: 1,
  }),
  preset({
    name: 'advected-sine',
    title: 'Advected sine',
    source: TEXTBOOK,
    system: { type: 'advection', speed: 1 },
    cells: 100,
    initial: { formulas: { u: 'sin(2*pi*x)' } },
    exact: { u: 'sin(2*pi*(x - speed*t))' },
    boundary: 'periodic',
    end: 1,
  }),
];
