import compile from 'watr/compile';
import type { Node } from '../graph/graph';
import type { Phase, Plan } from '../graph/phases';
import { BLOCKS, GHOSTS, SCRATCH_STRIDE } from '../site';

/* From a traced pass to WebAssembly. Instructions are text, in the order of its stack machine. */

const BYTES = Float64Array.BYTES_PER_ELEMENT;
export const MAX_PAGES = 32_768;

/** A longer loop is written in the order of its nodes, as a user's law could overflow the stack. */
const LONGEST_RECURSION = 600;

type Tree = string | Tree[];

const PARAMETERS = ['first', 'last', 'stride', ...BLOCKS, 'origin'].map((name) => [
  'param',
  `$${name}`,
  'i32',
]);
const NAMED_LOCALS = [
  ['local', '$at', 'i32'],
  ['local', '$greatest', 'v128'],
];

/** Rows are reached from their first ghost cell, as offsets in WebAssembly cannot be negative. */
function access(instruction: string, [block, row, offset = 0]: Node['detail'], value = ''): string {
  const isScratch = block === 'scratch';
  const doubles = GHOSTS + Number(offset) + (isScratch ? Number(row) * SCRATCH_STRIDE : 0);
  const rowStart = isScratch ? '' : `local.get $stride i32.const ${row} i32.mul i32.add`;
  const address = `local.get $${block} ${rowStart} local.get $at i32.add`;
  return `${address} ${value} ${instruction} offset=${doubles * BYTES}`;
}

function literal(value: number): string {
  if (Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
}

/** Leaves a node's value on the stack. `push` does the same for one of its inputs. */
function compute({ operation, inputs, detail }: Node, push: (input: Node) => string): string {
  const callOnLane = (lane: number): string => {
    const operands = inputs.map((input) => `${push(input)} f64x2.extract_lane ${lane}`);
    return `${operands.join(' ')} call $${detail.join('')}`;
  };
  switch (operation) {
    case 'constant':
      return `f64.const ${literal(Number(detail[0]))} f64x2.splat`;
    case 'parameter':
      return `local.get $origin v128.load64_splat offset=${Number(detail[0]) * BYTES}`;
    case 'load':
      return access('v128.load', detail);
    case 'call':
      return `${callOnLane(0)} f64x2.splat ${callOnLane(1)} f64x2.replace_lane 1`;
    default:
      return [...inputs.map(push), ...detail.map((n) => `i32.const ${n}`), operation].join(' ');
  }
}

/** Writes the loops of one pass. Each value is found just before its first use, to spare registers. */
class LoopWriter {
  /** The local variable of each node, numbered after the named ones. */
  readonly locals = new Map<Node, number>();

  constructor(private readonly plan: Plan) {}

  invariants(): string {
    const get = (input: Node): string => `local.get ${this.local(input)}`;
    return this.plan.invariants
      .map((value) => `${compute(value, get)} local.set ${this.local(value)}`)
      .join(' ');
  }

  /** An odd range ends on a pair that overlaps the one before it, so no lane runs past the end. */
  loop({ nodes, stores, returned }: Phase): string {
    const own = new Set(nodes);
    const ready = new Set<Node>();
    const push = (value: Node): string => {
      if (!value.varies || ready.has(value)) return `local.get ${this.local(value)}`;
      ready.add(value);
      const stored = own.has(value) ? undefined : this.plan.handedOver.get(value);
      const code = stored ? access('v128.load', [stored.block, stored.row]) : compute(value, push);
      return `${code} local.tee ${this.local(value)}`;
    };
    const inOrder = nodes.length > LONGEST_RECURSION ? nodes : [];
    return `local.get $first local.set $at loop
      ${inOrder.map((value) => `${push(value)} drop`).join(' ')}
      ${stores.map(({ block, row, value }) => access('v128.store', [block, row], push(value))).join(' ')}
      ${returned ? `local.get $greatest ${push(returned)} f64x2.pmax local.set $greatest` : ''}
      local.get $at local.get $last i32.lt_s
      local.get $at i32.const ${2 * BYTES} i32.add local.tee $at
      local.get $last local.get $at local.get $last i32.lt_s select local.set $at
      br_if 0 end`;
  }

  private local(value: Node): number {
    const index =
      this.locals.get(value) ?? PARAMETERS.length + NAMED_LOCALS.length + this.locals.size;
    this.locals.set(value, index);
    return index;
  }
}

const toBytes = (name: string, shift: number): string =>
  `local.get $${name} i32.const ${shift} i32.add i32.const ${BYTES} i32.mul local.set $${name}`;

const fromOrigin = (block: string): string =>
  `local.get $${block} local.get $origin i32.add local.set $${block}`;

function mathImports({ invariants, phases }: Plan): Tree[] {
  const nodes = [...invariants, ...phases.flatMap((phase) => phase.nodes)];
  const calls = nodes.filter(({ operation }) => operation === 'call');
  const distinct = new Map(calls.map(({ detail }) => [detail.join(''), detail]));
  return [...distinct].map(([id, [name, arity]]) => {
    const parameters = ['param', ...new Array<string>(Number(arity)).fill('f64')];
    return ['import', '"Math"', `"${name}"`, ['func', `$${id}`, parameters, ['result', 'f64']]];
  });
}

/** A module that exports one traced pass as a `Loop` over two sites at a time. */
export function emitModule(plan: Plan, isShared: boolean): WebAssembly.Module {
  const writer = new LoopWriter(plan);
  const body = [
    toBytes('first', 0),
    toBytes('last', -2),
    toBytes('stride', 0),
    toBytes('origin', 0),
    ...BLOCKS.map((block) => `${toBytes(block, -GHOSTS)} ${fromOrigin(block)}`),
    writer.invariants(),
    ...plan.phases.map((phase) => writer.loop(phase)),
    'local.get $greatest f64x2.extract_lane 0 local.get $greatest f64x2.extract_lane 1 f64.max',
  ];
  const memory = ['memory', '1', String(MAX_PAGES), ...(isShared ? ['shared'] : [])];
  // The assembler is given a tree: parsing text would take longer than a small run.
  const tree: Tree = [
    'module',
    ['import', '"kernel"', '"memory"', memory],
    ...mathImports(plan),
    [
      'func',
      ['export', '"loop"'],
      ...PARAMETERS,
      ['result', 'f64'],
      ...NAMED_LOCALS,
      ['local', ...new Array<string>(writer.locals.size).fill('v128')],
      ...body.join(' ').split(/\s+/),
    ],
  ];
  return new WebAssembly.Module(compile(tree));
}
