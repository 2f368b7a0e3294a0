import { FOR_STRONG_TUBES, preset, RK3, type Preset } from './preset';

const WATER = { type: 'shallow-water', g: 9.81 };

export const SHALLOW_WATER_PRESETS: Preset[] = [
  preset({
    name: 'dam-break',
    title: 'Dam break on a wet bed',
    source: 'The problem of Stoker, Water Waves (1957)',
    system: WATER,
    domain: [-5, 5],
    initial: { x0: 0, left: { h: 1, u: 0 }, right: { h: 0.2, u: 0 } },
    end: 1,
    timeSettings: FOR_STRONG_TUBES,
  }),
  preset({
    name: 'dry-dam-break',
    title: 'Dam break on a dry bed',
    source: 'The problem of Ritter, Z. Ver. Dtsch. Ing. 36 (1892)',
    system: WATER,
    domain: [-5, 5],
    initial: { x0: 0, left: { h: 1, u: 0 }, right: { h: 0, u: 0 } },
    end: 0.6,
    timeSettings: { 'hllx-0.4': RK3 },
    note: 'The crest at the front is a fault of the paper’s form. No scheme places the front of u well, as the water there is far thinner than the grid resolves: it lags, or a thin film runs ahead.',
  }),
];
