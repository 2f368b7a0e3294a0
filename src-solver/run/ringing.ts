import { rangeOf } from '../base/extremes';
import type { Profile } from '../base/profile';

/** A crest above this share of a variable's range is plain to see in a plot. */
export const RINGING = 0.05;
/** A variable whose range is below this share of its size is constant. */
const CONSTANT = 1e-9;
/** A spike is over within so many cells, and as many more change by less than this share of it. */
const SPIKE = { cells: 2, tail: 1 / 3 };
/** A reference that steps by this share of its range from one cell to the next has a jump. */
const JUMP = 0.1;

export interface Ringing {
  variable: string;
  /** The height of its tallest false crest or trough, over its range. */
  share: number;
}

/** The tallest crest or trough that is too narrow to be a real wave's, on its gentler side too. */
function tallestSpike(values: Float64Array): number {
  let tallest = 0;
  for (let cell = 2 * SPIKE.cells; cell < values.length - 2 * SPIKE.cells; cell++) {
    const sign = Math.sign(values[cell] - values[cell - 1]);
    if (sign * (values[cell] - values[cell + 1]) < 0) continue;
    const drop = (offset: number): number => sign * (values[cell] - values[cell + offset]);
    for (let width = 1; width <= SPIKE.cells; width++) {
      const gentler = drop(-width) < drop(width) ? -width : width;
      const height = drop(gentler);
      if (height > tallest && drop(2 * gentler) < (1 + SPIKE.tail) * height) tallest = height;
    }
  }
  return tallest;
}

/** The range of a variable or, if it is constant, its size. `unit` stands in for a size of 0. */
function scaleOf(values: Float64Array, unit = 0): number {
  const [range, size] = [rangeOf(values), Math.max(Math.abs(values[0]), unit)];
  return range > CONSTANT * size ? range : size;
}

function hasJump(values: Float64Array): boolean {
  const step = JUMP * rangeOf(values);
  return values.some((value, cell) => Math.abs(value - values[cell - 1]) > step);
}

/**
 * The variable that rings most. Beside the jumps of a reference that is its `overshoot`. On smooth
 * flow, where a crest that is too high is no ringing, and without a reference, only spikes count.
 */
export function worstRinging(
  values: Profile['values'],
  reference: Profile['values'],
  overshoot: Readonly<Record<string, number>>,
  units: Readonly<Record<string, number>>,
): Ringing | undefined {
  let worst: Ringing | undefined;
  let jumps: boolean | undefined;
  for (const [variable, column] of Object.entries(values)) {
    const isKnown = Object.hasOwn(reference, variable);
    const scale = scaleOf(isKnown ? reference[variable] : column, units[variable]);
    if (isKnown && !(overshoot[variable] > RINGING * scale)) continue;
    const isBesideJump = isKnown && (jumps ??= Object.values(reference).some(hasJump));
    const share = (isBesideJump ? overshoot[variable] : tallestSpike(column)) / scale;
    if (share > (worst?.share ?? RINGING) && share < Infinity) worst = { variable, share };
  }
  return worst;
}
