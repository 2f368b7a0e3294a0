import type { Profile } from '../base/profile';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';

/** One cell of a profile as the physics takes it: the variables, then any terrain. */
export function cellState(system: System, { x, values }: Profile, cell: number): Vector {
  const w = system.variables.map(({ key }) => values[key][cell]);
  return system.terrain ? [...w, system.terrain(x[cell])] : w;
}

/** Up to `most` cells of a profile, evenly spread. */
export function sampledCells({ x }: Profile, most: number): number[] {
  const count = Math.min(x.length, most);
  return Array.from({ length: count }, (_, k) => Math.floor((k * x.length) / count));
}

export const sampledStates = (system: System, profile: Profile, most: number): Vector[] =>
  sampledCells(profile, most).map((cell) => cellState(system, profile, cell));
