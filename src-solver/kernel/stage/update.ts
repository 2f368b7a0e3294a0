'use kernel';
import type { Vector } from '../../systems/physics';
import { jump, plusScaled } from '../../systems/vectors';
import { GRID_ROW, SCALAR } from '../rows';
import type { Context } from './context';
import type { Forcing } from './forcing';

/** The flux through a face as the cell on its left (−1) or right (0) feels it. */
export function feltFlux({ physics, rows, read }: Context, at: number, side: number): Vector {
  const scratch = (first: number): Vector => read('scratch', first, rows.variables, at);
  if (!physics.bed) return scratch(0);
  return side < 0
    ? plusScaled(scratch(0), 1, scratch(rows.leftCoupling))
    : plusScaled(scratch(0), -1, scratch(rows.rightCoupling));
}

/** The passes that write a new state. Each returns the cell's greatest speed/Δx. */
export function updatePasses(
  context: Context,
  forcing?: Forcing,
): Record<'update' | 'blend' | 'settle', () => number> {
  const { program, site, system, physics, rows, read, write, conserved, primitive } = context;
  const neighbourhood = (): Vector[] => [primitive(-1), primitive(), primitive(1)];
  const grid = (row: number, offset = 0): number => site.read('grid', row, offset);
  const withTerrain = (q: Vector): Vector => [...q, ...conserved().slice(q.length)];

  /** A forward Euler step with the fluxes alone. */
  function transported(): Vector {
    const [left, right] = [feltFlux(context, 0, 0), feltFlux(context, 1, -1)];
    const state = read('state', 0, rows.variables);
    const dt = site.scalar(SCALAR.dt);
    if (!system.area) {
      const [ratio, outflow] = [dt * context.perWidth(), jump(left, right)];
      return state.map((entry, k) => entry - ratio * outflow[k]);
    }
    // The walls push with the cell's own pressure. Taken off each face first, it cancels at rest.
    const { pressure = NaN } = site.kept(0);
    const through = (flux: Vector, at: number): Vector =>
      flux.map((entry, k) => grid(GRID_ROW.area, at) * (k === 1 ? entry - pressure : entry));
    const outflow = jump(through(left, 0), through(right, 1));
    return plusScaled(state, -dt * grid(GRID_ROW.perVolume), outflow);
  }

  /** The same step with the sources, and without them. */
  function eulerStep(): Vector[] {
    const plain = transported();
    const span = program.isOneStage ? 'step' : 'stage';
    const forced = forcing?.(conserved(), withTerrain(plain), span).slice(0, rows.variables);
    return [forced ?? plain, program.source ? plain : (forced ?? plain)];
  }

  /** Stores a new state, checks it and finds its speeds while it is still in registers. */
  function store([computed, sourceless]: Vector[], origins: () => Vector[]): number {
    const flushed = (q: Vector): Vector => physics.flushed?.(q, origins()) ?? q;
    const q = flushed(computed);
    const w = physics.primitive(withTerrain(q));
    const [slowest, fastest] = physics.speeds(w);
    const isFinite = Math.abs(w.reduce((sum, entry) => sum + entry, fastest - slowest)) < Infinity;
    const isReachable = (): boolean =>
      physics.reachable?.(physics.primitive(withTerrain(flushed(sourceless))), origins()) ?? true;
    const marked = isFinite && physics.admissible(w) && isReachable() ? fastest : Infinity;
    write('next', 0, q);
    write('next', rows.slowest, [slowest, marked]);
    return Math.max(marked, -slowest) * context.perCrossing();
  }

  return {
    update: () => store(eulerStep(), neighbourhood),
    blend() {
      const first = read('start', 0, rows.fields);
      const start = first.slice(0, rows.variables);
      const blend = (q: Vector): Vector =>
        plusScaled(start, site.scalar(SCALAR.weight), jump(start, q));
      return store(eulerStep().map(blend), () => [...neighbourhood(), physics.primitive(first)]);
    },
    settle() {
      const q = read('state', 0, rows.variables);
      return store([q, q], () => [primitive()]);
    },
  };
}
