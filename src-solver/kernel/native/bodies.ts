import { Node } from '../graph/graph';
import { placeOfLoad, type Phase, type Plan } from '../graph/phases';
import { MOST_COPIES, type Frame } from './frame';
import { INSTRUCTION_SETS, type InstructionSet } from './host';
import { instructionFor, storing, type Instruction, type Source, type Value } from './instructions';
import { allocateRegisters, type Allocated } from './registers';
import { schedule } from './schedule';

/** A loop with up to this many nodes for each register takes two vectors at once, to wait less. */
const UNROLLED_NODES = 9;

/** Code without a branch, and the sites that it takes at a time. */
export interface Body {
  code: Allocated[];
  sites: number;
}

/** Takes the parts of a plan through instruction choice, scheduling and register allocation. */
export class BodyCompiler {
  private readonly lanes: number;
  private readonly registers: number;

  constructor(
    private readonly plan: Plan,
    private readonly frame: Frame,
    instructionSet: InstructionSet,
  ) {
    ({ lanes: this.lanes, registers: this.registers } = INSTRUCTION_SETS[instructionSet]);
  }

  /** Leaves each invariant in its slot. */
  invariants(): Allocated[] {
    const nodes = this.plan.invariants.filter(({ inputs }) => inputs.length > 0);
    const valueOf = this.valuesFor(nodes, 0);
    const stores = nodes.map((node) => storing(this.frame.valueOf(node).home, valueOf(node)));
    return this.finish([[...nodes.map((node) => instructionFor(node, valueOf)), ...stores]]);
  }

  loop(phase: Phase): Body {
    const length = phase.nodes.length <= UNROLLED_NODES * this.registers ? MOST_COPIES : 1;
    const copies = Array.from({ length }, (_, copy) => this.instructions(phase, copy));
    return { code: this.finish(copies), sites: length * this.lanes };
  }

  private instructions({ nodes, stores, returned }: Phase, copy: number): Instruction[] {
    const offset = copy * this.lanes;
    const valueOf = this.valuesFor(nodes, offset);
    const computations = nodes.map((node) => instructionFor(node, valueOf));
    const results = stores.map(({ block, row, value }) =>
      storing({ block, row, offset }, valueOf(value)),
    );
    if (returned) {
      const [greatest, result] = [this.frame.greatest(copy), {}];
      computations.push({ mnemonic: 'vmaxpd', sources: [valueOf(returned), greatest], result });
      results.push(storing(greatest.home, result));
    }
    return [...computations, ...results];
  }

  /** The values of a body that computes `own`, for the vector that begins `shift` sites on. */
  private valuesFor(own: readonly Node[], shift: number): (source: Source) => Value {
    const values = new Map<Source, Value>(own.map((node) => [node, {}]));
    const inMemory = (source: Source): Value => {
      if (!(source instanceof Node) || !source.varies) return this.frame.valueOf(source);
      const store = this.plan.handedOver.get(source);
      const { block, row, offset } = store ? { ...store, offset: 0 } : placeOfLoad(source);
      return { home: { block, row, offset: offset + shift } };
    };
    return (source) => {
      const value = values.get(source) ?? inMemory(source);
      values.set(source, value);
      return value;
    };
  }

  private finish(copies: Instruction[][]): Allocated[] {
    return allocateRegisters(schedule(copies), this.registers, (n) => this.frame.spillPlace(n));
  }
}
