import { GRID_ROW } from '../kernel/rows';
import type { Workspace } from '../kernel/workspace';

/** The cells of a state that the kernel has marked as not admissible. */
export function inadmissibleCells(
  { numbers, layout }: Workspace,
  state: number,
  from: number,
  to: number,
): number[] {
  const fastest = state + layout.rows.fastest * layout.stride;
  const cells: number[] = [];
  for (let cell = from; cell < to; cell++)
    if (numbers[fastest + cell] === Infinity) cells.push(cell);
  return cells;
}

/** The faces that get Rusanov's flux in the present stage. */
export class RepairedFaces {
  private readonly faces = new Set<number>();
  private readonly row: number;

  constructor(
    private readonly workspace: Workspace,
    private readonly isPeriodic: boolean,
  ) {
    this.row = workspace.layout.grid + GRID_ROW.repaired * workspace.layout.stride;
  }

  get count(): number {
    return this.faces.size;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.faces.values();
  }

  /** Marks both faces of each cell. False if that is nothing new, so that it cannot help. */
  surround(cells: readonly number[]): boolean {
    const before = this.faces.size;
    const last = this.workspace.layout.cells;
    for (const cell of cells) {
      this.faces.add(cell).add(this.isPeriodic ? (cell + 1) % last : cell + 1);
    }
    this.write(1);
    return this.faces.size > before;
  }

  clear(): void {
    if (this.faces.size === 0) return;
    this.write(0);
    this.faces.clear();
  }

  private write(mark: number): void {
    const { numbers, layout } = this.workspace;
    for (const face of this.faces) numbers[this.row + face] = mark;
    // The two ends of a periodic grid are one face.
    if (this.isPeriodic) numbers[this.row + layout.cells] = numbers[this.row];
  }
}
