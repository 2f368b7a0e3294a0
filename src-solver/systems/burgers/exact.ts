import type { RiemannSolver, Wave } from '../riemann/solution';
import { jumpAt, riemannSolver } from '../riemann/solver';

function wave(left: number, right: number): Wave {
  if (left > right) return jumpAt('wave', 'shock', (left + right) / 2);
  return { name: 'wave', kind: 'rarefaction', from: left, to: right };
}

export function burgersRiemann(): RiemannSolver {
  return riemannSolver({
    solve: (left, right) => ({
      waves: [wave(left[0], right[0])],
      states: [left, right],
      unique: true,
    }),
    sizes: (state) => state.map(Math.abs),
  });
}
