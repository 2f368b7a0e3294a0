import { HANDOVER_ROWS } from '../graph/phases';
import { Tracer } from '../graph/trace';
import type { Kernel } from '../kernel';
import type { PassName, Program } from '../passes';
import type { Rows } from '../rows';
import type { Loop } from '../site';
import { emitModule } from './emit';

/** Compiles each pass to f64x2 WebAssembly when it is first needed. */
export function simdKernel(program: Program, rows: Rows, isShared: boolean): Kernel {
  const tracer = new Tracer(program, rows.kept);
  const modules = new Map<PassName, WebAssembly.Module>();
  const instances = new WeakMap<WebAssembly.Memory, Map<PassName, Loop>>();

  function instantiate(pass: PassName, memory: WebAssembly.Memory): Loop {
    const module =
      modules.get(pass) ?? emitModule(tracer.trace(pass), rows.kept + tracer.keptRows, isShared);
    modules.set(pass, module);
    const imports = { kernel: { memory }, Math: Object(Math) };
    return new WebAssembly.Instance(module, imports).exports.loop as Loop;
  }

  return {
    keptRows: tracer.keptRows + HANDOVER_ROWS,
    loop(pass, memory) {
      const loops = instances.get(memory) ?? new Map<PassName, Loop>();
      const loop = loops.get(pass) ?? instantiate(pass, memory);
      instances.set(memory, loops.set(pass, loop));
      return loop;
    },
  };
}
