const MOST_STEPS = 200;
const GESTURE_MILLISECONDS = 1500;

/** Versions of a value. Each operation gives a new history. */
export class UndoHistory<T> {
  constructor(
    readonly present: T,
    readonly past: readonly T[] = [],
    readonly future: readonly T[] = [],
    private readonly last?: { gesture?: string; time: number },
  ) {}

  /** A version that soon follows another of the same gesture takes that one's place. */
  record(next: T, gesture?: string, time = Date.now()): UndoHistory<T> {
    const continues =
      gesture !== undefined &&
      gesture === this.last?.gesture &&
      time - this.last.time < GESTURE_MILLISECONDS;
    const past = continues ? this.past : [...this.past, this.present].slice(-MOST_STEPS);
    return new UndoHistory(next, past, [], { gesture, time });
  }

  /** Replaces the present version, and makes no step of that. */
  amend(next: T): UndoHistory<T> {
    return new UndoHistory(next, this.past, this.future, this.last);
  }

  undo(): UndoHistory<T> {
    const previous = this.past.at(-1);
    if (previous === undefined) return this;
    return new UndoHistory(previous, this.past.slice(0, -1), [this.present, ...this.future]);
  }

  redo(): UndoHistory<T> {
    const [next, ...rest] = this.future;
    return next === undefined ? this : new UndoHistory(next, [...this.past, this.present], rest);
  }
}
