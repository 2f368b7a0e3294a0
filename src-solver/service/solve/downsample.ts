import type { Profile } from '../../base/profile';
import type { RunFrame } from '../../run/frame';
import { REPLAY } from '../messages';

const FEWEST_POINTS = 512;

/** The most frames, and points in each curve, that keep a replay within its bounds. */
export function planReplay(schemes: number, variables: number): { frames: number; points: number } {
  // A scheme has a profile, a difference and three curves of its faces, at positions that all frames
  // share. The reference has a profile.
  const curves = schemes * (2 * variables + 3) + 1 + variables;
  const pointsInAll = REPLAY.bytes / (curves * Float64Array.BYTES_PER_ELEMENT);
  const affordable = Math.floor(pointsInAll / REPLAY.frames);
  const points = Math.max(FEWEST_POINTS, Math.min(affordable, REPLAY.points));
  return { frames: Math.min(REPLAY.frames, Math.floor(pointsInAll / points)), points };
}

/** Two numbers for each group of neighbours, so that there are at most `points` in all. */
function pairsOf(
  length: number,
  points: number,
  pick: (from: number, to: number) => [number, number],
): Float64Array {
  const groups = Math.floor(points / 2);
  const pairs = new Float64Array(2 * groups);
  const edge = (group: number): number => Math.floor((group * length) / groups);
  for (let group = 0; group < groups; group++) {
    pairs.set(pick(edge(group), edge(group + 1)), 2 * group);
  }
  return pairs;
}

/** At most `points` positions: the first and the last of each group. */
export function thinPositions(x: Float64Array, points: number): Float64Array {
  return x.length <= points ? x : pairsOf(x.length, points, (from, to) => [x[from], x[to - 1]]);
}

/** The values to go with `thinPositions`: both extremes of each group, in their order. */
export function thinValues(values: Float64Array, points: number): Float64Array {
  if (values.length <= points) return values;
  return pairsOf(values.length, points, (from, to) => {
    let [least, greatest] = [from, from];
    for (let i = from + 1; i < to; i++) {
      if (values[i] < values[least]) least = i;
      if (values[i] > values[greatest]) greatest = i;
    }
    return [values[Math.min(least, greatest)], values[Math.max(least, greatest)]];
  });
}

function thinColumns(columns: Profile['values'], points: number): Profile['values'] {
  const entries = Object.entries(columns);
  return Object.fromEntries(entries.map(([key, values]) => [key, thinValues(values, points)]));
}

export function thinProfile({ x, values }: Profile, points: number): Profile {
  return { x: thinPositions(x, points), values: thinColumns(values, points) };
}

export function thinRunFrame(run: RunFrame, points: number): RunFrame {
  const { profile, difference, entropyProduction, faces } = run;
  return {
    ...run,
    profile: thinProfile(profile, points),
    difference: difference && thinColumns(difference, points),
    entropyProduction: {
      x: thinPositions(entropyProduction.x, points),
      production: thinValues(entropyProduction.production, points),
    },
    faces: faces && thinColumns(faces, points),
  };
}
