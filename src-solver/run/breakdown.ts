import { formatBriefly } from '../base/wording';
import { sourceCheck } from '../case/source';
import { FLUXES } from '../schemes/fluxes';
import type { FormulaFault } from './driven-ghosts';
import type { Breakdown } from './result';
import { conservedCell, conservedRows, type Setup } from './setup';
import type { CellFault } from './time-integrator';

export interface Failure {
  breakdown: Breakdown;
  message: string;
}

const NOT_FINITE = 'is no longer finite';

function remedy({ scheme, cfl, stepper, program }: Setup, cause: string): string {
  if (cfl > 1) return 'Lower the CFL number to 1 or less.';
  const fault =
    stepper === 'euler' && scheme.form === 'paper' && FLUXES[scheme.flux].faultWithEuler;
  if (fault) return `Use the time integrator ssprk3: ${scheme.flux} ${fault} with forward Euler.`;
  if (!scheme.safeguard)
    return 'Turn the safeguard on, or use a more dissipative flux such as llf.';
  if (program.source)
    return 'Check whether the source drives the state there, or lower the CFL number.';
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
  advice = remedy(setup, cause),
): Failure {
  const x = setup.grid.centres[cell];
  const where = `Broke down at t = ${formatBriefly(time)}, x = ${formatBriefly(x)}`;
  return {
    breakdown: { time, x, variable },
    message: `${where}: ${variable} ${cause}. ${advice}`,
  };
}

/** Names the variable that made a cell not admissible. */
export function inadmissible(setup: Setup, time: number, { state, cell }: CellFault): Failure {
  const { system, workspace } = setup;
  const physics = system.physics(system.parameters);
  const w = physics.primitive(conservedCell(workspace, state, cell));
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
  const own = system.faultAt?.(w);
  // An unstable scheme leaves the sound states of any law.
  const advice = setup.cfl > 1 ? undefined : own?.remedy;
  if (own) return failure(setup, time, cell, own.variable, own.cause, advice);
  const infinite = variables.find((_, k) => !Number.isFinite(w[k]));
  const speed = Math.max(...physics.speeds(w).map(Math.abs));
  const cause = !infinite && speed < Infinity ? `jumped to ${formatBriefly(speed)}` : NOT_FINITE;
  return failure(setup, time, cell, infinite?.key ?? 'the signal speed', cause);
}

export function badFormula({ problem: { field = '', message }, time, x }: FormulaFault): Failure {
  const where = `Stopped at t = ${formatBriefly(time)}, x = ${formatBriefly(x)}`;
  return {
    breakdown: { time, x, variable: field },
    message: `${where}: ${field} ${message[0].toLowerCase()}${message.slice(1)}.`,
  };
}

/** The source that is not finite at a cell of a sound state at one of these times, if there is one. */
export function sourceFault(
  setup: Setup,
  { state, cell }: CellFault,
  times: number[],
): FormulaFault | undefined {
  const { problem: checked, system, workspace, grid } = setup;
  const w = system.physics(system.parameters).primitive(conservedCell(workspace, state, cell));
  const [check, x] = [sourceCheck(checked, system), grid.centres[cell]];
  for (const time of times) {
    const problem = check(w, x, time);
    if (problem) return { problem, time, x };
  }
  return undefined;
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
