import { linearRiemann } from '../riemann/linear';
import type { RiemannSolver } from '../riemann/solution';

export function advectionRiemann(speed: number): RiemannSolver {
  return linearRiemann([{ name: 'wave', speed, shape: [1], measure: [1] }]);
}
