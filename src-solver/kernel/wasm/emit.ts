import type { Node } from '../graph/graph';
import { placeOfLoad, type Phase, type Plan } from '../graph/phases';
import { BLOCKS, GHOSTS, SCRATCH_STRIDE, type Block } from '../site';
import { Code, encodeModule, type MathImport } from './encode';

/* From the plan of a pass to WebAssembly. */

const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** A longer loop is written in the order of its nodes, as a user's law could overflow the stack. */
const LONGEST_RECURSION = 600;

/** The arguments of a `Loop`, then where the run's numbers begin in the memory. */
const PARAMETERS = ['first', 'last', 'stride', ...BLOCKS, 'origin'] as const;
const NAMED = [...PARAMETERS, 'at', 'greatest'] as const;
const LOCAL = Object.fromEntries(NAMED.map((name, k) => [name, k])) as Record<
  (typeof NAMED)[number],
  number
>;

interface Place {
  block: Block;
  row: number;
  offset?: number;
}

/** Writes the function of one pass. Each value is found just before its first use, to spare registers. */
class PassWriter {
  readonly code = new Code();
  readonly imports: MathImport[] = [];
  /** The local variable of each node, numbered after the named ones. */
  readonly locals = new Map<Node, number>();

  constructor(private readonly plan: Plan) {
    const { code } = this;
    this.toBytes(LOCAL.origin, 0);
    this.toBytes(LOCAL.stride, 0);
    this.toBytes(LOCAL.first, 0);
    this.toBytes(LOCAL.last, -2);
    for (const block of BLOCKS) {
      this.toBytes(LOCAL[block], -GHOSTS);
      code.get(LOCAL[block]).get(LOCAL.origin).add('i32.add').set(LOCAL[block]);
    }
    for (const value of plan.invariants) {
      this.compute(value, (input) => code.get(this.local(input)));
      code.set(this.local(value));
    }
    plan.phases.forEach((phase) => this.loop(phase));
    for (const lane of [0, 1]) code.get(LOCAL.greatest).add('f64x2.extract_lane', lane);
    code.add('f64.max');
  }

  /** An odd range ends on a pair that overlaps the one before it, so no lane runs past the end. */
  private loop({ nodes, stores, returned }: Phase): void {
    const { code } = this;
    const { first, last, at, greatest } = LOCAL;
    const own = new Set(nodes);
    const ready = new Set<Node>();
    const push = (value: Node): void => {
      if (!value.varies || ready.has(value)) return void code.get(this.local(value));
      ready.add(value);
      if (own.has(value)) this.compute(value, push);
      else this.access('v128.load', this.plan.handedOver.get(value) ?? placeOfLoad(value));
      code.add('local.tee', this.local(value));
    };
    code.get(first).set(at).beginLoop();
    for (const value of nodes.length > LONGEST_RECURSION ? nodes : []) {
      push(value);
      code.add('drop');
    }
    for (const store of stores) this.access('v128.store', store, () => push(store.value));
    if (returned) {
      code.get(greatest);
      push(returned);
      code.add('f64x2.pmax').set(greatest);
    }
    code.get(at).get(last).add('i32.lt_s');
    code
      .get(at)
      .integer(2 * BYTES)
      .add('i32.add')
      .add('local.tee', at);
    code.get(last).get(at).get(last).add('i32.lt_s').add('select').set(at);
    code.add('br_if', 0).add('end');
  }

  /** Leaves a node's value on the stack. `push` does the same for one of its inputs. */
  private compute({ operation, inputs, detail }: Node, push: (input: Node) => void): void {
    const { code } = this;
    if (operation === 'constant') code.double(Number(detail[0])).add('f64x2.splat');
    else if (operation === 'parameter') {
      code.get(LOCAL.origin).access('v128.load64_splat', Number(detail[0]) * BYTES);
    } else if (operation === 'call') {
      this.callOnLane(String(detail[0]), inputs, 0, push).add('f64x2.splat');
      this.callOnLane(String(detail[0]), inputs, 1, push).add('f64x2.replace_lane', 1);
    } else {
      for (const input of inputs) push(input);
      for (const bits of detail) code.integer(Number(bits));
      code.add(operation);
    }
  }

  private callOnLane(
    name: string,
    inputs: readonly Node[],
    lane: number,
    push: (input: Node) => void,
  ): Code {
    const { code, imports } = this;
    for (const input of inputs) {
      push(input);
      code.add('f64x2.extract_lane', lane);
    }
    const arity = inputs.length;
    const known = imports.findIndex((other) => other.name === name && other.arity === arity);
    return code.add('call', known >= 0 ? known : imports.push({ name, arity }) - 1);
  }

  /** Rows are reached from their first ghost cell, as offsets in WebAssembly cannot be negative. */
  private access(instruction: string, { block, row, offset = 0 }: Place, push?: () => void): void {
    const { code } = this;
    const isScratch = block === 'scratch';
    code.get(LOCAL[block]);
    if (!isScratch) code.get(LOCAL.stride).integer(row).add('i32.mul').add('i32.add');
    code.get(LOCAL.at).add('i32.add');
    push?.();
    code.access(instruction, (GHOSTS + offset + (isScratch ? row * SCRATCH_STRIDE : 0)) * BYTES);
  }

  private toBytes(local: number, shift: number): void {
    this.code.get(local).integer(shift).add('i32.add').integer(BYTES).add('i32.mul').set(local);
  }

  private local(value: Node): number {
    const index = this.locals.get(value) ?? NAMED.length + this.locals.size;
    this.locals.set(value, index);
    return index;
  }
}

/** A module that exports one pass as a `Loop` over two sites at a time. */
export function emitModule(plan: Plan, isShared: boolean): WebAssembly.Module {
  const { code, imports, locals } = new PassWriter(plan);
  const counts = { parameters: PARAMETERS.length, i32: 1, v128: 1 + locals.size };
  return new WebAssembly.Module(encodeModule({ imports, isShared, locals: counts, code }));
}
