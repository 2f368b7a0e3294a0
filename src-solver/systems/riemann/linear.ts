import type { Vector } from '../physics';
import { dot, jump, plusScaled } from '../vectors';
import type { RiemannSolver } from './solution';
import { jumpAt, riemannSolver } from './solver';

/** A wave of a linear system. Its amplitude in a state is `measure` · state. */
export interface Mode {
  name: string;
  speed: number;
  shape: Vector;
  measure: Vector;
}

/** For a linear system whose variables share one unit, with its modes by rising speed. */
export function linearRiemann(modes: readonly Mode[]): RiemannSolver {
  return riemannSolver({
    solve(left, right) {
      const states = [left];
      for (const [k, { shape, measure }] of modes.slice(0, -1).entries())
        states.push(plusScaled(states[k], dot(measure, jump(left, right)), shape));
      const waves = modes.map(({ name, speed }) => jumpAt(name, 'linear', speed));
      return { waves, states: [...states, right], unique: true };
    },
    sizes: (state) => state.map(() => Math.max(...state.map(Math.abs))),
  });
}
