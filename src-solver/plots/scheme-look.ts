import { typesetNumber } from '../base/format';
import type { Scheme } from '../case/case';
import { FLUXES, FLUX_NAMES, type FluxName } from '../schemes/fluxes';
import { OMEGA_RULES } from '../schemes/omega';
import { STEPPERS } from '../schemes/steppers';
import { MEAN_KINDS } from '../systems/physics';

/** What a scheme is called and how it is drawn, in every plot and table. */
export interface SchemeLook {
  name: string;
  style: number;
}

/** The fluxes that are compared most often get the styles that differ most. */
const FAVOURITES: readonly FluxName[] = ['hllx-omega', 'roe', 'hll-omega', 'hll', 'llf', 'lw'];
const BY_STYLE = [...new Set([...FAVOURITES, ...FLUX_NAMES])];

export const fluxStyle = (flux: FluxName): number => BY_STYLE.indexOf(flux);

const SETTING_WORDS = new Set([
  ...FLUX_NAMES.flatMap((flux) => flux.split('-')),
  ...OMEGA_RULES,
  ...MEAN_KINDS,
  ...Object.keys(STEPPERS),
]);

/** An id such as `hllx-0.925` only abbreviates the settings. Any other is the user's own name. */
export function isOwnName(id: string): boolean {
  return id.split(/[-_]/).some((word) => !SETTING_WORDS.has(word) && !/^[\d.]+e?$/.test(word));
}

function describe({ flux, omega, mean, stepper, cfl, cells }: Scheme): string {
  const settings = [
    typeof omega === 'number' ? `ω = ${typesetNumber(omega)}` : omega,
    mean === 'log' && 'log mean',
    stepper && STEPPERS[stepper].title,
    cfl && `CFL ${typesetNumber(cfl)}`,
    cells && `${cells} cells`,
  ];
  return [FLUXES[flux].title, ...settings].filter(Boolean).join(', ');
}

/** In the order of `schemes`. The first scheme of each flux has that flux's own style. */
export function schemeLooks(schemes: readonly Scheme[]): SchemeLook[] {
  const names = schemes.map((scheme) => (isOwnName(scheme.id) ? scheme.id : describe(scheme)));
  const repeats = schemes.map(({ flux }, i) => schemes.findIndex((s) => s.flux === flux) < i);
  const taken = schemes.map(({ flux }) => fluxStyle(flux));
  const spare = freeStyles(taken, schemes.length);
  return schemes.map(({ id }, i) => ({
    name:
      names.indexOf(names[i]) === names.lastIndexOf(names[i]) ? names[i] : `${names[i]} (${id})`,
    style: repeats[i] ? spare[repeats.slice(0, i).filter(Boolean).length] : taken[i],
  }));
}

/** The first `count` styles that are not taken. */
export function freeStyles(taken: readonly number[], count: number): number[] {
  return Array.from({ length: taken.length + count }, (_, style) => style)
    .filter((style) => !taken.includes(style))
    .slice(0, count);
}
