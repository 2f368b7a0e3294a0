import type { Vector } from '../physics';

export interface Wave {
  /** Such as `left-fast`, `contact` or `right-alfven`. */
  name: string;
  /** A `vacuum` is the gap between two rarefactions, or the edge of one that the data hold. */
  kind: 'shock' | 'rarefaction' | 'contact' | 'rotation' | 'linear' | 'vacuum';
  /** The speeds of its two edges, equal for a jump. */
  from: number;
  to: number;
  /** Where it starts, if that is a wall and not the initial jump. */
  origin?: number;
  /** Of a fan that has no closed form: what its solver needs to trace it again. */
  path?: Vector;
}

/** Where the two edges of a wave are at a time, for an initial jump at `x0`. */
export function waveEdges(wave: Wave, x0: number, time: number): [left: number, right: number] {
  const { origin = x0, from, to } = wave;
  return [origin + from * time, origin + to * time];
}

/** A checked solution, as plain data that can pass between threads. */
export interface RiemannSolution {
  /** Left to right. Wave `k` lies between the primitive states `k` and `k + 1`. */
  waves: Wave[];
  states: Vector[];
  /** False where finite volumes may converge to another solution, so errors rank nothing. */
  unique: boolean;
  note?: string;
}

export interface RiemannSolver {
  /** Undefined where none is found. `defineSystem` adds the jump and entropy conditions. */
  solve(left: Vector, right: Vector): RiemannSolution | undefined;
  /** The primitive variables at rising values of (x − x0)/t, one array for each variable. */
  sample(solution: RiemannSolution, speeds: Float64Array): Float64Array[];
  /** The magnitude against which an error in each variable of a state counts. */
  sizes(state: Vector): Vector;
  /** The convex hull is. The check would need a flux without corners, and F in closed form. */
  isEntropicByConstruction?: boolean;
}
