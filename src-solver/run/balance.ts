import { integrate, type Integral } from './measures';
import type { History, RunSummary } from './result';
import { conservedRows, type Setup } from './setup';
import type { TimeIntegrator } from './time-integrator';

/** A history has a row after every step, or in a longer run about this many, evenly spaced. */
const HISTORY_ROWS = 500;

export type Balance = Pick<RunSummary, 'entropyChange' | 'conservation'> & {
  /** The change of the entropy over the size of its terms. */
  entropyGrowth: number;
};

interface Totals {
  /** With what has left through the ends added back. */
  entropy: number;
  entropySize: number;
  conserved: Integral[];
}

/** The totals of a run: at its start, now and, on request, over time. */
export class BalanceTracker {
  readonly history: History;
  /** When the history is due its next row. */
  nextRecord = Infinity;
  private readonly initial: Totals;

  constructor(
    private readonly setup: Setup,
    private readonly integrator: TimeIntegrator,
    keepsHistory: boolean,
  ) {
    const totals = Object.fromEntries(setup.system.totals.map((name) => [name, []]));
    this.history = { time: [], entropy: [], totals };
    this.initial = this.totals();
    if (keepsHistory) this.record(0);
  }

  record(time: number): void {
    const { history, setup } = this;
    const { entropy, conserved } = this.totals();
    const { end } = setup.problem.time;
    this.nextRecord = Math.min(time + end / HISTORY_ROWS, end);
    if (![entropy, ...conserved.map(({ total }) => total)].every(Number.isFinite)) return;
    history.time.push(time);
    if (!setup.system.whyNoEntropy) history.entropy.push(entropy);
    setup.system.totals.forEach((name, k) => history.totals[name].push(conserved[k].total));
  }

  current(): Balance {
    const { totals, unconserved = [] } = this.setup.system;
    const { source = {} } = this.setup.problem;
    const { entropy, entropySize, conserved } = this.totals();
    const conservation: Record<string, number> = {};
    totals.forEach((name, k) => {
      if (unconserved.includes(name) || Object.hasOwn(source, name)) return;
      const outflow = this.integrator.outflow[k];
      const [before, now] = [this.initial.conserved[k], conserved[k]];
      const defect = now.total - before.total + outflow;
      const scale = Math.max(now.size, before.size, Math.abs(outflow));
      conservation[name] = defect === 0 ? 0 : defect / scale;
    });
    const entropyChange = entropy - this.initial.entropy;
    const entropyGrowth = entropyChange / Math.max(entropySize, this.initial.entropySize);
    return { entropyChange, conservation, entropyGrowth };
  }

  private totals(): Totals {
    const { setup, integrator } = this;
    const volumes = setup.section?.volumes ?? setup.grid.widths;
    const conserved = conservedRows(setup, integrator.state).map((row) => integrate(row, volumes));
    const density = new Float64Array(volumes.length);
    integrator.collect('entropy', [density]);
    const { total, size } = integrate(density, volumes);
    const outflow = integrator.outflow[conserved.length];
    return { entropy: total + outflow, entropySize: size + Math.abs(outflow), conserved };
  }
}
