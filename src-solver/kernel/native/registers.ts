import type { Mnemonic } from './encode';
import {
  isCommutative,
  readsMemory,
  type Computation,
  type Instruction,
  type Place,
  type Storing,
  type Value,
} from './instructions';

/** An instruction with its registers, by their numbers. Only a store has a place as its target. */
export interface Allocated {
  mnemonic: Mnemonic;
  target: number | Place;
  sources: (number | Place)[];
  immediate?: number;
}

/** Giving up a value that is not in memory costs a store as well as a load. */
const COST_OF_SPILLING = 3;
/** A value in memory that is read again within this many instructions is worth a register. */
const SOON = 12;

/** What the allocator knows of a value. */
interface Usage {
  /** The instructions that have yet to read it, the next one last. */
  reads: number[];
  register?: number;
  place?: Place;
  isSpilled?: boolean;
}

const nextRead = ({ reads }: Usage): number => reads[reads.length - 1] ?? Infinity;

/** For straight-line code. When all registers are taken, the value needed last gives way (Belady). */
class Allocator {
  readonly code: Allocated[] = [];
  private readonly held: (Usage | undefined)[];
  private readonly usages = new Map<Value, Usage>();
  private readonly freeSpillPlaces: Place[] = [];
  private spillPlaces = 0;
  private now = 0;

  constructor(
    instructions: readonly Instruction[],
    registers: number,
    private readonly spillPlace: (n: number) => Place,
  ) {
    this.held = new Array<undefined>(registers).fill(undefined);
    for (let k = instructions.length - 1; k >= 0; k--) {
      for (const source of instructions[k].sources) this.usageOf(source).reads.push(k);
    }
    for (const instruction of instructions) {
      if ('result' in instruction) this.compute(instruction);
      else this.store(instruction);
      this.now++;
    }
  }

  private compute(computation: Computation): void {
    const { mnemonic, immediate } = computation;
    const inputs = computation.sources.map((source) => this.usageOf(source));
    inputs.forEach(({ reads }) => reads.pop());
    // Only the last source can stay in memory, so it should be the one that is needed least.
    if (isCommutative(computation) && inputs[0].register === undefined) {
      const [a, b] = inputs;
      if (b.register !== undefined || nextRead(b) < nextRead(a)) inputs.reverse();
    }
    const sources = inputs.map((input, k) => {
      const mayStay = k === inputs.length - 1 && readsMemory(computation);
      const stays = mayStay && input.register === undefined && !this.isWorthLoading(input);
      return (stays && input.place) || this.load(input, inputs);
    });
    // The result may take the register of a source, but what it displaces not the place of one.
    inputs.forEach((input) => this.freeRegisterIfDead(input));
    const target = this.assign(this.usageOf(computation.result), []);
    inputs.forEach((input) => this.freePlaceIfDead(input));
    this.code.push({ mnemonic, target, sources, immediate });
  }

  private store({ mnemonic, place, sources }: Storing): void {
    const usage = this.usageOf(sources[0]);
    this.code.push({ mnemonic, target: place, sources: [this.load(usage, [])] });
    usage.reads.pop();
    usage.place ??= place;
    this.freeRegisterIfDead(usage);
    this.freePlaceIfDead(usage);
  }

  private isWorthLoading(usage: Usage): boolean {
    const free = this.held.filter((other) => other === undefined).length;
    return free > 1 && nextRead(usage) - this.now <= SOON;
  }

  private load(usage: Usage, kept: readonly Usage[]): number {
    if (usage.register !== undefined) return usage.register;
    if (!usage.place) throw new Error('A value is read before it is computed.');
    const target = this.assign(usage, kept);
    this.code.push({ mnemonic: 'vmovupd', target, sources: [usage.place] });
    return target;
  }

  /** Gives a value a register, but not one of those of `kept`. */
  private assign(usage: Usage, kept: readonly Usage[]): number {
    const free = this.held.indexOf(undefined);
    const register = free >= 0 ? free : this.evict(kept);
    this.held[register] = usage;
    return (usage.register = register);
  }

  private evict(kept: readonly Usage[]): number {
    const wait = (usage: Usage): number =>
      (nextRead(usage) - this.now) / (usage.place ? 1 : COST_OF_SPILLING);
    const victim = this.held
      .filter((usage): usage is Usage => usage !== undefined && !kept.includes(usage))
      .reduce((latest, usage) => (wait(usage) > wait(latest) ? usage : latest));
    const register = this.held.indexOf(victim);
    victim.register = undefined;
    if (!victim.place) {
      victim.place = this.freeSpillPlaces.shift() ?? this.spillPlace(this.spillPlaces++);
      victim.isSpilled = true;
      this.code.push({ mnemonic: 'vmovupd', target: victim.place, sources: [register] });
    }
    return register;
  }

  private freeRegisterIfDead({ reads, register }: Usage): void {
    if (reads.length === 0 && register !== undefined) this.held[register] = undefined;
  }

  private freePlaceIfDead(usage: Usage): void {
    if (usage.reads.length > 0 || !usage.isSpilled || !usage.place) return;
    this.freeSpillPlaces.push(usage.place);
    usage.isSpilled = false;
  }

  private usageOf(value: Value): Usage {
    const usage = this.usages.get(value) ?? { reads: [], place: value.home };
    this.usages.set(value, usage);
    return usage;
  }
}

/** `spillPlace` gives the place for the nth of the values that are spilled at one time. */
export function allocateRegisters(
  instructions: readonly Instruction[],
  registers: number,
  spillPlace: (n: number) => Place,
): Allocated[] {
  return new Allocator(instructions, registers, spillPlace).code;
}
