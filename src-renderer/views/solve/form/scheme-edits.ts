import { DEFAULTS } from '../../../../src-solver/case/defaults';
import type { CaseDocument, SchemeDocument } from '../../../../src-solver/case/document';
import { schemeFault, withDefaults } from '../../../../src-solver/case/schemes';
import { schemesOf } from '../../../../src-solver/case/switch';
import { isOwnName, RECOMMENDED_ID } from '../../../../src-solver/case/scheme-ids';
import {
  FLUX_NAMES,
  FLUXES,
  type FluxName,
  PAPER_FLUXES,
} from '../../../../src-solver/schemes/fluxes';
import {
  FORMS,
  fluxTitle,
  type LawTraits,
  type Method,
} from '../../../../src-solver/schemes/method';
import { RECONSTRUCTIONS } from '../../../../src-solver/schemes/reconstruction';
import { STEPPERS } from '../../../../src-solver/schemes/steppers';
import type { System } from '../../../../src-solver/systems/system';
import type { Choice } from '../../../components/choice';

/** `paper-hll` is ES-HLL, and `hll` is the textbook's flux in whatever form. */
export type SchemeName = 'recommended' | `paper-${FluxName}` | FluxName;

/** d(ν) = (1 + ν²)/2, from which a flux of one's own starts. */
const FORCE = ['0.5', '0', '0.5'];

const TEXTBOOK: Partial<Record<FluxName, string>> = {
  llf: 'Rusanov (LLF)',
  hll: 'HLL',
  hllc: 'HLLC',
  hlld: 'HLLD',
  roe: 'Roe',
  lf: 'Lax–Friedrichs',
  lw: 'Lax–Wendroff',
};

const NAMES: readonly (Choice<SchemeName> & { scheme: SchemeDocument })[] = [
  { value: 'recommended', label: 'Recommended', scheme: {} },
  ...PAPER_FLUXES.map((flux) => ({
    value: `paper-${flux}` as const,
    label: FLUXES[flux].title,
    group: 'The paper’s fluxes',
    scheme: { flux, form: 'paper' as const },
  })),
  ...(Object.keys(TEXTBOOK) as FluxName[]).map((flux) => ({
    value: flux,
    label: TEXTBOOK[flux] ?? flux,
    group: 'Textbook schemes',
    scheme: { flux, form: 'classical' as const },
  })),
  ...FLUX_NAMES.filter((flux) => flux !== 'ec' && !TEXTBOOK[flux]).map((flux) => ({
    value: flux,
    label: flux === 'custom' ? 'Own d(ν)' : fluxTitle(flux, 'classical'),
    group: 'Other fluxes',
    scheme: { flux, form: 'classical' as const },
  })),
];

/** A scheme's flux, form and reconstruction, and the ω that it has unless it gives one. */
export function methodOf({ flux, form, reconstruction }: SchemeDocument, law: LawTraits): Method {
  const given = {
    ...(flux && { flux }),
    ...(form && { form }),
    ...(reconstruction && { reconstruction }),
  };
  return withDefaults({ ...given, mean: DEFAULTS.mean, safeguard: DEFAULTS.safeguard }, law);
}

/** Undefined for the recommended scheme with some of its method replaced, which has no name. */
export function nameOf(scheme: SchemeDocument, law: LawTraits): SchemeName | undefined {
  const { id, flux } = scheme;
  const [usual, method] = [methodOf({}, law), methodOf(scheme, law)];
  const own = { ...method, omega: scheme.omega ?? method.omega };
  const keys = ['flux', 'omega', 'form', 'reconstruction'] as const;
  const isUsual = keys.every((key) => own[key] === usual[key]);
  if (isUsual && (!flux || id === RECOMMENDED_ID)) return 'recommended';
  if (!flux) return undefined;
  const isPaper = method.form === 'paper' && PAPER_FLUXES.includes(flux);
  return isPaper || flux === 'ec' ? `paper-${flux}` : flux;
}

