import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import { buildGrid } from '../case/grid';
import { needsSpeedsBetween } from '../case/law-traits';
import { spanOf } from '../schemes/dissipation';
import { defineSystem } from '../systems';
import type { Vector } from '../systems/physics';
import { cellState } from './cell-state';

/** The Courant numbers at one face. */
interface Probe {
  x: number;
  left: number;
  right: number;
  /** Those of the mean state's waves, or of its signal speeds where no others are known. */
  waves: number[];
}

/** Looks at the inner face nearest `x` as the scheme would in a step from this whole profile. */
export function probeFace(problem: Case, scheme: Scheme, profile: Profile, x: number): Probe {
  const system = defineSystem(problem.system);
  const physics = system.physics(system.parameters);
  const { faces, widths } = buildGrid(problem.grid, scheme.cells);
  const stateOf = (cell: number): Vector => cellState(system, profile, cell);
  const speedsBetween = needsSpeedsBetween(problem, system) ? physics.speedsBetween : undefined;
  let rate = 0;
  let face = 1;
  widths.forEach((width, cell) => {
    const [slowest, fastest] = physics.speeds(stateOf(cell));
    rate = Math.max(rate, -slowest / width, fastest / width);
    if (cell > 0 && speedsBetween) {
      const [least, most] = speedsBetween(stateOf(cell - 1), stateOf(cell));
      rate = Math.max(rate, Math.max(-least, most) / Math.min(widths[cell - 1], width));
    }
    if (cell > 0 && Math.abs(faces[cell] - x) < Math.abs(faces[face] - x)) face = cell;
  });
  const dt = Math.min((scheme.cfl ?? problem.time.cfl) / rate, problem.time.end);
  const ratio = dt / Math.min(widths[face - 1], widths[face]);
  const sides = [stateOf(face - 1), stateOf(face)];
  const { mean } = physics.face(physics.cell(sides[0]), physics.cell(sides[1]), scheme.mean);
  const between = speedsBetween?.(sides[0], sides[1]);
  const [first, ...others] = [...sides, mean].map((w) => physics.speeds(w));
  const speeds = spanOf(first, ...others, between);
  const [left, right] = speeds.map((speed) => speed * ratio);
  const waves = (system.eigenvalues?.(mean) ?? physics.speeds(mean)).map((speed) => speed * ratio);
  return { x: faces[face], left, right, waves };
}
