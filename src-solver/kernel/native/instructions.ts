import type { Node } from '../graph/graph';
import type { Block } from '../site';
import type { Mnemonic } from './encode';

/* The instruction for each operation of the graph. It gives the bits that WebAssembly's would. */

/** A node, or a constant by its bits. */
export type Source = Node | bigint;

export interface RowPlace {
  block: Block;
  row: number;
  /** In sites from the first that the loop is at. */
  offset: number;
}

/** Where a vector is in memory: in a row, or so many doubles into the routine's own frame. */
export type Place = RowPlace | { inFrame: number };

/** A vector of doubles. One that no instruction of its loop computes has a home to be read from. */
export interface Value {
  home?: Place;
}

export interface Computation {
  mnemonic: Mnemonic;
  sources: Value[];
  immediate?: number;
  result: Value;
}

export interface Storing {
  mnemonic: 'vmovupd';
  sources: [Value];
  place: Place;
}

export type Instruction = Computation | Storing;

const SIGN = 1n << 63n;
const ALL_BITS = (1n << 64n) - 1n;
/** Each is false for a NaN, except `unequal`. */
const PREDICATE = { equal: 0, less: 1, lessOrEqual: 2, unequal: 4 };
const ROUND_DOWN_QUIETLY = 9;

type Choice = [mnemonic: Mnemonic, sources: Source[], immediate?: number];

const CHOICES: Record<string, (inputs: readonly Node[], detail: Node['detail']) => Choice> = {
  'f64x2.add': ([a, b]) => ['vaddpd', [a, b]],
  'f64x2.sub': ([a, b]) => ['vsubpd', [a, b]],
  'f64x2.mul': ([a, b]) => ['vmulpd', [a, b]],
  'f64x2.div': ([a, b]) => ['vdivpd', [a, b]],
  'f64x2.sqrt': ([a]) => ['vsqrtpd', [a]],
  'f64x2.floor': ([a]) => ['vroundpd', [a], ROUND_DOWN_QUIETLY],
  'f64x2.neg': ([a]) => ['vxorpd', [a, SIGN]],
  'f64x2.abs': ([a]) => ['vandpd', [a, ALL_BITS ^ SIGN]],
  // For a NaN or two zeros WebAssembly gives its first operand, and the processor its second.
  'f64x2.pmin': ([a, b]) => ['vminpd', [b, a]],
  'f64x2.pmax': ([a, b]) => ['vmaxpd', [b, a]],
  'f64x2.eq': ([a, b]) => ['vcmppd', [a, b], PREDICATE.equal],
  'f64x2.ne': ([a, b]) => ['vcmppd', [a, b], PREDICATE.unequal],
  'f64x2.lt': ([a, b]) => ['vcmppd', [a, b], PREDICATE.less],
  'f64x2.le': ([a, b]) => ['vcmppd', [a, b], PREDICATE.lessOrEqual],
  'v128.not': ([a]) => ['vxorpd', [a, ALL_BITS]],
  'v128.and': ([a, b]) => ['vandpd', [a, b]],
  'v128.or': ([a, b]) => ['vorpd', [a, b]],
  'v128.andnot': ([a, mask]) => ['vandnpd', [mask, a]],
  'v128.bitselect': ([set, clear, mask]) => ['vblendvpd', [mask, clear, set]],
  'i64x2.add': ([a, b]) => ['vpaddq', [a, b]],
  'i64x2.sub': ([a, b]) => ['vpsubq', [a, b]],
  'i64x2.shl': ([a], [bits]) => ['vpsllq', [a], Number(bits)],
  'i64x2.shr_u': ([a], [bits]) => ['vpsrlq', [a], Number(bits)],
};

const COMMUTATIVE = new Set<Mnemonic>(['vaddpd', 'vmulpd', 'vandpd', 'vorpd', 'vxorpd', 'vpaddq']);

export const isCommutative = ({ mnemonic }: Computation): boolean => COMMUTATIVE.has(mnemonic);

/** Whether its last source may be read straight from memory. */
export const readsMemory = ({ mnemonic }: Computation): boolean =>
  mnemonic !== 'vpsllq' && mnemonic !== 'vpsrlq';

export function instructionFor(node: Node, valueOf: (source: Source) => Value): Computation {
  const [mnemonic, sources, immediate] = CHOICES[node.operation](node.inputs, node.detail);
  return { mnemonic, sources: sources.map(valueOf), immediate, result: valueOf(node) };
}

export function storing(place: Place, value: Value): Storing {
  return { mnemonic: 'vmovupd', sources: [value], place };
}
