/*
 * With a slope and a single stage, a long wave of Courant number ν is damped only where
 * d(ν) (1 + 2ν²) ≥ 2ν² + ν⁴. Shorter waves ask for no more than that, and d ≤ 1.
 */

/** The least d(ν) with which MUSCL–Hancock is linearly stable. */
export const leastDissipationWithSlopes = (nu: number): number =>
  (nu * nu * (2 + nu * nu)) / (1 + 2 * nu * nu);

/** The greatest ω at which ω ν² + (1 − ω)|ν| reaches that up to a CFL number. It is 1/3 at 1. */
export const greatestOmegaWithSlopes = (cfl: number): number =>
  (1 - cfl + cfl * cfl) / (1 + 2 * cfl * cfl);
