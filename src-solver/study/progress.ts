import { formatCount, formatDuration } from '../base/wording';

export interface StudyProgress {
  /** Both count the runs of the shard, with those from earlier. */
  done: number;
  total: number;
  /** Undefined until there is a pace to go by. */
  secondsLeft?: number;
  /** Why no run is under way yet, in words. */
  delay?: string;
}

export function describeProgress({ done, total, secondsLeft, delay }: StudyProgress): string {
  const runs = `${formatCount(done)} of ${formatCount(total)} runs`;
  if (delay) return `${runs}, ${delay}`;
  return secondsLeft && done < total ? `${runs}, ${formatDuration(secondsLeft)} left` : runs;
}
