import type { Problem } from '../base/errors';
import type { DrivenBoundary } from '../case/boundary';
import type { Workspace } from '../kernel/workspace';
import { minmod } from '../schemes/reconstruction';
import type { Side } from '../systems/boundaries';
import type { Physics, Vector } from '../systems/physics';
import { plusScaled } from '../systems/vectors';
import { conservedCell, type Setup } from './setup';

/** A formula of the case that has turned bad. */
export interface FormulaFault {
  problem: Problem;
  time: number;
  x: number;
}

/** Beyond this change of the depth towards the boundary, the water there is a shore and not a slope. */
const SHORE = 0.5;

/**
 * The ghost cells of a boundary that formulas drive. The state that they give belongs to the face,
 * so the ghosts lie on a limited line through it: that keeps a reconstruction second order.
 */
export class DrivenGhosts {
  /** The greatest speed/Δx of the ghosts. */
  rate = 0;
  private readonly workspace: Workspace;
  private readonly physics: Physics;
  /** The cells from the boundary inwards, and the distances of their centres from it. */
  private readonly inner: number[];
  private readonly distances: number[];
  private readonly outward: number;
  private readonly bedAtBoundary?: number;

  constructor(
    { workspace, system, grid }: Setup,
    private readonly boundary: DrivenBoundary,
    side: Side,
  ) {
    const { cells } = workspace.layout;
    this.workspace = workspace;
    this.physics = system.physics(system.parameters);
    this.outward = side === 'left' ? -1 : 1;
    this.inner = [0, 1, 2]
      .slice(0, cells)
      .map((depth) => (side === 'left' ? depth : cells - 1 - depth));
    this.distances = this.inner.map((cell) => Math.abs(grid.centres[cell] - boundary.x));
    this.bedAtBoundary = system.terrain?.(boundary.x);
  }

  fill(state: number, time: number): FormulaFault | undefined {
    const { physics, boundary, distances } = this;
    const cells = this.inner.map((cell) =>
      this.levelled(physics.primitive(conservedCell(this.workspace, state, cell))),
    );
    const [near, far = near] = cells
      .slice(1)
      .map((w, i) =>
        w.map((entry, k) => (entry - cells[i][k]) / (distances[i + 1] - distances[i])),
      );
    const extrapolated = this.atBoundary(
      cells[0],
      near.map((slope, k) => minmod(slope, far[k])),
    );
    const face = boundary.stateAt(extrapolated ?? this.unlevelled(cells[0]), time);
    const problem = boundary.faultOf(face);
    if (problem) return { problem, time, x: boundary.x };

    const origin = this.levelled(face);
    const slopes = near.map((slope, k) => minmod(slope, (cells[0][k] - origin[k]) / distances[0]));
    const line = Array.from({ length: this.workspace.layout.stencil.ghosts }, (_, depth) =>
      this.unlevelled(plusScaled(origin, -(2 * depth + 1) * distances[0], slopes)),
    );
    const isSound = extrapolated && line.every((w) => !boundary.faultOf(w));
    this.rate = 0;
    line.forEach((w, depth) => this.write(state, depth, isSound ? w : face));
    return undefined;
  }

  /** The state inside, carried to the boundary along its slopes. Undefined where that is not safe. */
  private atBoundary(nearest: Vector, slopes: Vector): Vector | undefined {
    const { admissible, bed } = this.physics;
    const carried = plusScaled(nearest, -this.distances[0], slopes);
    const w = this.unlevelled(bed ? carried.with(-1, this.bedAtBoundary ?? NaN) : carried);
    const depth = bed && this.unlevelled(nearest)[bed.layer];
    const isShore = bed && depth !== undefined && !(Math.abs(w[bed.layer] - depth) < SHORE * depth);
    return admissible(w) && !isShore ? w : undefined;
  }

  /** With the surface in the place of the depth, so that a lake at rest has no slope. */
  private levelled(w: Vector, sign = 1): Vector {
    const { bed } = this.physics;
    return bed ? w.with(bed.layer, w[bed.layer] + sign * w[w.length - 1]) : w;
  }

  private unlevelled(w: Vector): Vector {
    return this.levelled(w, -1);
  }

  private write(state: number, depth: number, w: Vector): void {
    const { numbers, layout } = this.workspace;
    const cell = this.inner[0] + this.outward * (depth + 1);
    const [slowest, fastest] = this.physics.speeds(w);
    [...this.physics.conserved(w), slowest, fastest].forEach(
      (value, row) => (numbers[state + row * layout.stride + cell] = value),
    );
    this.rate = Math.max(this.rate, Math.max(-slowest, fastest) / (2 * this.distances[0]));
  }
}
