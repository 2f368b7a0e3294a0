import { drivenBoundary } from '../case/boundary';
import { GRID_ROW } from '../kernel/rows';
import type { Workspace } from '../kernel/workspace';
import { SIDES, type Boundaries, type Boundary } from '../systems/boundaries';
import type { Vector } from '../systems/physics';
import { DrivenGhosts, type FormulaFault } from './driven-ghosts';
import type { Setup } from './setup';

interface Ghost {
  cell: number;
  /** The cell that it copies. On a grid shorter than the stencil that is an earlier ghost. */
  source: number;
  kind: Boundary;
}

function ghostsOf(boundary: Boundaries, cells: number, count: number): Ghost[] {
  const inward = (kind: Boundary, depth: number): number =>
    kind === 'periodic' ? cells - 1 - depth : kind === 'wall' ? depth : 0;
  const { left, right } = boundary;
  const ghosts: Ghost[] = [];
  for (let depth = 0; depth < count; depth++) {
    ghosts.push(
      { cell: -1 - depth, source: inward(left, depth), kind: left },
      { cell: cells + depth, source: cells - 1 - inward(right, depth), kind: right },
    );
  }
  return ghosts;
}

/** The rows of the grid that ghost cells need, and the sign that each takes in a mirror. */
const GRID_PARITIES = [
  [GRID_ROW.perWidth, 1],
  [GRID_ROW.centre, 1],
  [GRID_ROW.orientation, -1],
  [GRID_ROW.perCrossing, 1],
  [GRID_ROW.widening, -1],
];

/** The cells beyond the ends, through which the boundary conditions act. */
export class GhostCells {
  private readonly workspace: Workspace;
  private readonly mirror: Vector;
  private readonly all: Ghost[];
  private readonly changing: Ghost[];
  private readonly driven: DrivenGhosts[];

  constructor(setup: Setup) {
    const { workspace, problem, system } = setup;
    const { numbers, layout } = workspace;
    this.workspace = workspace;
    this.mirror = system.mirror ?? [];
    this.all = ghostsOf(problem.boundary, layout.cells, layout.stencil.ghosts);
    this.changing = this.all.filter(({ kind }) => typeof kind === 'string' && kind !== 'dirichlet');
    this.driven = SIDES.flatMap((side) => {
      const boundary = drivenBoundary(problem, system, side);
      return boundary ? [new DrivenGhosts(setup, boundary, side)] : [];
    });
    for (const { cell, kind } of this.all) {
      numbers[layout.grid + GRID_ROW.driven * layout.stride + cell] = Number(
        typeof kind !== 'string',
      );
    }
    for (const [index, parity] of GRID_PARITIES.filter(([index]) => index < layout.rows.grid)) {
      const row = layout.grid + index * layout.stride;
      for (const { cell, source, kind } of this.all) {
        numbers[row + cell] = (kind === 'wall' ? parity : 1) * numbers[row + source];
      }
    }
  }

  /** The greatest speed/Δx that a driven boundary brings in. */
  get rate(): number {
    return this.driven.reduce((most, { rate }) => Math.max(most, rate), 0);
  }

  /** A Dirichlet boundary holds from now on what it is given here. */
  initialize(state: number): FormulaFault | undefined {
    for (const ghost of this.all) this.copy(state, ghost);
    return this.refresh(state, 0);
  }

  refresh(state: number, time: number): FormulaFault | undefined {
    for (const ghosts of this.driven) {
      const fault = ghosts.fill(state, time);
      if (fault) return fault;
    }
    for (const ghost of this.changing) this.copy(state, ghost);
    return undefined;
  }

  private copy(state: number, { cell, source, kind }: Ghost): void {
    const { numbers, layout } = this.workspace;
    const { rows, stride } = layout;
    for (let row = 0; row < rows.state; row++) {
      numbers[state + row * stride + cell] = numbers[state + row * stride + source];
    }
    if (kind !== 'wall') return;
    for (let row = 0; row < rows.variables; row++) {
      numbers[state + row * stride + cell] *= this.mirror[row];
    }
    const [slowest, fastest] = [state + rows.slowest * stride, state + rows.fastest * stride];
    numbers[slowest + cell] = -numbers[fastest + source];
    numbers[fastest + cell] = -numbers[slowest + source];
  }
}
