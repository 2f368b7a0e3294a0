import type { Workspace } from '../kernel/workspace';

/**
 * The cells that a step must compute. Outside them the state is the same from cell to cell, so all
 * fluxes there are equal to the bit and no cell would change.
 */
export class ActiveCells {
  from = 0;
  to: number;
  /** As far as a change moves in a step. One more cell stays at rest, to show Δt the speeds outside. */
  private readonly margin: number;

  constructor(
    private readonly workspace: Workspace,
    stages: number,
  ) {
    this.to = workspace.layout.cells;
    this.margin = stages * workspace.layout.stencil.reach + 1;
  }

  /** Leaves out the stretch at each end that equals the ghost cells there. */
  narrow(state: number): void {
    const { cells, stencil } = this.workspace.layout;
    const { ghosts } = stencil;
    let first = 1 - ghosts;
    while (first < cells && this.areEqual(state, first, -ghosts)) first++;
    let last = cells + ghosts - 2;
    while (last >= first && this.areEqual(state, last, cells + ghosts - 1)) last--;
    this.to = Math.min(Math.max(last + 1 + this.margin, 2), cells);
    this.from = Math.max(Math.min(first - this.margin, this.to - 2), 0);
  }

  /** Keeps the margin ahead of the waves. */
  widen(state: number): void {
    const { cells } = this.workspace.layout;
    const { from, to, margin } = this;
    for (let depth = 0; depth < margin; depth++) {
      if (from > 0 && !this.areEqual(state, from + depth, 0)) {
        this.from = Math.max(Math.min(this.from, from + depth - margin), 0);
      }
      if (to < cells && !this.areEqual(state, to - 1 - depth, cells - 1)) {
        this.to = Math.min(Math.max(this.to, to - depth + margin), cells);
      }
    }
  }

  private areEqual(state: number, a: number, b: number): boolean {
    const { numbers, layout } = this.workspace;
    for (let row = 0, at = state; row < layout.rows.fields; row++, at += layout.stride) {
      if (numbers[at + a] !== numbers[at + b]) return false;
    }
    return true;
  }
}
