'use kernel';
import { evaluator } from '../formula/evaluate';
import type { Routine } from '../formula/graph';
import { primitiveChange } from '../systems/derivatives';
import type { Physics, Vector } from '../systems/physics';
import { dot, jump, plusScaled, scaled } from '../systems/vectors';

/**
 * The γ of the L-stable amplification (1 + (1 − 2γ) z)/(1 − γz)², which is 1 + z + (2γ − γ²) z² + ….
 * A stage of a Runge–Kutta step must look like forward Euler to second order.
 */
export const IMPLICITNESS = { step: 1 - Math.SQRT1_2, halfStep: 1, stage: 2 } as const;

export interface SourceStep {
  /** The conserved state at the start, and what the fluxes alone make of it. */
  from: Vector;
  transported: Vector;
  x: number;
  time: number;
  dt: number;
  implicitness: number;
}

/** Solves M y = b by elimination. Entries that are 0 for every cell cost nothing in a kernel. */
function solver(matrix: readonly Vector[]): (b: Vector) => Vector {
  const rows = matrix.map((row) => [...row]);
  const perPivot = rows.map((pivotRow, k) => {
    const inverse = 1 / pivotRow[k];
    for (const row of rows.slice(k + 1)) {
      row[k] *= inverse;
      for (let j = k + 1; j < row.length; j++) row[j] -= row[k] * pivotRow[j];
    }
    return inverse;
  });
  return (b) => {
    const y = [...b];
    rows.forEach((row, k) => (y[k] -= dot(row.slice(0, k), y)));
    for (let k = y.length - 1; k >= 0; k--) {
      y[k] = (y[k] - dot(rows[k].slice(k + 1), y.slice(k + 1))) * perPivot[k];
    }
    return y;
  };
}

/**
 * A Rosenbrock step of q_t = R + S(q, x, t), with the flux balance R held fixed and S linearised
 * about a given state. Nothing is split, so a steady state stays one and a stiff source reaches
 * its limit.
 */
export function sourceStepper(
  physics: Physics,
  routines: readonly (Routine | undefined)[],
): (step: SourceStep, about: Vector) => Vector {
  const size = routines.length;
  const evaluators = routines.map((routine) => routine && evaluator(routine.formula));
  const axes = routines.map((_, k) => routines.map((_, i) => Number(i === k)));

  return ({ from, transported, x, time, dt, implicitness: gamma }, about) => {
    const w = physics.primitive(about);
    const lead = gamma * (2 - gamma) * dt;
    const inputs = [...w.slice(0, size), time + lead, x, ...w.slice(size)];
    const columns = axes.map((axis) => primitiveChange(physics, w, axis));
    const terms = routines.map((routine, k) => {
      const values = evaluators[k]?.(inputs) ?? [];
      const [rate = 0, ...raw] = routine?.results.map((term) => values[term]) ?? [];
      // A root at 0 has no slope. The source is then taken as it is.
      const slopes = raw.map((slope) => (Math.abs(slope) < Infinity ? slope : 0));
      const byState = columns.map((column) => dot(slopes.slice(0, size), column));
      return { rate, byState, byTime: slopes[size] ?? 0 };
    });
    const offset = jump(about, from);
    const forcing = terms.map(
      ({ rate, byState, byTime }, k) =>
        transported[k] - from[k] + dt * (rate + dot(byState, offset) - lead * byTime),
    );
    const solve = solver(terms.map(({ byState }, k) => plusScaled(axes[k], -gamma * dt, byState)));
    const drift = terms.map(({ byTime }) => gamma * dt * dt * byTime);
    const once = solve(plusScaled(forcing, 1, drift));
    const change = plusScaled(scaled(gamma, once), 1 - gamma, solve(plusScaled(once, 1, drift)));
    return transported.map((entry, k) => (routines[k] ? from[k] + change[k] : entry));
  };
}
