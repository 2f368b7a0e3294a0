import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { buildGrid, gridExtent } from '../case/grid';
import { waveEdges } from '../systems/riemann/solution';
import { sampleReference } from './reference';
import type { Reference } from './result';

const EVEN_POINTS = 2048;
const FAN_POINTS = 48;
/** How far to each side of a jump it is sampled, as a share of the domain. */
const BESIDE_JUMP = 1e-9;

function positions(
  { grid, initial }: Case,
  { riemann }: Reference,
  time: number,
  evenPoints: number,
): Float64Array {
  const [xmin, xmax] = gridExtent(grid);
  if (!riemann || !('x0' in initial))
    return buildGrid({ xmin, xmax, cells: Math.min(evenPoints, EVEN_POINTS) - 1 }).faces;
  // Between its waves a Riemann solution is constant.
  const beside = BESIDE_JUMP * (xmax - xmin);
  const corners = riemann.waves.flatMap((wave) => {
    const [left, right] = waveEdges(wave, initial.x0, time);
    const count = right - left > beside ? FAN_POINTS : 0;
    const fan = Array.from(
      { length: count },
      (_, k) => left + ((k + 0.5) / count) * (right - left),
    );
    return [left - beside, ...fan, right + beside];
  });
  const inside = corners.filter((x) => x > xmin && x < xmax);
  return Float64Array.from(new Set([xmin, ...inside, xmax])).sort();
}

/** The reference as a curve to draw: its jumps are upright and its corners sharp on any grid. */
export function referenceCurve(
  problem: Case,
  reference: Reference,
  time: number,
  evenPoints = EVEN_POINTS,
): Profile | undefined {
  if (reference.profile) return time === problem.time.end ? reference.profile : undefined;
  const x = positions(problem, reference, time, evenPoints);
  const values = sampleReference(problem, reference, x, time);
  return values && { x, values };
}
