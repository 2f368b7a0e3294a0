'use kernel';
import type { Vector } from './physics';

/** Water that is thinner than this share of the bed's drop across a cell counts as a film. */
const FILM = 1e-6;

/** The range of the bed, the last entry of each state. */
export function bedDrop(states: readonly Vector[]): number {
  const beds = states.map((w) => w[w.length - 1]);
  return Math.max(...beds) - Math.min(...beds);
}

/** Whether a cell among these is dry, or has a film whose velocity means nothing. */
export const isFilm = (depth: number, neighbourhood: readonly Vector[]): boolean =>
  depth <= FILM * bedDrop(neighbourhood);
