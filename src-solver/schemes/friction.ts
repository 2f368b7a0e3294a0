'use kernel';

/**
 * A step of u_t = −|u| u / L + a, from the velocity `start`, where the push a alone would add
 * `gain`. `reach` is L/Δt. The step keeps a steady flow, never turns the flow round, and gives
 * the balance of push and friction however thin the water.
 *
 * It takes the friction along its secant to the backward Euler solution, and integrates that with
 * the amplification 1/(1 + z + `curvature` z²): ½ is second order, 1 a forward Euler stage.
 */
export function velocityWithFriction(
  start: number,
  gain: number,
  reach: number,
  curvature: number,
): number {
  const [pushed, root] = [start + gain, Math.sqrt(reach)];
  const implicit = (2 * pushed * root) / (root + Math.sqrt(reach + 4 * Math.abs(pushed)));
  const secant = Math.abs(start) + Math.abs(implicit);
  const perSum = 1 / (reach + secant);
  // 1/(1 + z) and z/(1 + z), which stay finite where z does not.
  const [slow, stiff] = [reach * perSum, secant * perSum];
  const imbalance = gain * slow - Math.abs(start) * start * perSum;
  const change = (imbalance * (slow + curvature * stiff)) / (slow + curvature * stiff * stiff);
  return reach < Infinity ? (reach > 1 / Number.MAX_VALUE ? start + change : 0) : pushed;
}
