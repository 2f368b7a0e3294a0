import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { formatCount, quote } from '../base/wording';

/** One of `count` parts of a study. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= LIMITS.studyRuns) return { index, count };
  throw new InputError({
    message: `Write i/n, such as 2/8, not ${quote(text)}. Shards count from 1 to n, and n is at most ${formatCount(LIMITS.studyRuns)}.`,
  });
}

export function describeShard({ index, count }: Shard): string {
  return `${index}/${count}`;
}

/**
 * Deals the runs into `count` shards, each run to the shard with the least work so far.
 * Given longest first, the shards then differ by no more than the cost of one run.
 */
export function dealShards(longestFirst: number[], costs: Float64Array, count: number): number[][] {
  const shards = Array.from({ length: count }, () => ({ runs: [] as number[], load: 0 }));
  // A binary heap with the lightest shard on top; the sweep may have as many shards as runs.
  const heap = [...shards];
  for (const run of longestFirst) {
    const lightest = heap[0];
    lightest.runs.push(run);
    lightest.load += costs[run];
    let place = 0;
    for (let child = 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && heap[child + 1].load < heap[child].load) child++;
      if (heap[child].load > lightest.load) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = lightest;
  }
  return shards.map(({ runs }) => runs);
}
