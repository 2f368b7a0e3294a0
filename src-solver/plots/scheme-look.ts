import { typesetNumber } from '../base/format';
import type { Scheme } from '../case/case';
import { isOwnName, RECOMMENDED_ID } from '../case/scheme-ids';
import { PAPER_FLUXES, type FluxName } from '../schemes/fluxes';
import { hasNegativeDissipation } from '../schemes/own-flux';
import { CAUTIOUS, fluxTitle, RECOMMENDED } from '../schemes/method';
import { RECONSTRUCTIONS } from '../schemes/reconstruction';
import { STEPPERS } from '../schemes/steppers';

/** What a scheme is called and how it is drawn, in every plot and table. */
export interface SchemeLook {
  name: string;
  style: number;
}

/** The fluxes that are compared most often get the styles that differ most. */
const FAVOURITES: readonly FluxName[] = ['hllx-omega', 'roe', 'hll-omega', 'hll', 'llf', 'lw'];
const BY_STYLE = [...new Set([...FAVOURITES, ...PAPER_FLUXES])];
/** The colours repeat after eight styles. These keep clear of those of the first three favourites. */
const FURTHER_STYLES: Partial<Record<FluxName, number>> = { hllc: 11, hlld: 12, custom: 13 };
/** Long purple dashes. Beside another HLLXω, the recommended scheme would be left with faint dots. */
const RECOMMENDED_STYLE = 54;

export const fluxStyle = (flux: FluxName): number => FURTHER_STYLES[flux] ?? BY_STYLE.indexOf(flux);

/** The recommended scheme, also as it is for a law without an entropy or with an inflection. */
function isRecommended({ id, flux, omega, form, reconstruction }: Scheme): boolean {
  const has = (keys: Partial<Scheme>): boolean =>
    omega === keys.omega && reconstruction === keys.reconstruction;
  if (flux !== RECOMMENDED.flux) return false;
  if (id.startsWith(RECOMMENDED_ID)) return has(RECOMMENDED) || has(CAUTIOUS);
  return has(RECOMMENDED) && form === RECOMMENDED.form;
}

function describe(scheme: Scheme): string {
  const { flux, omega, form, reconstruction, dissipation, mean, stepper, cfl, cells } = scheme;
  const usesOmega = dissipation?.some((formula) => formula.includes('omega')) ?? true;
  const method = [
    form === 'paper' && hasNegativeDissipation(scheme)
      ? 'Custom, paper’s form'
      : fluxTitle(flux, form),
    usesOmega && (typeof omega === 'number' ? `ω = ${typesetNumber(omega)}` : omega),
    reconstruction !== 'none' && RECONSTRUCTIONS[reconstruction].title,
  ];
  const usualStepper = reconstruction === 'weno5' ? 'ssprk3' : undefined;
  const settings = [
    mean === 'log' && 'log mean',
    stepper && stepper !== usualStepper && STEPPERS[stepper].title,
    cfl && `CFL ${typesetNumber(cfl)}`,
    cells && `${cells} cells`,
  ];
  return [
    ...(isRecommended(scheme) ? ['Recommended', form === 'classical' && 'classical'] : method),
    ...settings,
  ]
    .filter(Boolean)
    .join(', ');
}

/**
 * In the order of `schemes`. Each takes the style of its flux unless an earlier one has, so that
 * adding a scheme changes no other's.
 */
export function schemeLooks(schemes: readonly Scheme[]): SchemeLook[] {
  const names = schemes.map((scheme) => (isOwnName(scheme.id) ? scheme.id : describe(scheme)));
  const taken: number[] = [];
  return schemes.map((scheme, i) => {
    const { id, flux } = scheme;
    const wanted = [fluxStyle(flux), ...(isRecommended(scheme) ? [RECOMMENDED_STYLE] : [])];
    const style = wanted.find((own) => !taken.includes(own)) ?? freeStyles(taken, 1)[0];
    taken.push(style);
    const isUnique = names.indexOf(names[i]) === names.lastIndexOf(names[i]);
    return { name: isUnique ? names[i] : `${names[i]} (${id})`, style };
  });
}

/** The first `count` styles that are not taken. */
export function freeStyles(taken: readonly number[], count: number): number[] {
  return Array.from({ length: taken.length + count }, (_, style) => style)
    .filter((style) => !taken.includes(style))
    .slice(0, count);
}
