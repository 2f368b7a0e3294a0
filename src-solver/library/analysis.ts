import { inField } from '../base/problems';
import { quantityOf } from '../plots/quantities';
import {
  dissipationAt as evaluate,
  FLUX_NAMES,
  FLUXES,
  type FluxName,
  PAPER_FLUXES,
} from '../schemes/fluxes';
import { defineSystem } from '../systems';
import {
  compareTables as compare,
  type CompareOptions,
  type TableComparison,
  type TableFile,
} from '../verification/compare-tables';
import {
  type ExactOptions,
  type ExactSolution,
  exactSolution as solveExactly,
} from '../verification/exact';
import { endingAt, parseExactCase } from '../verification/exact-case';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  checkProfile,
  checkSwitch,
  checkText,
  type ProfileInput,
  refuse,
} from './arguments';
import { type CaseInput, caseOf, documentOf, TRIED_CELLS } from './cases';
import { referenceFor, type ReferenceInput } from './references';

/** The states and waves of the exact solution, and its values at cells or positions. */
export function exactSolution(problem: CaseInput, options: ExactOptions = {}): ExactSolution {
  checkOptions('options', options, ['time', 'points', 'at', 'averages']);
  checkSwitch('averages', options.averages);
  return solveExactly(documentOf(problem), options);
}

/** The errors of another code's tables, and their orders where the grids differ. */
export function compareTables(
  problem: CaseInput,
  files: readonly TableFile[],
  options: Omit<CompareOptions, 'reference'> & { reference?: ReferenceInput } = {},
): TableComparison {
  checkOptions('options', options, ['map', 'time', 'averages', 'reference']);
  checkSwitch('averages', options.averages);
  const document = documentOf(problem);
  const { reference: asked = 'exact', time } = options;
  const reference =
    asked === 'exact' ? undefined : referenceFor(endingAt(parseExactCase(document), time), asked);
  return compare(document, files, { ...options, reference });
}

/** A named quantity, or a formula of x, t and the variables, at each position of a profile. */
export function derivedQuantity(
  problem: CaseInput,
  profile: ProfileInput,
  quantity: string,
  time?: number,
): Float64Array {
  const checked = caseOf(problem, TRIED_CELLS);
  const text = checkText('quantity', quantity);
  const { kind, of } = inField('quantity', () => quantityOf(checked, text));
  if (kind === 'face')
    refuse('quantity', `${text} belongs to the faces. Use a run’s faceDiagnostics().`);
  const values = of(
    checkProfile('profile', profile),
    checkNumber('time', time ?? checked.time.end, 0),
  );
  const keys = defineSystem(checked.system).variables.map(({ key }) => key);
  return values ?? refuse('profile', `It must have the variables ${keys.join(', ')}.`);
}

/** d(ν) of a flux, for the least and greatest Courant number of a face. */
export function dissipationAt(
  flux: FluxName,
  nu: number,
  left: number,
  right: number,
  omega?: number,
): number {
  checkChoice('flux', flux, FLUX_NAMES);
  if (!PAPER_FLUXES.includes(flux)) {
    refuse('flux', `${flux} has no d(ν) of its own. Choose from ${PAPER_FLUXES.join(', ')}.`);
  }
  checkNumber('right', right, checkNumber('left', left));
  const weight = FLUXES[flux].takesOmega ? checkNumber('omega', omega, 0, 1) : 0;
  return evaluate(flux, checkNumber('nu', nu), left, right, weight);
}
