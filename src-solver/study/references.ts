import type { Yardstick } from './batch';
import type { Schedule } from './schedule';

/** Finds the reference of each problem once, and keeps it only while runs still need it. */
export class References {
  private readonly known = new Map<number, Promise<Yardstick>>();
  private readonly underway = new Set<number>();
  private readonly upcoming: Iterator<number, undefined>;

  constructor(
    private readonly schedule: Schedule,
    private readonly find: (problem: number, signal: AbortSignal) => Promise<Yardstick>,
  ) {
    this.upcoming = schedule.unfinished.keys();
  }

  get isBusy(): boolean {
    return this.underway.size > 0;
  }

  async of(problem: number, signal: AbortSignal): Promise<Yardstick> {
    // Rather than leave its worker idle while another finds this one, find one that comes later.
    if (this.underway.has(problem)) {
      let next = this.upcoming.next().value;
      while (next !== undefined && this.known.has(next)) next = this.upcoming.next().value;
      if (next !== undefined) await this.start(next, signal);
    }
    return this.known.get(problem) ?? this.start(problem, signal);
  }

  release(problem: number): void {
    if (!this.schedule.unfinished.has(problem)) this.known.delete(problem);
  }

  private start(problem: number, signal: AbortSignal): Promise<Yardstick> {
    const reference = this.find(problem, signal).finally(() => this.underway.delete(problem));
    this.underway.add(problem);
    this.known.set(problem, reference);
    return reference;
  }
}
