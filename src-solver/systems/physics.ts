/*
 * What the kernels need of a conservation law. Both kernels run these same functions: `reference`
 * on numbers, `simd` once on the nodes of an expression graph, which it then compiles. So a file
 * that holds physics starts with 'use kernel' and decides on data with `a ? b : c`, never `if`.
 *
 * `w` is a primitive state and `q` a conserved one, in the order of the system's variables.
 */

export const MEAN_KINDS = ['arithmetic', 'log'] as const;

export type MeanKind = (typeof MEAN_KINDS)[number];
export type Vector = readonly number[];
export type SpeedRange = readonly [slowest: number, fastest: number];

export interface Face {
  /** The entropy-conservative flux. */
  centralFlux: Vector;
  /** [v], right minus left. */
  entropyJump: Vector;
  /** The primitive state at which H and A are taken. */
  mean: Vector;
  /** `fromEntropy(entropyJump)` at that state, where the system has a better way to it. */
  stateJump?: Vector;
  /** Non-conservative products: each cell loses Δt/Δx times the share of its side. */
  coupling?: { left: Vector; right: Vector };
}

/** One side of a face, as a Riemann solver takes it. */
export interface Side {
  w: Vector;
  q: Vector;
  flux: Vector;
  speeds: SpeedRange;
}

/** A flux for one system alone, given the least and the greatest signal speed of the face. */
export type OwnFlux = (left: Side, right: Side, speeds: SpeedRange) => Vector;

/** Water that lies on the terrain, whose height follows the variables in every `w` and `q`. */
export interface Bed {
  /** The index of the depth that touches it. Its velocity comes next. */
  layer: number;
  /** The non-conservative products, integrated along the straight path between two states. */
  product(from: Vector, to: Vector): Vector;
}

/**
 * H and A at one state, as products. They work in whichever variables make them sparse, and
 * `toConserved` maps the result back: H y is `toConserved(fromEntropy(y))`.
 */
export interface Linearization {
  fromEntropy(dv: Vector): Vector;
  /** A speed that all waves share. Taking it out of A, which is drift + `jacobian`, saves work. */
  drift?: number;
  jacobian(y: Vector): Vector;
  /** |A| y. Only Roe's flux needs it. */
  absolute?(y: Vector): Vector;
  /**
   * A H Aᵀ dv, to stand for A² H dv in a system whose A H is not symmetric. The paper's proof
   * fails there, so the kernel then tests the sign of the dissipation at each face.
   */
  symmetricSquare?(dv: Vector): Vector;
  toConserved(y: Vector): Vector;
  /** The inverse of `toConserved`, where that is not the identity. */
  fromConserved?(dq: Vector): Vector;
}

export type WithEigenvectors = Linearization & Required<Pick<Linearization, 'absolute'>>;

export interface Physics<Cell extends object = object> {
  conserved(w: Vector): Vector;
  primitive(q: Vector): Vector;
  /** Whether the scheme can go on from this state. The kernel tests finiteness itself. */
  admissible(w: Vector): boolean;
  /** A further test of a new state, against the states that it was computed from. */
  reachable?(w: Vector, origins: readonly Vector[]): boolean;
  /** A new conserved state, with 0 for what has lost its meaning, as by underflow. */
  flushed?(q: Vector, origins: readonly Vector[]): Vector;
  speeds(w: Vector): SpeedRange;
  /** Bounds on the speeds between two states, for a law whose fastest wave may lie there. */
  speedsBetween?(left: Vector, right: Vector): SpeedRange;
  flux(w: Vector): Vector;
  entropy(w: Vector): number;
  entropyFlux(w: Vector): number;
  entropyVariables(w: Vector): Vector;
  /**
   * [ψ] by quadrature, for a law whose ψ = v·f − F has no closed form. Its `entropyFlux` then
   * leaves ψ out, and gives v·f.
   */
  potentialJump?(left: Vector, right: Vector): number;
  /** What the pressure switch compares. It is never negative. */
  pressure?(w: Vector): number;
  /** What both faces of a cell need of it, computed once: numbers and vectors of numbers. */
  cell(w: Vector): Cell;
  face(left: Cell, right: Cell, mean: MeanKind): Face;
  linearize(w: Vector): Linearization;
  /** Derivatives in primitive variables, where `linearize` works in others. */
  inPrimitives?: {
    /** A_w dw, where w_t + A_w w_x = 0. */
    jacobian(w: Vector, dw: Vector): Vector;
    /** (∂w/∂q) dq */
    fromConserved(w: Vector, dq: Vector): Vector;
  };
  /** |A| [q] at Roe's average, where that is not the mean of the primitive states. */
  roeDissipation?(left: Vector, right: Vector): Vector;
  ownFluxes?: Readonly<Record<string, OwnFlux>>;
  bed?: Bed;
  /**
   * Quadratic friction on the velocity `w[1]`: u_t = −|u| u / L. This gives the length L, from
   * the first variable.
   */
  frictionLength?(depth: number): number;
}
