import type { Case, Scheme } from '../case/case';
import { crossSectionOn, type CrossSection } from '../case/cross-section';
import { buildGrid, type Grid } from '../case/grid';
import { initialState } from '../case/initial';
import { needsSpeedsBetween } from '../case/law-traits';
import { sourceFormulas } from '../case/source';
import type { KernelName } from '../kernel/kernel';
import { stencilOf, type Program } from '../kernel/program';
import { GRID_ROW, rowsFor, SCALAR } from '../kernel/rows';
import { usableThreads, type Threads } from '../kernel/threads';
import { openWorkspace, type Workspace } from '../kernel/workspace';
import { STEPPERS, type StepperName } from '../schemes/steppers';
import { defineSystem } from '../systems';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';

export interface RunOptions {
  /** Unless given, `native` where it can run and pays, else `simd`. */
  kernel?: KernelName;
  /** Whether to record the totals over time. */
  history?: boolean;
  /** Threads for a compiled kernel. The result is the same to the bit. */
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
  section?: CrossSection;
  cfl: number;
  stepper: StepperName;
  program: Program;
  workspace: Workspace;
}

const SHAPING_KEYS = [
  'flux',
  'form',
  'reconstruction',
  'dissipation',
  'mean',
  'stepper',
  'cells',
] as const;

export function setUp(problem: Case, scheme: Scheme, options: RunOptions): Setup {
  const { kernel, threads } = options;
  const { flux, form, reconstruction, dissipation, omega = 0, mean } = scheme;
  const { cfl = problem.time.cfl, stepper = problem.time.stepper } = scheme;
  const system = defineSystem(problem.system);
  const grid = buildGrid(problem.grid, scheme.cells);
  const section = system.area && crossSectionOn(grid, system.area, problem.boundary);
  const source = sourceFormulas(problem);
  const isOneStage = STEPPERS[stepper].weights.length === 1;
  const program: Program = {
    system: problem.system,
    flux,
    form,
    reconstruction,
    dissipation,
    omega: typeof omega === 'number' ? 'fixed' : omega,
    mean,
    isUniform: grid.uniform,
    isOneStage,
    ...(!needsSpeedsBetween(problem, system) && { skipsSpeedsBetween: true }),
    ...(source && { source, mirror: system.mirror }),
  };
  const workspace = openWorkspace(kernel, program, system, {
    rows: rowsFor(system, source !== undefined),
    stencil: stencilOf(program),
    cells: grid.centres.length,
    parameters: system.parameters.length,
    states: isOneStage ? 2 : 3,
    threads: kernel !== 'reference' && threads ? usableThreads(threads, grid.centres.length) : 1,
  });
  const { numbers } = workspace;
  numbers[SCALAR.omega] = typeof omega === 'number' ? omega : 0;
  numbers[SCALAR.perWidth] = 1 / grid.widths[0];
  const setup = { problem, scheme, system, grid, section, cfl, stepper, program, workspace };
  writeGrid(setup);
  return setup;
}

function writeGrid({ grid, section, program, workspace }: Setup): void {
  const { numbers, layout } = workspace;
  const write = (row: number, values: Float64Array): void =>
    numbers.set(values, layout.grid + row * layout.stride);
  if (!grid.uniform)
    write(
      GRID_ROW.perWidth,
      grid.widths.map((width) => 1 / width),
    );
  if (program.source) {
    write(GRID_ROW.centre, grid.centres);
    write(
      GRID_ROW.orientation,
      grid.centres.map(() => 1),
    );
  }
  if (!section) return;
  const { areas, volumes } = section;
  // A cell that is small for its faces, as at the centre of a sphere, empties sooner than its width says.
  const perCrossing = (volume: number, cell: number): number =>
    Math.max((areas[cell] + areas[cell + 1]) / (2 * volume), 1 / grid.widths[cell]);
  write(GRID_ROW.perCrossing, volumes.map(perCrossing));
  write(GRID_ROW.area, areas);
  write(
    GRID_ROW.perVolume,
    volumes.map((volume) => 1 / volume),
  );
  write(
    GRID_ROW.widening,
    volumes.map((volume, cell) => (areas[cell + 1] - areas[cell]) / volume),
  );
}

/** Gives a setup the id, fixed ω and CFL number of `scheme`. False if that differs in more. */
export function retune(setup: Setup, scheme: Scheme): boolean {
  const { scheme: old, problem, workspace } = setup;
  const { omega, cfl = problem.time.cfl } = scheme;
  const isFixed = typeof omega === 'number' && typeof old.omega === 'number';
  const isAlike = SHAPING_KEYS.every((key) => String(scheme[key]) === String(old[key]));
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

/** One cell of a state in conserved variables, with its terrain. */
export function conservedCell({ numbers, layout }: Workspace, state: number, cell: number): Vector {
  return Array.from(
    { length: layout.rows.fields },
    (_, row) => numbers[state + row * layout.stride + cell],
  );
}
