import type { Boundary } from '../boundaries';
import type { Source } from '../system';
import { Diffusion, type Continuation } from './diffusion';

/** The stress and the heat flux: their row, decay rate times τ, diffusivity over τ, and parity. */
const RELAXING = [
  { row: 3, rate: 1, diffusivity: 6 / 5, atWall: 'even' },
  { row: 4, rate: 2 / 3, diffusivity: 18 / 5, atWall: 'odd' },
] as const;

/** The right-hand side of the 13-moment equations. The decay is exact, so any τ is stable. */
export function collisions(tau: number, isRegularized: boolean): Source {
  let diffusion: Diffusion | undefined;
  return (q, dt, widths, { left, right }) => {
    if (isRegularized && diffusion?.widths !== widths) diffusion = new Diffusion(widths);
    for (const { row, rate, diffusivity, atWall } of RELAXING) {
      const values = q[row];
      const decay = Math.exp((-rate * dt) / tau);
      for (let cell = 0; cell < values.length; cell++) values[cell] *= decay;
      const beyond = (end: Boundary): Continuation =>
        end === 'wall' ? atWall : end === 'periodic' ? end : 'even';
      diffusion?.apply(values, diffusivity * tau * dt, [beyond(left), beyond(right)]);
    }
  };
}
