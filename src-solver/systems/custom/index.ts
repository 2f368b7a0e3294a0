'use kernel';
import { nameParts } from '../../formula/names';
import type { SystemFamily, Variable } from '../system';
import { lawProblems } from './checks';
import { isNonConvex, mayPeakBetween } from './convexity';
import { lawFunctions } from './functions';
import { hullRiemann } from './hull';
import { hyperbolicityWarnings, stateFault, waveSpeeds } from './hyperbolicity';
import { lawOf } from './law';
import { customPhysics } from './physics';
import { CUSTOM_TYPE, stateNames, type CustomSpec } from './spec';

function variable(key: string, { positive }: CustomSpec): Variable {
  const sign = positive.some((text) => text.trim() === key) ? 'positive' : undefined;
  return { key, ...nameParts(key), title: key, sign };
}

/** Its keys are not `constants`: the case schema and the app each have a part for them. */
export const custom: SystemFamily = {
  type: CUSTOM_TYPE,
  title: 'Your own law',
  constants: [],
  define(checked) {
    const spec = checked as CustomSpec;
    const { variables, reflected } = spec;
    const routines = lawOf(spec);
    const parameters = Object.values(spec.parameters);
    const law = lawFunctions(routines, parameters);
    return {
      variables: stateNames(spec).map((key) => variable(key, spec)),
      totals: variables,
      parameters,
      variant: routines.key,
      physics: (inputs) => customPhysics(lawFunctions(routines, inputs)),
      mirror: reflected && variables.map((key) => (reflected.includes(key) ? -1 : 1)),
      eigenvalues: (w) => waveSpeeds(law, law.conserved(w)),
      whyNoRoe:
        'Roe’s flux needs eigenvectors, which a law given by formulas lacks. hllx-omega comes close without them.',
      whyNoEntropy: law.entropy
        ? undefined
        : 'This law has no entropy, so it has only the classical form. Use that, or give the law an entropy and its flux.',
      isNonConvex: (states) => isNonConvex(law, states.map(law.conserved)),
      // A convex system with speeds of its own is run with just those.
      needsSpeedsBetween:
        law.givenSpeeds && law.size > 1
          ? (states) => mayPeakBetween(law, states.map(law.conserved))
          : undefined,
      riemann: law.size === 1 ? hullRiemann(law) : undefined,
      problems: (states, hasWall = false) => lawProblems(spec, law, states, hasWall),
      warnings: (states) => hyperbolicityWarnings(spec, law, states),
      faultAt: (w) => stateFault(spec, law, w),
    };
  },
};
