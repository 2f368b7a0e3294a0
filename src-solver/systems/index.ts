'use kernel';
import { InputError } from '../base/errors';
import { advection } from './advection';
import { burgers } from './burgers';
import { custom } from './custom';
import { euler } from './euler';
import { mhd } from './mhd';
import { moments13 } from './moments13';
import { withCheckedSolutions } from './riemann/check';
import { shallowWater } from './shallow-water';
import type { System, SystemFamily, SystemSpec } from './system';
import { twoLayer } from './two-layer';

/** A system listed here appears in the case schema, the app, the command line and the tests. */
export const SYSTEMS: readonly SystemFamily[] = [
  mhd,
  euler,
  shallowWater,
  burgers,
  advection,
  twoLayer,
  moments13,
  custom,
];

export function defineSystem(spec: SystemSpec): System {
  const family = SYSTEMS.find(({ type }) => type === spec.type);
  if (!family)
    throw new InputError({ field: 'system.type', message: `unknown system "${spec.type}"` });
  return withCheckedSolutions(family.define(spec));
}
