'use kernel';
import { velocityWithFriction } from '../../schemes/friction';
import { sourceRoutines } from '../../schemes/source-formulas';
import { IMPLICITNESS, sourceStepper } from '../../schemes/source-step';
import type { Vector } from '../../systems/physics';
import { average } from '../../systems/vectors';
import { GRID_ROW, SCALAR } from '../rows';
import type { Context } from './context';

/** Gives the conserved state that `from` reaches, where the fluxes alone lead to `transported`. */
export type Forcing = (
  from: Vector,
  transported: Vector,
  span: keyof typeof IMPLICITNESS,
) => Vector;

const FRICTION_CURVATURE = { step: 0.5, halfStep: 0, stage: 1 };

/** The source terms and the friction of a case, if it has any. */
export function forcingFor({ program, site, system, physics }: Context): Forcing | undefined {
  const { frictionLength } = physics;
  const stepSource =
    program.source && sourceStepper(physics, sourceRoutines(system, program.source));
  if (!stepSource && !frictionLength) return undefined;

  return (from, transported, span) => {
    const dt = (span === 'halfStep' ? 0.5 : 1) * site.scalar(SCALAR.dt);
    let q = transported;
    if (stepSource) {
      const [x, time] = [site.read('grid', GRID_ROW.centre), site.scalar(SCALAR.time)];
      const step = { from, transported, x, time, dt, implicitness: IMPLICITNESS[span] };
      q = stepSource(step, from);
      // Linearised again about its result, a stiff source ends on its limit and not on a tangent.
      if (span !== 'halfStep') q = stepSource(step, q);
    }
    if (!frictionLength) return q;
    // A stage needs the depth that it starts from, unless that is 0 or about to be far exceeded.
    const h = span === 'stage' ? Math.max(from[0], 0.5 * q[0]) : average(from[0], q[0]);
    const [start, gain] = [from[1] / h, (q[1] - from[1]) / h];
    const u = velocityWithFriction(start, gain, frictionLength(h) / dt, FRICTION_CURVATURE[span]);
    return q.with(1, h > 0 ? h * u : 0);
  };
}
