import { InputError } from '../../base/errors';

/** The rows in the order of rising position. Two rows in a row may share one, to draw a jump. */
export function risingOrder(x: Float64Array, lines: Uint32Array): Uint32Array {
  const order = Uint32Array.from(x.keys());
  if (x[0] > x[x.length - 1]) order.reverse();
  if (order.some((row, k) => k > 0 && x[row] < x[order[k - 1]])) order.sort((a, b) => x[a] - x[b]);
  // Jumps do not stand at every position, as the rows of two times do.
  const areAllDoubled = order.every((row, k) => k % 2 === 1 || x[row] === x[order[k + 1]]);
  const repeat = order.findIndex(
    (row, k) =>
      x[row] === x[order[k - 1]] &&
      (areAllDoubled || Math.abs(row - order[k - 1]) > 1 || x[row] === x[order[k - 2]]),
  );
  if (repeat < 0) return order;
  const [first, second] = [lines[order[repeat - 1]], lines[order[repeat]]].sort((a, b) => a - b);
  const message = `The position ${x[order[repeat]]} is on line ${first} too. A table must hold one profile, along one line and at one time.`;
  throw new InputError({ line: second, message });
}
