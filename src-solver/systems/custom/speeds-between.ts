'use kernel';
import type { SpeedRange, Vector } from '../physics';
import { jump, plusScaled } from '../vectors';
import type { LawFunctions } from './functions';

/* The speeds on the straight line between two conserved states. One that is NaN does not count. */

const SCALAR_SEARCH = { intervals: 8, halvings: 3 };
const SYSTEM_SHARES = [0.25, 0.5, 0.75];

/** The greatest value on [0, 1]: the best of even samples, and then of ever closer neighbours. */
function greatest(valueAt: (share: number) => number, samples: Vector): number {
  const { intervals, halvings } = SCALAR_SEARCH;
  let [best, place] = [samples[0], 0];
  function consider(share: number, value: number): void {
    const isBetter = value > best;
    [best, place] = [isBetter ? value : best, isBetter ? share : place];
  }
  samples.slice(1).forEach((value, k) => consider((k + 1) / intervals, value));
  for (let k = 1; k <= halvings; k++) {
    const step = 2 ** -k / intervals;
    const neighbours = [Math.max(place - step, 0), Math.min(place + step, 1)];
    neighbours.forEach((share) => consider(share, valueAt(share)));
  }
  return best;
}

function ofScalar(law: LawFunctions, [left]: Vector, [right]: Vector): SpeedRange {
  const { intervals } = SCALAR_SEARCH;
  const speedAt = (share: number): number => law.jacobian([left + share * (right - left)])[0][0];
  const samples = Array.from({ length: intervals + 1 }, (_, k) => speedAt(k / intervals));
  const backwards = samples.map((speed) => -speed);
  return [-greatest((share) => -speedAt(share), backwards), greatest(speedAt, samples)];
}

function ofSystem(law: LawFunctions, left: Vector, right: Vector): SpeedRange {
  let [slowest, fastest] = [Infinity, -Infinity];
  for (const share of SYSTEM_SHARES) {
    const [least, most] = law.speeds(plusScaled(left, share, jump(left, right)));
    [slowest, fastest] = [least < slowest ? least : slowest, most > fastest ? most : fastest];
  }
  return [slowest, fastest];
}

/** To be joined with the speeds of the two states: by itself the range may be empty. */
export const speedsBetween = (law: LawFunctions, left: Vector, right: Vector): SpeedRange =>
  law.size === 1 ? ofScalar(law, left, right) : ofSystem(law, left, right);
