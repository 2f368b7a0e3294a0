import type { Node } from '../graph/graph';
import type { Plan } from '../graph/phases';
import { BLOCKS, SCRATCH_STRIDE, type Block } from '../site';
import { BodyCompiler, type Body } from './bodies';
import { Assembler, R, type Memory } from './encode';
import { ARGUMENT, Frame, KEPT_VECTORS, KEPT_VECTORS_AT, MOST_COPIES } from './frame';
import { INSTRUCTION_SETS, type Processor } from './host';
import type { Place, RowPlace } from './instructions';
import type { Allocated } from './registers';

/*
 * From the plan of a pass to an x86-64 routine. It takes its arguments from its frame and keeps
 * every register that System V or Windows would have it keep, so one code serves both.
 */

const BYTES = Float64Array.BYTES_PER_ELEMENT;

const [FRAME, STRIDE, REMAINING, STEP, TEMPORARY] = [R.bp, R.di, R.cx, R.dx, R.ax];
const POINTERS: Record<Block, number> = {
  state: R[8],
  start: R[9],
  next: R[10],
  grid: R[11],
  scratch: R.si,
};
const KEPT_INTEGERS = [R.bp, R.si, R.di];

export interface Routine {
  code: Uint8Array;
  frame: Float64Array;
}

const inFrame = (doubles: number): Memory => ({ base: FRAME, displacement: doubles * BYTES });

const rowsIn = (code: readonly Allocated[]): RowPlace[] =>
  code
    .flatMap(({ target, sources }) => [target, ...sources])
    .filter((operand) => typeof operand !== 'number' && 'block' in operand);

class RoutineWriter {
  /** The row whose distance from the first is in TEMPORARY. */
  private row?: number;

  constructor(
    private readonly assembler: Assembler,
    private readonly frame: Frame,
  ) {}

  enter(frameAddress: number): void {
    const { assembler } = this;
    KEPT_INTEGERS.forEach((register) => assembler.push(register));
    assembler.set(FRAME, frameAddress);
    this.moveKeptVectors('store');
    assembler.loadInteger(STRIDE, inFrame(ARGUMENT.stride));
    assembler.vector('vxorpd', 0, [0, 0]);
    for (let copy = 0; copy < MOST_COPIES; copy++) {
      assembler.storeVector(this.address(this.frame.greatest(copy).home), 0);
    }
  }

  /** Spreads each scalar over the lanes of its place in the frame. */
  parameters(nodes: readonly Node[]): void {
    const { assembler } = this;
    assembler.loadInteger(TEMPORARY, inFrame(ARGUMENT.scalars));
    for (const node of nodes) {
      const scalar = { base: TEMPORARY, displacement: Number(node.detail[0]) * BYTES };
      assembler.vector('vbroadcastsd', 0, [scalar]);
      assembler.storeVector(this.address(this.frame.valueOf(node).home), 0);
    }
  }

  straight(code: readonly Allocated[]): void {
    this.row = undefined;
    for (const { mnemonic, target, sources, immediate } of code) {
      const operands = sources.map((from) =>
        typeof from === 'number' ? from : this.address(from),
      );
      if (typeof target === 'number') this.assembler.vector(mnemonic, target, operands, immediate);
      else this.assembler.storeVector(this.address(target), Number(operands[0]));
    }
  }

  /** The first step is shortened to align the rest, and the last so that no lane leaves the range. */
  loop({ code, sites }: Body): void {
    const { assembler } = this;
    const blocks = [...new Set(rowsIn(code).map(({ block }) => block))];
    for (const block of blocks) {
      assembler.loadInteger(POINTERS[block], inFrame(ARGUMENT.blocks + BLOCKS.indexOf(block)));
    }
    assembler.set(STEP, sites * BYTES);
    assembler.loadInteger(REMAINING, inFrame(ARGUMENT.length));
    assembler.integer('sub', REMAINING, STEP);
    assembler.loadInteger(TEMPORARY, inFrame(ARGUMENT.misalignment));
    assembler.integer('sub', STEP, TEMPORARY);
    const top = assembler.position;
    this.straight(code);
    assembler.integer('cmp', REMAINING, STEP);
    assembler.integer('cmovl', STEP, REMAINING);
    for (const block of blocks) assembler.integer('add', POINTERS[block], STEP);
    assembler.integer('sub', REMAINING, STEP);
    assembler.integer('test', STEP, STEP);
    assembler.set(STEP, sites * BYTES);
    assembler.jumpUnlessZero(top);
  }

  leave(): void {
    const { assembler } = this;
    assembler.plain('vzeroupper');
    this.moveKeptVectors('load');
    KEPT_INTEGERS.toReversed().forEach((register) => assembler.pop(register));
    assembler.plain('ret');
  }

  private moveKeptVectors(direction: 'load' | 'store'): void {
    KEPT_VECTORS.forEach((register, k) =>
      this.assembler.moveLow(direction, register, inFrame(KEPT_VECTORS_AT + 2 * k)),
    );
  }

  private address(place: Place): Memory {
    if ('inFrame' in place) return inFrame(place.inFrame);
    const { block, row, offset } = place;
    const base = POINTERS[block];
    if (block === 'scratch') return { base, displacement: (row * SCRATCH_STRIDE + offset) * BYTES };
    const displacement = offset * BYTES;
    if (row < 2) return { base, index: row === 1 ? STRIDE : undefined, displacement };
    if (row !== this.row) this.assembler.multiply(TEMPORARY, STRIDE, (this.row = row));
    return { base, index: TEMPORARY, displacement };
  }
}

export function emitRoutine(
  plan: Plan,
  { instructionSet, addressOf }: Omit<Processor, 'load'>,
): Routine {
  const frame = new Frame(INSTRUCTION_SETS[instructionSet].lanes);
  const parameters = plan.invariants.filter(({ operation }) => operation === 'parameter');
  const compiler = new BodyCompiler(plan, frame, instructionSet);
  const invariants = compiler.invariants();
  const loops = plan.phases.map((phase) => compiler.loop(phase));
  const numbers = frame.allocate(addressOf);

  const assembler = new Assembler(instructionSet);
  const writer = new RoutineWriter(assembler, frame);
  writer.enter(addressOf(numbers));
  writer.parameters(parameters);
  writer.straight(invariants);
  loops.forEach((body) => writer.loop(body));
  writer.leave();
  return { code: assembler.code, frame: numbers };
}
