'use kernel';

interface Chord {
  intercept: number;
  slope: number;
  /** The paper's α: the curvature that bends the chord until it touches |ν|. */
  alpha: number;
}

/** The line through |ν| at both ends, in a form that has its limit where they coincide. */
export function chordOfAbsolute(left: number, right: number): Chord {
  const backward = Math.max(-left, 0);
  const forward = Math.max(right, 0);
  const width = backward + forward;
  const perWidth = width > 1 / Number.MAX_VALUE ? 1 / width : 0;
  return {
    intercept: 2 * backward * (forward * perWidth),
    slope: (forward - backward) * perWidth,
    alpha: 2 * Math.min(backward, forward) * perWidth * perWidth,
  };
}
