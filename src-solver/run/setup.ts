import type { Case, Scheme } from '../case/case';
import { buildGrid, type Grid } from '../case/grid';
import { initialState } from '../case/initial';
import type { KernelName } from '../kernel/kernel';
import type { Program } from '../kernel/passes';
import { GRID_ROW, rowsFor, SCALAR } from '../kernel/rows';
import { usableThreads, type Threads } from '../kernel/threads';
import { openWorkspace, type Workspace } from '../kernel/workspace';
import { STEPPERS, type StepperName } from '../schemes/steppers';
import { defineSystem } from '../systems';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';

export interface RunOptions {
  /** `simd` unless given. */
  kernel?: KernelName;
  /** Whether to record the totals over time. */
  history?: boolean;
  /** Threads for the `simd` kernel. The result is the same to the bit. */
  threads?: Threads;
  /** False computes even the cells that no wave has reached. The result is the same to the bit. */
  skipsQuietCells?: boolean;
  /** Keeps a copy of the start, for `rewind`. Not with a history or threads. */
  rewinds?: boolean;
}

/** All that is fixed for one scheme on one case. */
export interface Setup {
  problem: Case;
  scheme: Scheme;
  system: System;
  grid: Grid;
  cfl: number;
  stepper: StepperName;
  kernel: KernelName;
  program: Program;
  workspace: Workspace;
}

const SHAPING_KEYS = ['flux', 'mean', 'stepper', 'cells'] as const;

export function setUp(problem: Case, scheme: Scheme, options: RunOptions): Setup {
  const { kernel = 'simd', threads } = options;
  const { flux, omega = 0, mean, cfl = problem.time.cfl, stepper = problem.time.stepper } = scheme;
  const system = defineSystem(problem.system);
  const grid = buildGrid(problem.grid, scheme.cells);
  const program: Program = {
    system: problem.system,
    flux,
    omega: typeof omega === 'number' ? 'fixed' : omega,
    mean,
    isUniform: grid.uniform,
  };
  const workspace = openWorkspace(kernel, program, system, {
    rows: rowsFor(system.variables.length, system.terrain !== undefined),
    cells: grid.centres.length,
    parameters: system.parameters.length,
    states: STEPPERS[stepper].weights.length > 1 ? 3 : 2,
    threads: kernel === 'simd' && threads ? usableThreads(threads, grid.centres.length) : 1,
  });
  const { numbers, layout } = workspace;
  numbers[SCALAR.omega] = typeof omega === 'number' ? omega : 0;
  numbers[SCALAR.perWidth] = 1 / grid.widths[0];
  if (!grid.uniform) {
    const row = layout.grid + GRID_ROW.perWidth * layout.stride;
    grid.widths.forEach((width, cell) => (numbers[row + cell] = 1 / width));
  }
  return { problem, scheme, system, grid, cfl, stepper, kernel, program, workspace };
}

/** Gives a setup the id, fixed ω and CFL number of `scheme`. False if that differs in more. */
export function retune(setup: Setup, scheme: Scheme): boolean {
  const { scheme: old, problem, workspace } = setup;
  const { omega, cfl = problem.time.cfl } = scheme;
  const isFixed = typeof omega === 'number' && typeof old.omega === 'number';
  const isAlike = SHAPING_KEYS.every((key) => scheme[key] === old[key]);
  if (!isAlike || !(isFixed || omega === old.omega)) return false;
  [setup.scheme, setup.cfl] = [scheme, cfl];
  if (isFixed) workspace.numbers[SCALAR.omega] = omega;
  return true;
}

/** Writes the conserved initial data into a state. */
export function writeInitialData({ problem, system, grid, workspace }: Setup, state: number): void {
  const { numbers, layout } = workspace;
  const physics = system.physics(system.parameters);
  const stateAt = initialState(problem, system);
  let [w, q]: Vector[] = [];
  for (let cell = 0; cell < layout.cells; cell++) {
    const here = stateAt(grid.centres[cell]);
    if (here !== w) [w, q] = [here, physics.conserved(here)];
    // Adding 0 turns −0 into 0, as any step would, so that skipped cells match computed ones.
    for (let row = 0; row < q.length; row++)
      numbers[state + row * layout.stride + cell] = q[row] + 0;
  }
}

/** A state's conserved variables, as views into the kernel's memory. */
export function conservedRows({ system, workspace }: Setup, state: number): Float64Array[] {
  const { numbers, layout } = workspace;
  return system.variables.map((_, row) => {
    const first = state + row * layout.stride;
    return numbers.subarray(first, first + layout.cells);
  });
}
