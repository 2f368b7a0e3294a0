/** The outcome of trying one value of an unknown. `miss` rises with it, and is of order 1. */
interface Trial {
  miss: number;
}

const MOST_TRIALS = 300;
/** Within this factor of the tolerance, a trial that is no better has met round-off. */
const NOISE_MARGIN = 64;

/** Halves a bracket, or its orders of magnitude where the root may lie very near 0. */
function between(below: number, above: number, stalls: number): number {
  if (below === 0) return above / 2 ** Math.max(1, stalls - 2);
  return below > 0 && above > 8 * below ? Math.sqrt(below) * Math.sqrt(above) : (below + above) / 2;
}

/**
 * Finds where a rising function is zero, by the secant method inside a bracket. It starts from its
 * last root and slope, so that a series of similar equations takes few trials each.
 */
export class RootFinder {
  private slope = 1;

  constructor(
    private root: number,
    private readonly tolerance = 2 * Number.EPSILON,
    private readonly range: readonly [lowest: number, highest: number] = [-Infinity, Infinity],
  ) {}

  /** The best trial. Where there is no root in the range, it is that at the nearer end. */
  find<Outcome extends Trial>(attempt: (x: number) => Outcome): Outcome {
    const [lowest, highest] = this.range;
    let [below, above] = [-Infinity, Infinity];
    let x = this.root;
    let trial = attempt(x);
    let best = trial;
    const isNoise = (): boolean => Math.abs(best.miss) < NOISE_MARGIN * this.tolerance;
    let [reach, stalls] = [1, 0];
    for (let count = 0; count < MOST_TRIALS && Math.abs(best.miss) > this.tolerance; count++) {
      if (trial.miss < 0) below = x;
      else above = x;
      let step = -trial.miss / this.slope;
      if (Number.isFinite(above - below)) {
        if (stalls > 1 || !(x + step > below && x + step < above))
          step = between(below, above, stalls) - x;
      } else if (stalls > 1 || Math.abs(step) > reach || (x + step === x && !isNoise())) {
        step = Math.sign(step) * reach;
        reach *= 2;
      }
      const next = Math.min(Math.max(x + step, lowest), highest);
      if (next === x && x === (trial.miss > 0 ? lowest : highest)) [best, this.root] = [trial, x];
      if (next <= below || next >= above) break;

      const previous = trial.miss;
      trial = attempt(next);
      const slope = (trial.miss - previous) / (next - x);
      const wasNoise = isNoise();
      if (slope > 0 && slope < Infinity && !wasNoise) this.slope = slope;
      stalls = Math.abs(trial.miss) < Math.abs(best.miss) / 3 ? 0 : stalls + 1;
      x = next;
      if (Math.abs(trial.miss) < Math.abs(best.miss)) [best, this.root] = [trial, x];
      if (wasNoise && stalls > 0) break;
    }
    return best;
  }
}
