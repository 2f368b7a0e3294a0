/** One operation on every lane of a vector of doubles. */
export class Node {
  /** False where it has the same value at every cell, so that it can leave the loop. */
  readonly varies: boolean;

  constructor(
    /** Nodes are numbered as they are made, so every input has a lower number. */
    readonly id: number,
    /** A WebAssembly instruction, or `constant`, `parameter`, `load` or `call`. */
    readonly operation: string,
    readonly inputs: readonly Node[],
    /** What else the operation needs: a value, an address or the name of a function. */
    readonly detail: readonly (string | number)[],
  ) {
    this.varies = operation === 'load' || inputs.some((input) => input.varies);
  }
}

/** A number that is known while tracing, or the node that will compute it. */
export type Value = number | Node;

const COMMUTATIVE = new Set(['f64x2.add', 'f64x2.mul']);

let made: Map<string, Node> | undefined;

/** Runs `trace` with an empty graph and returns what it gives with all nodes that it made. */
export function record<Result>(trace: () => Result): { result: Result; nodes: Node[] } {
  made = new Map();
  try {
    return { result: trace(), nodes: [...made.values()] };
  } finally {
    made = undefined;
  }
}

/** Adding 0 turns −0 into 0: the two are one constant. */
export function toNode(value: Value): Node {
  return value instanceof Node ? value : node('constant', [], [value + 0]);
}

/** Makes a node, or finds the equal one: a repeated subexpression is computed once. */
export function node(
  operation: string,
  operands: readonly Value[],
  detail: Node['detail'] = [],
): Node {
  if (!made) throw new Error('A node of a finished kernel was used again.');
  const inputs = operands.map(toNode);
  if (COMMUTATIVE.has(operation) && inputs[0].id > inputs[1].id) inputs.reverse();
  let key = `${operation} ${detail.join()}`;
  for (const { id } of inputs) key += ` ${id}`;
  let found = made.get(key);
  if (!found) made.set(key, (found = new Node(made.size, operation, inputs, detail)));
  return found;
}