/** What sets a scheme apart that its name does not say. Empty where there is nothing. */
export function summaryOf(scheme: SchemeDocument, law: LawTraits): string {
  const { form, reconstruction } = methodOf(scheme, law);
  const { flux, omega, stepper, cfl, cells } = scheme;
  const isSaid = form === 'paper' ? flux !== 'custom' : form === 'classical';
  const method = [
    !(isSaid && flux) && `${FORMS[form].title} form`,
    reconstruction !== 'none' && RECONSTRUCTIONS[reconstruction].title,
    !flux && omega !== undefined && `ω = ${omega}`,
  ];
  const own = [
    stepper && STEPPERS[stepper].title,
    cfl && `CFL ${cfl}`,
    cells && `${cells} cells`,
    scheme.mean === 'log' && 'log mean',
    scheme.safeguard === false && 'no safeguard',
  ];
  return [...(nameOf(scheme, law) === 'recommended' ? [] : method), ...own]
    .filter(Boolean)
    .join(', ');
}

/** The schemes that a system has. The chosen one is listed in any case, so that it can be seen. */
export function schemeChoices(system?: System, chosen?: SchemeName): Choice<SchemeName>[] {
  return NAMES.filter(
    ({ value, scheme }) => value === chosen || !system || !schemeFault(scheme, system),
  ).map(({ value, label, group }) => ({ value, label, group }));
}

/** Leaves out what goes without saying, and an id that only abbreviates the old settings. */
function tidied(scheme: SchemeDocument, law: LawTraits): SchemeDocument {
  const isDefault = (key: 'form' | 'reconstruction'): boolean =>
    methodOf({ ...scheme, [key]: undefined }, law)[key] === scheme[key];
  const dropped = [
    ...(['form', 'reconstruction'] as const).filter(isDefault),
    ...(isOwnName(String(scheme.id)) ? [] : ['id']),
  ];
  return Object.fromEntries(
    Object.entries(scheme).filter(([key, value]) => value !== undefined && !dropped.includes(key)),
  );
}

/**
 * A scheme by its name, with the old one's cells, time stepping and so on. From one textbook flux
 * to the next, the reconstruction and the correction stay too. The recommended scheme drops the
 * time stepping, which was set to calm another.
 */
export function withName(old: SchemeDocument, name: SchemeName, law: LawTraits): SchemeDocument {
  const { flux, form } = NAMES.find(({ value }) => value === name)?.scheme ?? {};
  const keepsMethod = form === 'classical' && old.flux !== undefined;
  const isCorrected = keepsMethod && old.form === 'corrected' && law.hasEntropy;
  return tidied(
    {
      ...old,
      ...(!flux && { cfl: undefined, stepper: undefined }),
      flux,
      omega: flux && FLUXES[flux].takesOmega ? old.omega : undefined,
      form: isCorrected ? 'corrected' : form,
      reconstruction: keepsMethod ? old.reconstruction : undefined,
      dissipation: flux === 'custom' ? (old.dissipation ?? FORCE) : undefined,
    },
    law,
  );
}

/** The paper's form is first order. With a reconstruction it gives way to the corrected one. */
export function withMethod(
  old: SchemeDocument,
  change: Pick<SchemeDocument, 'form' | 'reconstruction'>,
  law: LawTraits,
): SchemeDocument {
  let { form, reconstruction } = { ...methodOf(old, law), ...change };
  if (form === 'paper' && change.form) reconstruction = 'none';
  else if (form === 'paper' && reconstruction !== 'none' && old.flux !== 'ec') form = 'corrected';
  return tidied({ ...old, form, reconstruction }, law);
}

/** Replaces a scheme, adds one after the last, or without `scheme` removes one. */
export function withScheme(
  document: CaseDocument,
  index: number,
  scheme?: SchemeDocument,
): CaseDocument {
  const replacement = scheme ? [scheme] : [];
  return { ...document, schemes: schemesOf(document).toSpliced(index, 1, ...replacement) };
}
