import type { Vector } from '../../systems/physics';
import type { RiemannSolution, RiemannSolver } from '../../systems/riemann/solution';

/* A wall acts as the mirror image of the flow beside it, so its waves are half a Riemann solution. */

/** A speed below this share of its scale is round-off. */
const AT_REST = 1e-12;

export interface Wall {
  side: 'left' | 'right';
  x: number;
  /** The sign that each variable takes in it. */
  mirror: Vector;
}

/** The waves that a wall sends into the uniform `state` beside it. */
export function wallSolution(
  solver: RiemannSolver,
  { side, x, mirror }: Wall,
  state: Vector,
): RiemannSolution | undefined {
  const image = state.map((value, k) => value * mirror[k]);
  const isLeft = side === 'left';
  const whole = isLeft ? solver.solve(image, state) : solver.solve(state, image);
  if (!whole) return undefined;

  const least = AT_REST * (whole.waves.at(-1)?.to ?? 0);
  const inside = whole.waves.filter(({ from, to }) => (isLeft ? to > least : from < -least));
  const waves = inside.map((wave) => ({ ...wave, origin: x }));
  const states = isLeft
    ? whole.states.slice(-waves.length - 1)
    : whole.states.slice(0, waves.length + 1);
  const atWall = isLeft ? 0 : waves.length;
  // The wall cuts a vacuum or a fan that is its own image in two.
  const nearest = waves.at(isLeft ? 0 : -1);
  if (nearest && nearest.from < 0 && nearest.to > 0) {
    nearest[isLeft ? 'from' : 'to'] = 0;
    states[atWall] = solver.sample(whole, Float64Array.of(0)).map(([at]) => at);
  }

  const sizes = solver.sizes(states[atWall]);
  states[atWall] = states[atWall].map((value, k) =>
    mirror[k] < 0 && Math.abs(value) < AT_REST * sizes[k] ? 0 : value,
  );
  return { ...whole, waves, states };
}

/** Solutions from left to right as one. Each begins with the state that the one before ends in. */
export function joinSolutions(parts: readonly RiemannSolution[]): RiemannSolution {
  const { note } = parts.find(({ unique }) => !unique) ?? parts.find((part) => part.note) ?? {};
  return {
    waves: parts.flatMap(({ waves }) => waves),
    states: parts.flatMap(({ states }, k) => states.slice(k > 0 ? 1 : 0)),
    unique: parts.every(({ unique }) => unique),
    ...(note && { note }),
  };
}
