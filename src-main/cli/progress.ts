import { formatDuration } from '../../src-solver/base/wording';
import { printable } from './terminal';

/** In milliseconds. A log gets fewer lines than a terminal, and short work gets none. */
const QUIET_START = 1000;
const LOG_INTERVAL = 10_000;

/** A line on standard error that says how far the work is. */
export function statusLine(): { show(text: string): void; clear(): void } {
  const { stderr } = process;
  let due = performance.now() + QUIET_START;
  let isOnScreen = false;
  return {
    show(text) {
      const now = performance.now();
      if (now < due) return;
      isOnScreen = stderr.isTTY;
      stderr.write(isOnScreen ? `\r${text.slice(1 - (stderr.columns || 80))}\x1b[K` : `${text}\n`);
      if (!isOnScreen) due = now + LOG_INTERVAL;
    },
    clear() {
      if (isOnScreen) stderr.write('\r\x1b[K');
    },
  };
}

export function progressLine(name: string): { show(fraction: number): void; clear(): void } {
  const began = performance.now();
  const { show, clear } = statusLine();
  return {
    show(fraction) {
      if (fraction === 0) return;
      const secondsLeft = (((performance.now() - began) / 1000) * (1 - fraction)) / fraction;
      show(
        `${printable(name)}: ${Math.floor(100 * fraction)}%, about ${formatDuration(secondsLeft)} left`,
      );
    },
    clear,
  };
}
