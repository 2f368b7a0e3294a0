import type { Block } from '../site';
import type { Node } from './graph';
import type { Store, Trace } from './trace';

/*
 * A long chain of divisions and square roots leaves the processor waiting, because one loop body
 * is all that it can look ahead. Cut at those operations, a pass becomes a few short loops whose
 * iterations overlap. Values reach a later loop through rows of scratch.
 */

export const HANDOVER_ROWS = 48;

const SLOW = new Set(['f64x2.div', 'f64x2.sqrt']);
/** How many slow operations may follow one another in a loop. More loops cost more handing over. */
export const SLOW_CHAIN = 2;

/** One loop. Loads are not among its nodes: each loop repeats those that it needs. */
export interface Phase extends Trace {
  nodes: Node[];
  stores: Store[];
}

export interface Plan {
  /** Computed once, before the loops. */
  invariants: Node[];
  phases: Phase[];
  /** Where later loops find the nodes of earlier ones. */
  handedOver: Map<Node, Store>;
}

type Row = Pick<Store, 'block' | 'row'>;

/** The states are told apart only when a loop is called, and may then be the same. */
export const mayOverwrite = (written: Row, read: Row): boolean =>
  written.row === read.row &&
  (written.block === read.block || (written.block === 'next' && read.block !== 'scratch'));

export function placeOfLoad({ detail: [block, row, offset] }: Node): Row & { offset: number } {
  return { block: block as Block, row: Number(row), offset: Number(offset) };
}

const resultsOf = ({ stores, returned }: Trace): Node[] => [
  ...stores.map(({ value }) => value),
  ...(returned ? [returned] : []),
];

const isComputed = ({ varies, operation }: Node): boolean => varies && operation !== 'load';

/** For each node that a result needs, the most slow operations on a way from it to a result. */
function slowDepths(trace: Trace): Map<Node, number> {
  const depths = new Map(resultsOf(trace).map((result) => [result, 0]));
  for (const node of trace.nodes.toReversed()) {
    const own = depths.get(node);
    if (own === undefined) continue;
    for (const input of node.inputs) {
      const depth = own + Number(SLOW.has(input.operation));
      depths.set(input, Math.max(depths.get(input) ?? 0, depth));
    }
  }
  return depths;
}

function planWith(trace: Trace, firstFreeRow: number, chain: number): Plan | undefined {
  const depths = slowDepths(trace);
  const live = trace.nodes.filter((node) => depths.has(node));
  const computed = live.filter(isComputed);
  const loopsBeforeLast = (node: Node): number => Math.floor((depths.get(node) ?? 0) / chain);
  const last = computed.reduce((most, node) => Math.max(most, loopsBeforeLast(node)), 0);
  const phaseOf = (node: Node): number => (isComputed(node) ? last - loopsBeforeLast(node) : last);
  const phases = Array.from({ length: last + 1 }, (): Phase => ({ nodes: [], stores: [] }));
  const lastUse = new Map(resultsOf(trace).map((result) => [result, last]));
  for (const node of computed) {
    phases[phaseOf(node)].nodes.push(node);
    for (const input of node.inputs) {
      lastUse.set(input, Math.max(lastUse.get(input) ?? 0, phaseOf(node)));
    }
  }

  // A result is stored by the loop that finds it, unless a later one needs what it overwrites.
  const loads = live.filter(({ operation }) => operation === 'load');
  const loopOf = (store: Store): number => {
    const own = phaseOf(store.value);
    const isInTheWay = (load: Node): boolean =>
      Number(lastUse.get(load)) > own && mayOverwrite(store, placeOfLoad(load));
    return loads.some(isInTheWay) ? last : own;
  };
  const handedOver = new Map<Node, Store>();
  for (const store of trace.stores) if (loopOf(store) < last) handedOver.set(store.value, store);
  let row = firstFreeRow;
  for (const value of computed) {
    if (lastUse.get(value) === phaseOf(value) || handedOver.has(value)) continue;
    const store: Store = { block: 'scratch', row: row++, value };
    handedOver.set(value, store);
    phases[phaseOf(value)].stores.push(store);
  }
  if (row > firstFreeRow + HANDOVER_ROWS) return undefined;
  for (const store of trace.stores) phases[loopOf(store)].stores.push(store);
  phases[last].returned = trace.returned;
  return { invariants: live.filter(({ varies }) => !varies), phases, handedOver };
}

/** A pass with too much to hand over gets fewer and longer loops. */
export function planPhases(trace: Trace, firstFreeRow: number, chain = SLOW_CHAIN): Plan {
  return planWith(trace, firstFreeRow, chain) ?? planPhases(trace, firstFreeRow, 2 * chain);
}
