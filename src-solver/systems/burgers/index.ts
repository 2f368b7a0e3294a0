'use kernel';
import { SCALAR_VARIABLES, scalarPhysics } from '../scalar';
import type { SystemFamily } from '../system';
import { burgersRiemann } from './exact';

export const burgers: SystemFamily = {
  type: 'burgers',
  title: 'Burgers equation',
  constants: [],
  define: () => ({
    ...SCALAR_VARIABLES,
    parameters: [],
    physics: () =>
      scalarPhysics({
        flux: (u) => 0.5 * u * u,
        speed: (u) => u,
        entropyFlux: (u) => (u * u * u) / 3,
        centralFlux: (left, right) => (left * left + left * right + right * right) / 6,
      }),
    mirror: [-1],
    eigenvalues: (w) => w,
    riemann: burgersRiemann(),
  }),
};
