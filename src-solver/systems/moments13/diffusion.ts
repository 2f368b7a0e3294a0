/* y_t = κ y_xx on the cells of a grid, implicitly, so that no step is too long. */

/** Beyond an end y is the same (`even`), its opposite (`odd`), or that of the other end. */
export type Continuation = 'even' | 'odd' | 'periodic';

/** Of the two-stage diagonally implicit Runge–Kutta method that is second order and L-stable. */
const STAGE = 1 - Math.SQRT1_2;
/** Past this many squared cell widths, more diffusion changes nothing and could overflow. */
const SATURATION = 1e100;

/**
 * Solves (W + K) y = W y₀, where W holds the widths and K the links between neighbours. Eliminating
 * a cell passes its mass and its links on to the next cell and to the last one, which closes a
 * periodic ring. Nothing is subtracted, so the result is accurate however strong the links are.
 */
class ImplicitStage {
  private readonly pivots: Float64Array;
  private readonly toNext: Float64Array;
  private readonly toLast: Float64Array;

  constructor(private readonly widths: Float64Array) {
    [this.pivots, this.toNext, this.toLast] = [0, 1, 2].map(() => new Float64Array(widths.length));
  }

  /** `spread` is κ Δt. */
  factor(spread: number, [left, right]: readonly Continuation[]): void {
    const { widths, pivots, toNext, toLast } = this;
    const last = widths.length - 1;
    const link = (a: number, b: number): number => (2 * spread) / (widths[a] + widths[b]);
    let mass = widths[0] + (left === 'odd' ? 2 * link(0, 0) : 0);
    let ring = left === 'periodic' ? link(0, last) : 0;
    let lastMass = right === 'odd' ? 2 * link(last, last) : 0;
    for (let i = 0; i < last; i++) {
      const next = link(i, i + 1);
      pivots[i] = mass + next + ring;
      toNext[i] = next / pivots[i];
      toLast[i] = ring / pivots[i];
      lastMass += toLast[i] * mass;
      mass = widths[i + 1] + toNext[i] * mass;
      ring *= toNext[i];
    }
    pivots[last] = mass + lastMass;
  }

  solve(y: Float64Array): void {
    const { widths, pivots, toNext, toLast } = this;
    const last = widths.length - 1;
    let passed = 0;
    let lastLoad = widths[last] * y[last];
    for (let i = 0; i < last; i++) {
      const load = widths[i] * y[i] + passed;
      passed = toNext[i] * load;
      lastLoad += toLast[i] * load;
      y[i] = load / pivots[i];
    }
    y[last] = (lastLoad + passed) / pivots[last];
    for (let i = last - 1; i >= 0; i--) y[i] += toNext[i] * y[i + 1] + toLast[i] * y[last];
  }
}

export class Diffusion {
  private readonly stage: ImplicitStage;
  private readonly first: Float64Array;

  constructor(readonly widths: Float64Array) {
    this.stage = new ImplicitStage(widths);
    this.first = new Float64Array(widths.length);
  }

  /** Lets `y` diffuse in place, by `spread` = κ Δt. It never raises Σ y² Δx. */
  apply(y: Float64Array, spread: number, ends: readonly Continuation[]): void {
    const { stage, first, widths } = this;
    stage.factor(STAGE * Math.min(spread, SATURATION * widths[0] * widths[0]), ends);
    first.set(y);
    stage.solve(first);
    for (let i = 0; i < y.length; i++) y[i] += (1 / STAGE - 1) * (first[i] - y[i]);
    stage.solve(y);
  }
}
