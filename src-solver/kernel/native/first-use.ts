import { placeOfLoad, type Plan } from '../graph/phases';
import { release, reserve, type RunMemory } from '../memory';
import type { PassName } from '../passes';
import { BLOCKS, SCRATCH_STRIDE, type Block, type Loop } from '../site';
import type { SimdKernel } from '../wasm/simd';

/*
 * A pass is checked on a copy of the numbers of its first call. They are shaken a little, as the
 * equal states and the zeros of most initial data would hide many a fault.
 */

/** No multiple of a vector, and not aligned with one. */
const [FROM, TO] = [11, 48];
const STRIDE = 64;
const SHAKE = 0.01;

type Call = Parameters<Loop>;

export interface NativePass {
  plan: Plan;
  over(numbers: Float64Array): Loop;
}

function startOf({ block, row }: { block: Block; row: number }, call: Call): number {
  const [, , stride, ...addresses] = call;
  return addresses[BLOCKS.indexOf(block)] + row * (block === 'scratch' ? SCRATCH_STRIDE : stride);
}

/** Whether native code gives the bits of `simd` for a pass, but for those within a NaN. */
export function agreesWithSimd(
  native: NativePass,
  simd: SimdKernel,
  pass: PassName,
  run: RunMemory,
  firstCall: Call,
): boolean {
  const { nodes, stores } = simd.trace(pass);
  const loads = nodes.filter(({ operation }) => operation === 'load').map(placeOfLoad);
  const scalars = nodes.flatMap(({ operation, detail }) =>
    operation === 'parameter' ? Number(detail[0]) : [],
  );
  const written = [...simd.plan(pass).phases, ...native.plan.phases].flatMap(
    (phase) => phase.stores,
  );
  const rows = [...loads, ...written].reduce((most, { row }) => Math.max(most, row + 1), 1);
  const first = Math.max(0, ...scalars) + 1;
  const [state, start, next, grid, scratch] = BLOCKS.map((_, k) => first + k * rows * STRIDE);
  const call: Call = [FROM, TO, STRIDE, state, start, next, grid, scratch];
  const memory = reserve(scratch + rows * SCRATCH_STRIDE);
  const { numbers } = memory;
  const siteRows = (places: typeof stores | typeof loads): Float64Array[] =>
    places.map((place) => numbers.subarray(startOf(place, call), startOf(place, call) + STRIDE));

  const samples = loads.map(
    (load) => run.numbers[startOf(load, firstCall) + firstCall[0] + load.offset],
  );
  const smallest = samples.reduce((least, value) => Math.min(least, Math.abs(value) || least), 1);
  function outcomeOf(loop: Loop): Float64Array[] {
    numbers.set(run.numbers.subarray(0, first));
    for (const row of siteRows(stores)) row.fill(0);
    siteRows(loads).forEach((row, k) => {
      const size = SHAKE * (samples[k] || smallest);
      for (let site = 0; site < STRIDE; site++)
        row[site] = samples[k] + size * Math.sin(k + site * site);
    });
    return [Float64Array.of(loop(...call)), ...siteRows(stores).map((row) => row.slice())];
  }

  try {
    // Native code goes first, so that it can profit from nothing that simd leaves behind.
    const [found, expected] = [native.over(numbers), simd.loop(pass, memory)].map(outcomeOf);
    return found.every((row, k) => row.every((value, site) => Object.is(value, expected[k][site])));
  } finally {
    release(memory);
  }
}
