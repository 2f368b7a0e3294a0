import type { MeanKind } from '../systems/physics';
import { FLUXES, type FluxName } from './fluxes';
import type { OmegaRule } from './omega';
import { RECONSTRUCTIONS, type ReconstructionName } from './reconstruction';

export const FORMS = {
  paper: { title: 'Paper', description: 'f_EC − ½ D H [v], as Schmidtmann & Winters give it' },
  classical: { title: 'Classical', description: 'The textbook flux, with no entropy condition' },
  corrected: { title: 'Corrected', description: 'The classical flux, made entropy stable' },
} as const;

export type FormName = keyof typeof FORMS;

export const FORM_NAMES = Object.keys(FORMS) as FormName[];

/** How a scheme finds the flux at a face. */
export interface Method {
  flux: FluxName;
  form: FormName;
  reconstruction: ReconstructionName;
  /** Present exactly where the flux takes one. */
  omega?: number | OmegaRule;
  mean: MeanKind;
  /** Of the flux `custom`: the coefficients of d(ν), as formulas of nuL, nuR and omega. */
  dissipation?: string[];
}

type Recommendation = Required<Pick<Method, 'flux' | 'omega' | 'form' | 'reconstruction'>>;

/** Second order in one stage, entropy stable, and without eigenvectors. */
export const RECOMMENDED = {
  flux: 'hllx-omega',
  omega: 0.25,
  form: 'corrected',
  reconstruction: 'mc',
} as const satisfies Recommendation;

/** Steeper slopes can converge to a wrong compound wave: Kurganov, Petrova & Popov (2007). */
export const CAUTIOUS = { omega: 0, reconstruction: 'minmod' } as const;

/** What the choice of a scheme depends on, of a law and its data. */
export interface LawTraits {
  hasEntropy: boolean;
  isNonConvex: boolean;
}

export function recommendedFor({ hasEntropy, isNonConvex }: LawTraits): Recommendation {
  return {
    ...RECOMMENDED,
    ...(!hasEntropy && { form: 'classical' }),
    ...(isNonConvex && CAUTIOUS),
  };
}

/** The paper's form where the paper has the scheme, else the classical one. */
export function defaultForm(
  { flux, reconstruction }: Pick<Method, 'flux' | 'reconstruction'>,
  hasEntropy = true,
): FormName {
  const isInPaper = hasEntropy && !FLUXES[flux].onlyFor && reconstruction === 'none';
  return isInPaper || flux === 'ec' ? 'paper' : 'classical';
}

/** `ES-HLL` in the paper's form, `HLL` in the classical one, `HLL, corrected` in the third. */
export function fluxTitle(flux: FluxName, form: FormName): string {
  const { title } = FLUXES[flux];
  if (form === 'paper') return title;
  return title.replace(/^ES-/, '') + (form === 'corrected' ? ', corrected' : '');
}

export const hasSlopes = ({ reconstruction }: Pick<Method, 'reconstruction'>): boolean =>
  RECONSTRUCTIONS[reconstruction].slope !== undefined;
