import type { Node } from './graph';
import type { Trace } from './trace';

/*
 * A long chain of divisions and square roots leaves the processor waiting, because one loop body
 * is all that it can look ahead. Cut at those operations, a pass becomes a few short loops whose
 * iterations overlap. Values reach a later loop through rows of scratch.
 */

export const HANDOVER_ROWS = 48;

const SLOW = new Set(['f64x2.div', 'f64x2.sqrt']);
/** How many slow operations may follow one another in a loop. More loops cost more handing over. */
const SLOW_CHAIN = 2;

export interface Plan {
  /** Computed once, before the loops. */
  invariants: Node[];
  /** The nodes that each loop computes. Loads are in none: a loop repeats those that it needs. */
  phases: Node[][];
  /** The nodes that a later loop uses. */
  handedOver: Node[];
}

const resultsOf = ({ stores, returned }: Trace): Node[] => [
  ...stores.map(({ value }) => value),
  ...(returned ? [returned] : []),
];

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

function planWith(trace: Trace, chain: number): Plan {
  const depths = slowDepths(trace);
  const loopsBeforeLast = (node: Node): number => Math.floor((depths.get(node) ?? 0) / chain);
  const live = trace.nodes.filter((node) => depths.has(node));
  const computed = live.filter(({ varies, operation }) => varies && operation !== 'load');
  const count = 1 + computed.reduce((most, node) => Math.max(most, loopsBeforeLast(node)), 0);
  const phases = Array.from({ length: count }, (_, k) =>
    computed.filter((node) => loopsBeforeLast(node) === count - 1 - k),
  );
  const usedLater = new Set([
    ...resultsOf(trace).filter((result) => loopsBeforeLast(result) > 0),
    ...computed.flatMap((node) =>
      node.inputs.filter((input) => loopsBeforeLast(input) > loopsBeforeLast(node)),
    ),
  ]);
  const handedOver = computed.filter((node) => usedLater.has(node));
  return { invariants: live.filter(({ varies }) => !varies), phases, handedOver };
}

/** A pass with too much to hand over stays one loop. */
export function planPhases(trace: Trace): Plan {
  const plan = planWith(trace, SLOW_CHAIN);
  return plan.handedOver.length <= HANDOVER_ROWS ? plan : planWith(trace, Infinity);
}
