import { GHOSTS } from '../kernel/site';
import type { Workspace } from '../kernel/workspace';
import type { Boundaries, BoundaryKind } from '../systems/boundaries';
import type { Vector } from '../systems/physics';

interface Ghost {
  cell: number;
  /** The cell of the grid that it copies. */
  source: number;
  kind: BoundaryKind;
}

function ghostsOf(ends: Boundaries, cells: number): Ghost[] {
  const inward = (kind: BoundaryKind, depth: number): number =>
    kind === 'periodic' ? cells - 1 - depth : kind === 'wall' ? depth : 0;
  const ghosts: Ghost[] = [];
  for (let depth = 0; depth < GHOSTS; depth++) {
    ghosts.push(
      { cell: -1 - depth, source: inward(ends.left, depth), kind: ends.left },
      { cell: cells + depth, source: cells - 1 - inward(ends.right, depth), kind: ends.right },
    );
  }
  return ghosts;
}

/** The cells beyond the ends, through which the boundary conditions act. */
export class GhostCells {
  private readonly all: Ghost[];
  private readonly changing: Ghost[];

  constructor(
    private readonly workspace: Workspace,
    ends: Boundaries,
    private readonly mirror: Vector = [],
  ) {
    this.all = ghostsOf(ends, workspace.layout.cells);
    this.changing = this.all.filter(({ kind }) => kind !== 'dirichlet');
  }

  /** Extends a row that a mirror leaves as it is. */
  extend(row: number): void {
    const { numbers } = this.workspace;
    for (const { cell, source } of this.all) numbers[row + cell] = numbers[row + source];
  }

  /** A Dirichlet end holds from now on what it is given here. */
  initialize(state: number): void {
    for (const ghost of this.all) this.copy(state, ghost);
  }

  refresh(state: number): void {
    for (const ghost of this.changing) this.copy(state, ghost);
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
