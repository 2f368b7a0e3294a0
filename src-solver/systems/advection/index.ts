'use kernel';
import { SCALAR_VARIABLES, scalarPhysics } from '../scalar';
import type { SystemFamily } from '../system';
import { average } from '../vectors';
import { advectionRiemann } from './exact';

export const advection: SystemFamily = {
  type: 'advection',
  title: 'Linear advection',
  constants: [{ key: 'speed', symbol: 'a', title: 'Speed', kind: 'number', default: 1 }],
  define: (spec) => ({
    ...SCALAR_VARIABLES,
    parameters: [Number(spec.speed)],
    physics: ([speed]) =>
      scalarPhysics({
        flux: (u) => speed * u,
        speed: () => speed,
        entropyFlux: (u) => 0.5 * speed * u * u,
        centralFlux: (left, right) => speed * average(left, right),
      }),
    eigenvalues: () => [Number(spec.speed)],
    riemann: advectionRiemann(Number(spec.speed)),
  }),
};
