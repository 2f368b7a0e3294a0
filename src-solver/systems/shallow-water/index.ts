'use kernel';
import { AREA, BED, crossSection, formulaOfX } from '../geometry';
import type { Physics, Vector } from '../physics';
import type { Constant, SystemFamily } from '../system';
import { overBed } from './bed';
import { shallowWaterRiemann } from './exact';
import { overFlatBed } from './physics';
import { shoreSpikes } from './shore';

export const GRAVITY: Constant = {
  key: 'g',
  symbol: 'g',
  title: 'Gravity',
  kind: 'number',
  default: 9.81,
  above: 0,
};

const MANNING: Constant = {
  key: 'manning',
  symbol: 'n',
  title: 'Manning’s roughness',
  kind: 'number',
  optional: true,
  atLeast: 0,
};

const BED_AND_AREA = {
  field: 'system.area',
  message: 'A cross-section needs a flat bed. Remove system.bed or system.area.',
};

export const shallowWater: SystemFamily = {
  type: 'shallow-water',
  title: 'Shallow water',
  constants: [GRAVITY, BED, MANNING, AREA],
  define(spec) {
    const [g, manning] = [Number(spec.g), Number(spec.manning ?? 0)];
    const terrain = formulaOfX(spec, 'bed');
    const section = crossSection(spec);
    function physics([gravity, n]: Vector): Physics {
      const flat = overFlatBed(gravity);
      const frictionLength = (h: number): number => h ** (4 / 3) / (gravity * n * n);
      return {
        ...(terrain ? overBed(flat, gravity) : flat),
        ...(manning > 0 && { frictionLength }),
      };
    }
    return {
      variables: [
        { key: 'h', symbol: 'h', title: 'Depth', sign: 'non-negative' },
        { key: 'u', symbol: 'u', title: 'Velocity' },
      ],
      totals: ['mass', 'momentum'],
      ...section,
      ...(terrain && { terrain, layers: ['h'], explainedSpikes: shoreSpikes(g) }),
      ...((terrain || manning > 0) && { unconserved: ['momentum'] }),
      problems: () => (terrain && section ? [BED_AND_AREA] : []),
      parameters: [g, manning],
      variant: [terrain && 'bed', manning > 0 && 'friction', section && 'area'].join(),
      physics,
      mirror: [1, -1],
      eigenvalues: ([h, u]) => [u - Math.sqrt(g * h), u + Math.sqrt(g * h)],
      riemann: shallowWaterRiemann(g),
    };
  },
};
