import { expect, test } from 'vitest';
import { dissipationAt } from '../../../src-solver/schemes/fluxes';
import { greatestOmegaWithSlopes } from '../../../src-solver/schemes/stability';

/** |g|² of MUSCL–Hancock with central slopes, for the wave exp(iθx) of Courant number ν. */
function squaredAmplification(nu, d, theta) {
  const times = ([a, b], [c, e]) => [a * c - b * e, a * e + b * c];
  const shift = [Math.cos(theta), Math.sin(theta)];
  const left = [1, 0.5 * (1 - nu) * shift[1]];
  const right = times(shift, [1, -0.5 * (1 + nu) * shift[1]]);
  const flux = [0, 1].map((k) => 0.5 * ((nu + d) * left[k] + (nu - d) * right[k]));
  const [real, imaginary] = times(flux, [1 - shift[0], shift[1]]);
  return (1 - real) ** 2 + imaginary ** 2;
}

function greatestGrowth(omega, cfl) {
  let most = 0;
  for (const slowest of [-cfl, -cfl / 2, 0, cfl / 2]) {
    for (let i = 0; i <= 200; i++) {
      const nu = slowest + ((cfl - slowest) * i) / 200;
      const d = dissipationAt('hllx-omega', nu, slowest, cfl, omega);
      for (let k = 1; k <= 60; k++)
        most = Math.max(most, squaredAmplification(nu, d, (Math.PI * k) / 60) - 1);
    }
  }
  return most;
}

test.each([0.5, 0.9, 1])('the bound on ω at CFL %d is that of von Neumann’s analysis', (cfl) => {
  const bound = greatestOmegaWithSlopes(cfl);
  expect(greatestGrowth(bound, cfl)).toBeLessThan(1e-14);
  expect(greatestGrowth(bound + 0.02, cfl)).toBeGreaterThan(1e-9);
});
