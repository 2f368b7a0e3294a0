import type { Profile } from './profile';

/** How many of the rising `values` are at most `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows of a profile at `x`, which are its own positions in any order, repeats included. */
export function rowsAt({ x: rising, values }: Profile, x: Float64Array): Profile['values'] {
  const columns = Object.entries(values).map(
    ([key, column]) => [key, x.map((at) => column[countUpTo(rising, at) - 1])] as const,
  );
  return Object.fromEntries(columns);
}
