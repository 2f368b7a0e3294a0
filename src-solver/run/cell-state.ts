import type { Profile } from '../base/profile';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';

/** One cell of a profile as the physics takes it: the variables, then any terrain. */
export function cellState(system: System, { x, values }: Profile, cell: number): Vector {
  const w = system.variables.map(({ key }) => values[key][cell]);
  return system.terrain ? [...w, system.terrain(x[cell])] : w;
}
