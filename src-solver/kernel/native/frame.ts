import { LINE } from '../layout';
import { BLOCKS } from '../site';
import type { Machine } from './host';
import type { Source } from './instructions';

/*
 * A routine's own memory: its arguments, then one vector for each constant, invariant and spilled
 * value. So the numbers of a formula are data here, and never part of the code.
 */

/** Doubles that hold whole numbers of bytes. Each block's address is that of the first site. */
export const ARGUMENT = {
  scalars: 0,
  stride: 1,
  length: 2,
  /** How far the first site is past the start of an aligned vector. */
  misalignment: 3,
  blocks: 4,
} as const;

/** The most vectors that a loop takes at a time. */
export const MOST_COPIES = 2;

/** Windows expects a function to keep the low halves of these vector registers. */
export const KEPT_VECTORS = [6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
export const KEPT_VECTORS_AT = ARGUMENT.blocks + BLOCKS.length;

/** For each site that a loop takes at a time, the greatest number that the pass has returned. */
export const GREATEST_AT = Math.ceil((KEPT_VECTORS_AT + 2 * KEPT_VECTORS.length) / LINE) * LINE;

interface InFrame {
  home: { inFrame: number };
}

export class Frame {
  private readonly values = new Map<Source, InFrame>();
  private readonly spillPlaces: InFrame['home'][] = [];
  private size: number;

  constructor(private readonly lanes: number) {
    this.size = GREATEST_AT + MOST_COPIES * lanes;
  }

  valueOf(source: Source): InFrame {
    const value = this.values.get(source) ?? { home: this.take() };
    this.values.set(source, value);
    return value;
  }

  greatest(copy: number): InFrame {
    return { home: { inFrame: GREATEST_AT + copy * this.lanes } };
  }

  spillPlace(n: number): InFrame['home'] {
    return (this.spillPlaces[n] ??= this.take());
  }

  /** The frame with its constants in place, starting on a cache line. */
  allocate(addressOf: Machine['addressOf']): Float64Array {
    const roomy = new Float64Array(this.size + LINE);
    const skipped = LINE - ((addressOf(roomy) / roomy.BYTES_PER_ELEMENT) % LINE);
    const numbers = roomy.subarray(skipped, skipped + this.size);
    const bits = new BigUint64Array(numbers.buffer, numbers.byteOffset, this.size);
    for (const [source, { home }] of this.values) {
      const [from, to] = [home.inFrame, home.inFrame + this.lanes];
      if (typeof source === 'bigint') bits.fill(source, from, to);
      else if (source.operation === 'constant') numbers.fill(Number(source.detail[0]), from, to);
    }
    return numbers;
  }

  private take(): InFrame['home'] {
    this.size += this.lanes;
    return { inFrame: this.size - this.lanes };
  }
}
