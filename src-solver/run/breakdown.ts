import { formatBriefly } from '../base/wording';
import { FLUXES } from '../schemes/fluxes';
import type { Breakdown } from './result';
import { conservedRows, type Setup } from './setup';
import type { Fault } from './time-integrator';

export interface Failure {
  breakdown: Breakdown;
  message: string;
}

const NOT_FINITE = 'is no longer finite';

function remedy({ scheme, cfl, stepper }: Setup, cause: string): string {
  if (cfl > 1) return 'Lower the CFL number to 1 or less.';
  const fault = stepper === 'euler' && FLUXES[scheme.flux].faultWithEuler;
  if (fault) return `Use the stepper ssprk3: ${scheme.flux} ${fault} with forward Euler.`;
  if (!scheme.safeguard)
    return 'Turn the safeguard on, or use a more dissipative flux such as llf.';
  if (cause === NOT_FINITE)
    return 'Use units in which the numbers are nearer to 1, or the flux llf.';
  if (scheme.flux === 'llf') return 'Lower the CFL number, or soften the jump in the initial data.';
  return 'Use a more dissipative flux such as llf, or lower the CFL number.';
}

function failure(
  setup: Setup,
  time: number,
  cell: number,
  variable: string,
  cause: string,
): Failure {
  const x = setup.grid.centres[cell];
  const where = `Broke down at t = ${formatBriefly(time)}, x = ${formatBriefly(x)}`;
  return {
    breakdown: { time, x, variable },
    message: `${where}: ${variable} ${cause}. ${remedy(setup, cause)}`,
  };
}

/** Names the variable that made a cell not admissible. */
export function inadmissible(setup: Setup, time: number, { state, cell }: Fault): Failure {
  const { system, workspace } = setup;
  const { numbers, layout } = workspace;
  const q = Array.from(
    { length: layout.rows.fields },
    (_, row) => numbers[state + row * layout.stride + cell],
  );
  const physics = system.physics(system.parameters);
  const w = physics.primitive(q);
  const { variables } = system;
  const negative = variables.findIndex(
    ({ sign }, k) => sign && w[k] > -Infinity && (w[k] < 0 || (w[k] === 0 && sign === 'positive')),
  );
  if (negative >= 0) {
    return failure(
      setup,
      time,
      cell,
      variables[negative].key,
      `fell to ${formatBriefly(w[negative])}`,
    );
  }
  const infinite = variables.find((_, k) => !Number.isFinite(w[k]));
  const speed = Math.max(...physics.speeds(w).map(Math.abs));
  const cause = !infinite && speed < Infinity ? `jumped to ${formatBriefly(speed)}` : NOT_FINITE;
  return failure(setup, time, cell, infinite?.key ?? 'the signal speed', cause);
}

/** For a run whose signal speeds have grown so far that it would never end. */
export function runaway(setup: Setup, time: number, state: number): Failure {
  const { numbers, layout } = setup.workspace;
  const speed = (cell: number): number =>
    Math.max(
      numbers[state + layout.rows.fastest * layout.stride + cell],
      -numbers[state + layout.rows.slowest * layout.stride + cell],
    );
  let fastest = 0;
  for (let cell = 1; cell < layout.cells; cell++) if (speed(cell) > speed(fastest)) fastest = cell;
  return failure(
    setup,
    time,
    fastest,
    'the signal speed',
    `grew to ${formatBriefly(speed(fastest))}`,
  );
}

/** For a state that is finite, but too large for its entropy or its errors to be. */
export function overflow(setup: Setup, time: number, state: number): Failure {
  let largest = { size: -1, cell: 0, row: 0 };
  conservedRows(setup, state).forEach((values, row) =>
    values.forEach((value, cell) => {
      if (!(Math.abs(value) <= largest.size)) largest = { size: Math.abs(value), cell, row };
    }),
  );
  const { key } = setup.system.variables[largest.row];
  return failure(setup, time, largest.cell, key, 'grew too large to measure');
}
