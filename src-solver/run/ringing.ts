import { greatest, least } from '../base/extremes';
import type { Profile } from '../base/profile';

/** A crest above this share of a variable's range is plain to see in a plot. */
export const RINGING = 0.05;
/** A variable whose range is below this share of its size is constant. */
const CONSTANT = 1e-9;
/** No wave that the grid resolves turns round twice within so many cells. */
const ZIGZAG_CELLS = 3;

export interface Ringing {
  variable: string;
  /** The height of its tallest false crest or trough, over its range. */
  share: number;
}

/** The tallest crest or trough whose shallower flank is too short to be a real wave's. */
function tallestZigzag(values: Float64Array): number {
  const turns = [0];
  for (let cell = 1, direction = 0; cell < values.length; cell++) {
    const heading = Math.sign(values[cell] - values[cell - 1]) || direction;
    if (heading === -direction && heading !== 0) turns.push(cell - 1);
    direction = heading;
  }
  turns.push(values.length - 1);
  const flank = (k: number): number => Math.abs(values[turns[k + 1]] - values[turns[k]]);
  let tallest = 0;
  for (let k = 1; k < turns.length - 2; k++) {
    const isShort = turns[k + 1] - turns[k] <= ZIGZAG_CELLS;
    if (isShort && flank(k) <= Math.max(flank(k - 1), flank(k + 1)))
      tallest = Math.max(tallest, flank(k));
  }
  return tallest;
}

function scaleOf(values: Float64Array): number {
  const [low, high] = [least(values), greatest(values)];
  const size = Math.max(-low, high);
  return high - low > CONSTANT * size ? high - low : size;
}

/**
 * The variable that rings most. With a reference that is its `overshoot`. Without one only
 * zigzags count, and only in variables that are more than `negligible` noise.
 */
export function worstRinging(
  { values }: Profile,
  reference: Profile['values'],
  overshoot: Readonly<Record<string, number>>,
  negligible: (variable: string) => number,
): Ringing | undefined {
  let worst: Ringing | undefined;
  for (const [variable, column] of Object.entries(values)) {
    const isKnown = Object.hasOwn(reference, variable);
    const height = isKnown ? overshoot[variable] : tallestZigzag(column);
    if (!(height > negligible(variable))) continue;
    const share = height / scaleOf(isKnown ? reference[variable] : column);
    if (share > (worst?.share ?? RINGING) && share < Infinity) worst = { variable, share };
  }
  return worst;
}
