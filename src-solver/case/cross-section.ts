import { InputError } from '../base/errors';
import { formatBriefly } from '../base/wording';
import { SIDES, type Boundaries } from '../systems/boundaries';
import type { Grid } from './grid';

export interface CrossSection {
  /** Of each face. */
  areas: Float64Array;
  volumes: Float64Array;
}

/** Two Gauss points are exact for a sphere, and never fall on a step at a face. */
const GAUSS_POINT = 0.5 / Math.sqrt(3);
/** How far the areas at two periodic ends may differ, as a share of them. */
const PERIODIC_TOLERANCE = 1e-9;

/** Throws an `InputError` where the area is not positive. It may be 0 at a wall. */
export function crossSectionOn(
  { faces, centres, widths }: Grid,
  area: (x: number) => number,
  boundary: Boundaries,
): CrossSection {
  const refuse = (message: string): never => {
    throw new InputError({ field: 'system.area', message });
  };
  const ends = [faces[0], faces[faces.length - 1]];
  function checkedArea(x: number): number {
    const value = area(x);
    if (value > 0 && value < Infinity) return value;
    const side = SIDES[ends.indexOf(x)];
    const place = `at x = ${formatBriefly(x)}`;
    if (value !== 0 || !side)
      return refuse(`Must be positive, but is ${formatBriefly(value)} ${place}.`);
    if (boundary[side] === 'wall') return 0;
    return refuse(`Is 0 ${place}, where nothing can pass. Make boundary.${side} a wall.`);
  }
  const areas = faces.map(checkedArea);
  if (boundary.left === 'periodic') {
    const [left, right] = ends.map(area);
    if (Math.abs(left - right) > PERIODIC_TOLERANCE * left) {
      refuse(
        `Must be the same at both periodic ends, but is ${formatBriefly(left)} and ${formatBriefly(right)}.`,
      );
    }
    areas[areas.length - 1] = left;
  }
  const volumes = centres.map((x, cell) => {
    const offset = GAUSS_POINT * widths[cell];
    return 0.5 * (checkedArea(x - offset) + checkedArea(x + offset)) * widths[cell];
  });
  return { areas, volumes };
}
