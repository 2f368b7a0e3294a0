import { distance } from 'fastest-levenshtein';
import { formatNumber } from './format';

const LONGEST_QUOTE = 40;

/** The user's text as it appears in a message: on one line, and cut where it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** The known word that `word` is most likely a slip for. */
function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, LONGEST_QUOTE).toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const slips = known.map((candidate) => {
    const meant = candidate.toLowerCase();
    const isShuffled = typed !== meant && letters(typed) === letters(meant);
    return isShuffled ? 0.5 : distance(typed, meant);
  });
  const fewest = Math.min(...slips);
  return fewest <= typed.length / 2 ? known[slips.indexOf(fewest)] : undefined;
}

/** A sentence that offers the nearest known word, or all of them where none is near. */
export function suggest(word: string, known: readonly string[]): string {
  const match = nearest(word, known);
  return match === undefined ? `Choose from ${known.join(', ')}.` : `Did you mean ${quote(match)}?`;
}

/** A count with its thousands marked, without the cost of loading a locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A computed number with as many digits as a message needs. */
export function formatBriefly(value: number): string {
  return formatNumber(value, 6);
}

export function formatDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (minutes < 90) return `${minutes} min`;
  const days = Math.round(minutes / (24 * 60));
  if (days < 3) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return days < 1000 ? `${days} days` : `${formatNumber(days / 365, 2)} years`;
}
