import type { Kernel } from '../kernel';
import type { SimdKernel } from '../wasm/simd';
import type { NativeHost, Processor } from './host';
import { NativeKernel } from './native';

/** Counting each variable of each cell. With fewer, a run gains less than the compiling takes. */
const UPDATES_THAT_PAY = 2e7;

/** Which runs of this thread get native code. */
class Choice {
  private processor?: Processor;
  /** Why there is no native code, once that is known. */
  private obstacle?: string;
  private hasWarned = false;
  private readonly kernels = new WeakMap<SimdKernel, Kernel>();

  private readonly used = new WeakSet<SimdKernel>();

  constructor(private readonly host: NativeHost) {}

  /** A kernel that is wanted twice in a long-lived thread will be wanted many times. */
  pays(simd: SimdKernel, updates: number): boolean {
    const isRepeated = this.host.isLongLived && this.used.has(simd);
    this.used.add(simd);
    return this.host.isDefault && (isRepeated || updates >= UPDATES_THAT_PAY);
  }

  kernelLike(simd: SimdKernel, isAskedFor: boolean): Kernel {
    const processor = this.open();
    if (!processor) {
      if (isAskedFor) this.warn();
      return simd;
    }
    const kernel =
      this.kernels.get(simd) ??
      new NativeKernel(simd, processor, (reason) => {
        [this.processor, this.obstacle] = [undefined, reason];
        this.warn();
      });
    this.kernels.set(simd, kernel);
    return kernel;
  }

  private open(): Processor | undefined {
    try {
      if (this.obstacle === undefined) this.processor ??= this.host.open();
    } catch (error) {
      this.obstacle = error instanceof Error ? error.message : String(error);
    }
    return this.processor;
  }

  private warn(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.host.warn(`The simd kernel is used in place of native, because ${this.obstacle}.`);
  }
}

let choice: Choice | undefined;

/** Called by a host that can run native code, in each thread. Without one, runs get `simd`. */
export function setNativeHost(host: NativeHost | undefined): void {
  choice = host && new Choice(host);
}

/** For a run that asks for `native`. */
export function nativeIfPossible(simd: SimdKernel): Kernel {
  return choice?.kernelLike(simd, true) ?? simd;
}

/** For a run that asks for no kernel. */
export function nativeIfItPays(simd: SimdKernel, updates: number): Kernel {
  return choice?.pays(simd, updates) ? choice.kernelLike(simd, false) : simd;
}
