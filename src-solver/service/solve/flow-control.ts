import type { Frame } from '../../run/frame';
import { untilAborted } from '../../workers/abort';
import type { CallContext } from '../../workers/calls';
import type { SolveEvent } from '../messages';

const MOST_UNTAKEN = 4;

/** Sends a run's events no faster than its watcher takes them. */
export class EventSender {
  private readonly untaken = new Set<Promise<void>>();

  constructor(private readonly context: CallContext<SolveEvent>) {}

  /** Events that may be left out are sent only to a watcher that has caught up. */
  get isEmpty(): boolean {
    return this.untaken.size === 0;
  }

  send(event: SolveEvent): void {
    const taken: Promise<void> = this.context
      .emit(event)
      .then(() => void this.untaken.delete(taken));
    this.untaken.add(taken);
  }

  /** A frame of the replay is never left out: the run waits until there is room for it. */
  async sendKept(frame: Frame): Promise<void> {
    while (this.untaken.size >= MOST_UNTAKEN) {
      await untilAborted(Promise.race(this.untaken), this.context.signal);
    }
    this.send({ frame });
  }
}

/** Where a paused run waits. */
export class PauseSwitch {
  /** Present while the run is paused. */
  resumed?: Promise<void>;
  private resume?: () => void;

  setPaused(paused: boolean): void {
    if (paused) {
      this.resumed ??= new Promise((resolve) => (this.resume = resolve));
    } else {
      this.resume?.();
      this.resumed = undefined;
    }
  }
}

/** Older slices count less: a run slows down as its waves reach more cells. */
const MEMORY_SECONDS = 5;

/** Estimates the time that a run has left, from its recent rate. */
export class RateEstimate {
  private seconds = 0;
  private gained = 0;

  record(seconds: number, fractionGained: number): void {
    const weight = Math.exp(-seconds / MEMORY_SECONDS);
    this.seconds = weight * this.seconds + seconds;
    this.gained = weight * this.gained + fractionGained;
  }

  secondsFor(fraction: number): number | undefined {
    return this.gained > 0 ? (fraction * this.seconds) / this.gained : undefined;
  }
}
