import type { Problem } from '../base/errors';
import { plainFileName } from '../base/file-kinds';
import { quote } from '../base/wording';
import { FLUX_NAMES } from '../schemes/fluxes';
import { defaultForm, FORM_NAMES, type Method } from '../schemes/method';
import { OMEGA_RULES } from '../schemes/omega';
import { RECONSTRUCTION_NAMES } from '../schemes/reconstruction';
import { STEPPERS } from '../schemes/steppers';
import { MEAN_KINDS } from '../systems/physics';
import type { Scheme } from './case';

const LONGEST_STEM = 60;
export const RECOMMENDED_ID = 'recommended';

/** A user's text as the start of a file name that is plain on every system. */
export function fileStem(text: string): string {
  const plain = text.normalize('NFC').replace(/[^\p{L}\p{N}._-]+/gu, '_');
  const stem = [...plain].slice(0, LONGEST_STEM).join('');
  return plainFileName(stem.replace(/^[.-]+/, '_'));
}

/** The names that a scheme's files take on a disk that ignores letter case. */
function fileNames(id: string): string[] {
  const stem = fileStem(id).toLowerCase();
  return [`${stem}.csv`, `${stem}.history.csv`];
}

const SETTING_WORDS = new Set(
  [
    ...FLUX_NAMES,
    ...FORM_NAMES,
    ...RECONSTRUCTION_NAMES,
    ...OMEGA_RULES,
    ...MEAN_KINDS,
    ...Object.keys(STEPPERS),
    RECOMMENDED_ID,
  ].flatMap((name) => name.split('-')),
);

/** An id such as `hllx-0.925` only abbreviates the settings. Any other is the user's own name. */
export function isOwnName(id: string): boolean {
  return id.split(/[-_]/).some((word) => !SETTING_WORDS.has(word) && !/^[\d.]+e?$/.test(word));
}

/** As in `hllx-0.925` or `hll-corrected-mc`. It leaves out what is the default. */
function settingsId(method: Method): string {
  const { flux, omega, form, reconstruction } = method;
  const words = [
    flux.replace('omega', String(omega)),
    form !== defaultForm(method) && form,
    reconstruction !== 'none' && reconstruction,
  ];
  return words.filter(Boolean).join('-');
}

/** Names each scheme that has no id after its `stem`, or else its settings. */
export function withIds(
  schemes: readonly (Omit<Scheme, 'id'> & { id?: string; stem?: string })[],
): Scheme[] {
  const taken = new Set(schemes.flatMap(({ id }) => (id ? fileNames(id) : [])));
  const freshId = (base: string): string => {
    let id = base;
    for (let copy = 2; taken.has(fileNames(id)[0]); copy++) id = `${base}-${copy}`;
    taken.add(fileNames(id)[0]);
    return id;
  };
  return schemes.map(({ id, stem, ...scheme }) => ({
    id: id || freshId(stem ?? settingsId(scheme)),
    ...scheme,
  }));
}

export function idProblems(schemes: readonly Scheme[]): Problem[] {
  const owners = new Map([['exact.csv', 'the exact solution']]);
  return schemes.flatMap(({ id }, index) => {
    const field = `schemes.${index}.id`;
    if (schemes.findIndex((scheme) => scheme.id === id) < index) {
      return [{ field, message: `Another scheme is called ${quote(id)} already.` }];
    }
    const names = fileNames(id);
    const shared = names.find((name) => owners.has(name));
    if (shared) {
      const message = `Would share the file ${shared} with ${owners.get(shared)}. Choose another id.`;
      return [{ field, message }];
    }
    for (const name of names) owners.set(name, `the scheme ${quote(id)}`);
    return [];
  });
}
