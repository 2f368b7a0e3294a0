import type { Physics, Vector } from '../systems/physics';
import { midpoint } from '../systems/vectors';
import { conservedCell, type Setup } from './setup';

const TOLERANCE = 1e-11;
const DEEPEST = 12;

/** [ψ] between two primitive states, by halving the way until the quadrature agrees with itself. */
function refinedJump(
  jumpOf: NonNullable<Physics['potentialJump']>,
  left: Vector,
  right: Vector,
): number {
  function refine(a: Vector, b: Vector, whole: number, tolerance: number, depth: number): number {
    const middle = midpoint(a, b);
    const [first, second] = [jumpOf(a, middle), jumpOf(middle, b)];
    const allowed = Math.max(tolerance, TOLERANCE * (Math.abs(first) + Math.abs(second)));
    if (!(Math.abs(first + second - whole) > allowed) || depth === DEEPEST) return first + second;
    return (
      refine(a, middle, first, allowed, depth + 1) + refine(middle, b, second, allowed, depth + 1)
    );
  }
  return refine(left, right, jumpOf(left, right), 0, 0);
}

/**
 * For a law whose entropy flux leaves out the potential ψ: how much greater {ψ} is at the right end
 * of a state than at the left, which the entropy that leaves through them then lacks.
 */
export function potentialAcross({
  system,
  workspace,
}: Setup): ((state: number) => number) | undefined {
  const { potentialJump, primitive } = system.physics(system.parameters);
  if (!potentialJump) return undefined;
  const { cells } = workspace.layout;
  // The ends seldom change.
  let latest: { ends: Vector; value: number } | undefined;
  return (state) => {
    const states = [-1, cells - 1, 0, cells].map((cell) => conservedCell(workspace, state, cell));
    const ends = states.flat();
    if (!latest?.ends.every((entry, k) => entry === ends[k])) {
      const [a, b, c, d] = states.map(primitive);
      const value = (refinedJump(potentialJump, a, b) + refinedJump(potentialJump, c, d)) / 2;
      latest = { ends, value };
    }
    return latest.value;
  };
}
