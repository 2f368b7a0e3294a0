import type { RiemannSolution } from '../../riemann/solution';
import { directionOf } from './plasma';

/* Where ideal MHD has more than one entropy solution, and what finite volumes then do. */

/** In radians short of 180°. The first allows for data that were typed with few digits. */
const HALF_TURN = { exact: 1e-6, near: 0.3 };
/** Past both, in radians and as a share of |B1|, runs were found to converge slowly. */
const LARGE_ROTATION = { angle: (110 * Math.PI) / 180, field: 0.2 };

/** The greatest angle by which one wave turns B⊥, of the waves in which it is above `field`. */
export function greatestRotation({ waves, states }: RiemannSolution, field = 0): number {
  const angles = waves.map(({ kind }, k) => {
    if (kind !== 'rotation' || Math.hypot(states[k][5], states[k][6]) < field) return 0;
    const [[y, z], [nextY, nextZ]] = [k, k + 1].map((i) => directionOf(states[i][5], states[i][6]));
    return Math.abs(Math.atan2(y * nextZ - z * nextY, y * nextY + z * nextZ));
  });
  return Math.max(0, ...angles);
}

export function withRotationNote(solution: RiemannSolution, B1: number): RiemannSolution {
  const shortfall = Math.PI - greatestRotation(solution);
  if (shortfall <= HALF_TURN.near) {
    const unique = shortfall > HALF_TURN.exact;
    const note = unique
      ? 'The exact solution turns the field by nearly 180°. Finite volumes may first approach a compound wave instead, and leave it only on very fine grids.'
      : 'These coplanar data have more than one solution. This is the regular one, which turns the field by 180°. Finite volumes converge to one with a compound wave instead, so errors against it do not rank schemes.';
    return { ...solution, unique, note };
  }
  const angle = greatestRotation(solution, LARGE_ROTATION.field * Math.abs(B1));
  if (angle < LARGE_ROTATION.angle) return solution;
  const degrees = Math.round((angle * 180) / Math.PI);
  const note = `The exact solution turns the field by ${degrees}° in one Alfvén wave. Finite volumes may approach it very slowly: they smear so large a rotation into something like a compound wave, which shifts the states around it.`;
  return { ...solution, note };
}

/** A gas shock that takes the flow from above the Alfvén speed to below it is not evolutionary. */
export function withSplittingNote(solution: RiemannSolution, B1: number): RiemannSolution {
  const isAboveAlfven = (state: number, speed: number): boolean => {
    const [rho, u] = solution.states[state];
    return rho * (u - speed) ** 2 > B1 * B1;
  };
  const splits = solution.waves.some(
    ({ kind, from }, k) =>
      kind === 'shock' && isAboveAlfven(k, from) !== isAboveAlfven(k + 1, from),
  );
  if (!splits) return solution;
  const note =
    'The exact solution without a transverse field, which finite volumes keep to. The least such field would split its shock into a switch-on and a switch-off shock.';
  return { ...solution, note };
}
