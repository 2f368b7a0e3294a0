import { HANDOVER_ROWS, planPhases, SLOW_CHAIN, type Plan } from '../graph/phases';
import { Tracer, type Trace } from '../graph/trace';
import type { Kernel } from '../kernel';
import type { RunMemory } from '../memory';
import type { PassName, Program } from '../passes';
import type { Rows } from '../rows';
import type { Loop } from '../site';
import { emitModule } from './emit';

/** Its last argument is where the run's numbers begin in the memory. */
type ExportedLoop = (...call: [...Parameters<Loop>, origin: number]) => number;

/** Compiles each pass to f64x2 WebAssembly when it is first needed. */
export class SimdKernel implements Kernel {
  readonly name = 'simd';
  readonly keptRows: number;
  /** The first of the scratch rows through which the loops of a pass hand values on. */
  private readonly firstFreeRow: number;
  private readonly tracer: Tracer;
  private readonly plans = new Map<string, Plan>();
  private readonly modules = new Map<string, WebAssembly.Module>();
  private readonly instances = new WeakMap<object, Map<PassName, ExportedLoop>>();

  constructor(program: Program, rows: Rows) {
    this.tracer = new Tracer(program, rows.kept);
    this.keptRows = this.tracer.keptRows + HANDOVER_ROWS;
    this.firstFreeRow = rows.kept + this.tracer.keptRows;
  }

  trace(pass: PassName): Trace {
    return this.tracer.trace(pass);
  }

  plan(pass: PassName, slowChain = SLOW_CHAIN): Plan {
    const key = `${pass} ${slowChain}`;
    const plan = this.plans.get(key) ?? planPhases(this.trace(pass), this.firstFreeRow, slowChain);
    this.plans.set(key, plan);
    return plan;
  }

  loop(pass: PassName, { numbers, wasm }: RunMemory): Loop {
    const loops = this.instances.get(numbers.buffer) ?? new Map<PassName, ExportedLoop>();
    const loop = loops.get(pass) ?? this.instantiate(pass, wasm);
    this.instances.set(numbers.buffer, loops.set(pass, loop));
    const origin = numbers.byteOffset / numbers.BYTES_PER_ELEMENT;
    return (from, to, stride, state, start, next, grid, scratch) =>
      loop(from, to, stride, state, start, next, grid, scratch, origin);
  }

  private instantiate(pass: PassName, memory: WebAssembly.Memory): ExportedLoop {
    const isShared = !(memory.buffer instanceof ArrayBuffer);
    const key = `${pass} ${isShared}`;
    const module = this.modules.get(key) ?? emitModule(this.plan(pass), isShared);
    this.modules.set(key, module);
    const imports = { kernel: { memory }, Math: Object(Math) };
    return new WebAssembly.Instance(module, imports).exports.loop as ExportedLoop;
  }
}
