import type { Kernel } from '../kernel';
import type { PassName } from '../passes';
import type { Loop } from '../site';
import type { SimdKernel } from '../wasm/simd';
import { agreesWithSimd, type NativePass } from './first-use';
import { INSTRUCTION_SETS, type InstructionSet, type Processor } from './host';
import { compileLoop, fewestSites } from './loop';

/** These run once, or on two sites, and would never repay their compiling. */
const LEFT_TO_SIMD: readonly PassName[] = ['settle', 'primitive', 'omega', 'entropyFlux'];

interface CompiledPass extends NativePass {
  isChecked: boolean;
}

/**
 * Compiles each pass to x86-64 when it is first needed. `simd`, which has the same bits, takes what
 * is left: a very short range, a pass that calls `Math`, and all after a failure.
 */
export class NativeKernel implements Kernel {
  private hasFailed = false;
  private readonly passes = new Map<PassName, CompiledPass | undefined>();

  constructor(
    private readonly simd: SimdKernel,
    private readonly processor: Processor,
    private readonly onFailure: (reason: string) => void,
  ) {}

  get name(): Kernel['name'] {
    return this.hasFailed ? this.simd.name : 'native';
  }

  get instructionSet(): InstructionSet | undefined {
    return this.hasFailed ? undefined : this.processor.instructionSet;
  }

  get keptRows(): number {
    return this.simd.keptRows;
  }

  loop(...[pass, memory]: Parameters<Kernel['loop']>): Loop {
    const portable = this.simd.loop(pass, memory);
    if (!this.passes.has(pass)) this.passes.set(pass, this.compile(pass));
    const compiled = this.passes.get(pass);
    if (!compiled) return portable;
    const native = compiled.over(memory.numbers);
    const fewest = fewestSites(this.processor.instructionSet);

    return (from, to, stride, state, start, next, grid, scratch) => {
      const isLong = to - from >= fewest;
      if (isLong && !compiled.isChecked && !this.hasFailed) {
        compiled.isChecked = true;
        const call: Parameters<Loop> = [from, to, stride, state, start, next, grid, scratch];
        if (!agreesWithSimd(compiled, this.simd, pass, memory, call)) {
          this.fail(`its pass "${pass}" does not give the results of simd`);
        }
      }
      return isLong && !this.hasFailed
        ? native(from, to, stride, state, start, next, grid, scratch)
        : portable(from, to, stride, state, start, next, grid, scratch);
    };
  }

  private compile(pass: PassName): CompiledPass | undefined {
    if (this.hasFailed || LEFT_TO_SIMD.includes(pass)) return;
    const plan = this.simd.plan(pass, INSTRUCTION_SETS[this.processor.instructionSet].slowChain);
    const nodes = [...plan.invariants, ...plan.phases.flatMap((phase) => phase.nodes)];
    if (nodes.some(({ operation }) => operation === 'call')) return;
    try {
      return { plan, over: compileLoop(plan, this.processor), isChecked: false };
    } catch (error) {
      return void this.fail(error instanceof Error ? error.message : String(error));
    }
  }

  private fail(reason: string): void {
    this.hasFailed = true;
    this.onFailure(reason);
  }
}
