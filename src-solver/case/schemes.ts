import type { Problem } from '../base/errors';
import { collect, inField } from '../base/problems';
import { parseFormula } from '../formula/parse';
import { DISSIPATION_NAMES } from '../schemes/dissipation';
import { FLUXES } from '../schemes/fluxes';
import { defaultForm, recommendedFor, type LawTraits } from '../schemes/method';
import type { System } from '../systems/system';
import type { Case, Scheme } from './case';
import { DEFAULTS } from './defaults';
import type { SchemeDocument } from './document';
import { RECOMMENDED_ID, withIds } from './scheme-ids';

/** A scheme whose values are sound, with only the keys that were written. */
export type GivenScheme = Partial<Scheme> & Pick<Scheme, 'mean' | 'safeguard'>;

/** Fills in what a scheme leaves out. Without a flux it is the recommended one. */
export function withDefaults(given: GivenScheme, law: LawTraits): Omit<Scheme, 'id'> {
  const recommended = given.flux === undefined ? recommendedFor(law) : undefined;
  const {
    flux = 'hllx-omega',
    reconstruction = 'none',
    omega,
    form,
    ...rest
  } = { ...recommended, ...given };
  return {
    flux,
    ...(FLUXES[flux].takesOmega && { omega: omega ?? DEFAULTS.omega }),
    form: form ?? defaultForm({ flux, reconstruction }, law.hasEntropy),
    reconstruction,
    ...(reconstruction === 'weno5' && { stepper: 'ssprk3' }),
    ...rest,
  };
}

export function completeSchemes(given: readonly GivenScheme[], law: LawTraits): Scheme[] {
  return withIds(
    given.map(({ id, ...scheme }) => ({
      id,
      stem: scheme.flux ? undefined : RECOMMENDED_ID,
      ...withDefaults(scheme, law),
    })),
  );
}

type Choices = Pick<SchemeDocument, 'flux' | 'omega' | 'form' | 'reconstruction'>;

function formFault({ flux, form, reconstruction = 'none' }: Choices): Problem | undefined {
  const fault = (field: string, message: string): Problem => ({ field, message });
  if (flux === 'ec' && form !== undefined && form !== 'paper') {
    return fault(
      'form',
      'The flux ec has only the paper’s form. Remove the form, or choose another flux.',
    );
  }
  if (flux === 'ec' && reconstruction !== 'none') {
    return fault(
      'reconstruction',
      'The flux ec takes no reconstruction. Remove it, or choose another flux.',
    );
  }
  if (form !== 'paper') return undefined;
  const remedy = 'Use the form corrected, which is entropy stable too, or classical.';
  if (flux && FLUXES[flux].onlyFor) return fault('form', `The paper has no ${flux}. ${remedy}`);
  if (reconstruction === 'none') return undefined;
  return fault(
    'form',
    `The paper’s form takes no reconstruction, and this scheme has ${reconstruction}. ${remedy}`,
  );
}

/** Why a system cannot run a scheme, if it cannot, with the scheme's key at fault. */
export function schemeFault(scheme: Choices, system: System): Problem | undefined {
  const { flux, omega, form, reconstruction } = scheme;
  const physics = system.physics(system.parameters);
  const fault = (field: string, message: string): Problem => ({ field, message });
  if (flux === 'roe' && system.whyNoRoe) return fault('flux', system.whyNoRoe);
  if (flux && FLUXES[flux].onlyFor && !physics.ownFluxes?.[flux]) {
    const own = Object.keys(physics.ownFluxes ?? {})[0] ?? 'hll';
    return fault('flux', `${flux} is only for the system ${FLUXES[flux].onlyFor}. Use ${own}.`);
  }
  if (omega === 'pressure' && !physics.pressure) {
    return fault('omega', 'This system has no pressure to switch on. Use "limiter" or a number.');
  }
  if (system.whyNoEntropy && flux === 'ec') return fault('flux', system.whyNoEntropy);
  if (system.whyNoEntropy && form && form !== 'classical')
    return fault('form', system.whyNoEntropy);
  if (reconstruction === 'weno5' && (system.terrain || system.area)) {
    const cause = system.area ? 'in a cross-section' : 'over a bed';
    return fault('reconstruction', `weno5 cannot keep a state at rest ${cause}. Use mc.`);
  }
  return formFault(scheme);
}

function faultsOf(scheme: Scheme, { grid }: Case, system: System): Problem[] {
  const fault = schemeFault(scheme, system);
  const problems = fault ? [fault] : [];
  if (scheme.reconstruction === 'weno5' && ('faces' in grid || grid.map !== undefined)) {
    problems.push({ field: 'reconstruction', message: 'weno5 needs a uniform grid. Use mc.' });
  }
  scheme.dissipation?.forEach((text, k) =>
    collect(problems, () =>
      inField(`dissipation.${k}`, () => parseFormula(text, DISSIPATION_NAMES)),
    ),
  );
  return problems;
}

export function schemeProblems(checked: Case, system: System): Problem[] {
  return checked.schemes.flatMap((scheme, index) =>
    faultsOf(scheme, checked, system).map((fault) => ({
      ...fault,
      field: `schemes.${index}.${fault.field}`,
    })),
  );
}
