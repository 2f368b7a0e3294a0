'use kernel';
import type { Linearization, Physics, Vector } from '../physics';
import { dot } from '../vectors';
import { entropyPhysics, type Cell } from './entropy';
import type { LawFunctions } from './functions';
import { factorize, solve } from './ldl';
import { hasRealRoots, hasRealSpread } from './spectrum';
import { speedsBetween } from './speeds-between';

/* A law given by formulas. Unless it has primitive variables, w = q. */

const times = (matrix: readonly Vector[], y: Vector): Vector => matrix.map((row) => dot(row, y));

export function isAdmissible(law: LawFunctions, q: Vector): boolean {
  // The entropy, or else the flux, must exist, whether or not the user has listed all that it needs.
  const needed = law.entropy?.flux ? [law.entropy.density(q)] : law.flux(q);
  const exists = needed.reduce((all, value) => all && Math.abs(value) < Infinity, true);
  const isPositive = law.positive(q).reduce((all, value) => all && value > 0, exists);
  if (law.givenSpeeds || law.size === 1) return isPositive;
  return isPositive && hasRealSpread(law.jacobian(q));
}

function linearize({ jacobian, entropy }: LawFunctions, q: Vector): Linearization {
  const matrix = jacobian(q);
  return {
    fromEntropy: (dv) => (entropy ? solve(factorize(entropy.hessian(q)), dv) : dv),
    jacobian: (y) => times(matrix, y),
    toConserved: (y) => y,
  };
}

function inPrimitives(law: LawFunctions): Physics['inPrimitives'] {
  if (!law.primitives) return undefined;
  const { fromConserved: forth, toConserved: back } = law.primitives;
  const fromConserved = (w: Vector, dq: Vector): Vector =>
    times(forth.jacobian(back.values(w)), dq);
  return {
    jacobian: (w, dw) =>
      fromConserved(w, times(law.jacobian(back.values(w)), times(back.jacobian(w), dw))),
    fromConserved,
  };
}

export function customPhysics(law: LawFunctions): Physics<Cell> {
  const { conserved, primitive } = law;
  return {
    conserved,
    primitive,
    admissible: (w) => isAdmissible(law, conserved(w)),
    // This dearer test is kept for new cells, where it shares its work with their speeds.
    ...(!law.givenSpeeds && { reachable: (w) => hasRealRoots(law.jacobian(conserved(w))) }),
    speeds: (w) => law.speeds(conserved(w)),
    ...(law.peaksBetween && {
      speedsBetween: (left, right) => speedsBetween(law, conserved(left), conserved(right)),
    }),
    flux: (w) => law.flux(conserved(w)),
    ...entropyPhysics(law),
    linearize: (w) => linearize(law, conserved(w)),
    inPrimitives: inPrimitives(law),
  };
}
