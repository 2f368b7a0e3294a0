import type { Trace } from '../graph/trace';
import { BLOCKS, SCRATCH_STRIDE, type Loop } from '../site';

/**
 * Calls two loops of a pass on the same numbers, and says whether they give the same bits, but for
 * those within a NaN. It leaves what the pass writes as it was.
 */
export function agree(
  loops: readonly [Loop, Loop],
  { stores }: Trace,
  numbers: Float64Array,
  call: Parameters<Loop>,
): boolean {
  const [from, to, stride, ...addresses] = call;
  const written = stores.map(({ block, row }) => {
    const rowStride = block === 'scratch' ? SCRATCH_STRIDE : stride;
    const start = addresses[BLOCKS.indexOf(block)] + row * rowStride;
    return numbers.subarray(start + from, start + to);
  });
  const before = written.map((row) => row.slice());
  const [first, second] = loops.map((loop) => {
    const outcome = [Float64Array.of(loop(...call)), ...written.map((row) => row.slice())];
    written.forEach((row, k) => row.set(before[k]));
    return outcome;
  });
  return first.every((row, k) => row.every((value, site) => Object.is(value, second[k][site])));
}
