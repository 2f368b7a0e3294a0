import { InputError } from '../base/errors';
import { inField } from '../base/problems';
import { quote } from '../base/wording';
import { FLUXES, FLUX_NAMES } from '../schemes/fluxes';
import { isRecord, type CaseDocument, type SchemeDocument } from './document';
import { PRESETS } from './presets';
import { isOwnName } from './scheme-ids';

const LONGEST_PATH = 4;

function replaced(parent: unknown, [key, ...rest]: string[], value: unknown): unknown {
  const update = (old: unknown): unknown => (rest.length > 0 ? replaced(old, rest, value) : value);
  if (Array.isArray(parent)) {
    const index = /^\d+$/.test(key) ? Number(key) : Infinity;
    if (index > parent.length) {
      const message = `The list has no entry ${quote(key)}: its entries are numbered 0 to ${parent.length - 1}.`;
      throw new InputError({ message });
    }
    const child = update(parent[index]);
    return child === undefined ? parent.toSpliced(index, 1) : parent.toSpliced(index, 1, child);
  }
  if (parent !== undefined && !isRecord(parent)) {
    throw new InputError({ message: `A single value has no key ${quote(key)}.` });
  }
  const entries = new Map(Object.entries(parent ?? {}));
  const child = update(entries.get(key));
  if (child === undefined) entries.delete(key);
  else entries.set(key, child);
  return Object.fromEntries(entries);
}

function withoutBoundaryKind(document: CaseDocument, side: string): unknown {
  const isKind = typeof Reflect.get(Object(document.boundary), side) === 'string';
  return isKind ? replaced(document, ['boundary', side], undefined) : document;
}

/** The time settings that keep a preset's schemes from ringing give way to those that the user sets. */
function withoutPresetOverrides(document: CaseDocument, key: string): CaseDocument {
  const preset = PRESETS.find(({ title }) => title === document.name)?.document;
  if (!preset || !Array.isArray(document.schemes)) return document;
  const schemes = document.schemes.map((scheme) => {
    const own = preset.schemes.find(({ id }) => id !== undefined && id === scheme?.id);
    const isPresets = own && Reflect.get(own, key) === Reflect.get(scheme, key);
    return isPresets ? (replaced(scheme, [key], undefined) as SchemeDocument) : scheme;
  });
  return { ...document, schemes };
}

/** The document as a field's new value needs it. */
function preparedFor(document: CaseDocument, [section, key, inner]: string[]): unknown {
  // A case without schemes has the recommended one, and formulas replace a kind of boundary.
  if (section === 'schemes' && !document.schemes) return { ...document, schemes: [{}] };
  if (section === 'boundary' && inner) return withoutBoundaryKind(document, key);
  const isTimeSetting = section === 'time' && (key === 'cfl' || key === 'stepper');
  return isTimeSetting ? withoutPresetOverrides(document, key) : document;
}

/**
 * A copy of the document with one field changed, or removed if `value` is undefined. A scheme that
 * is given a flux loses the keys which that flux does not take. Whether the result is a sound case is for `parseCase`.
 */
export function setField(document: CaseDocument, path: string, value: unknown): CaseDocument {
  const keys = path.split('.');
  if (keys.includes('') || keys.length > LONGEST_PATH) {
    throw new InputError({ message: `${quote(path)} is not a field. Write it like grid.cells.` });
  }
  const whole = preparedFor(document, keys);
  const changed = inField(path, () => replaced(whole, keys, value)) as CaseDocument;
  const flux = /^schemes\.\d+\.flux$/.test(path) && FLUX_NAMES.find((name) => name === value);
  if (!flux) return changed;
  const lost = [!FLUXES[flux].takesOmega && 'omega', flux !== 'custom' && 'dissipation'];
  return lost.reduce(
    (soFar, key) => (key ? setField(soFar, `schemes.${keys[1]}.${key}`, undefined) : soFar),
    changed,
  );
}

/** A copy of the document in which a scheme has these keys, as a run's `remedy` gives them. */
export function withSchemeKeys(
  document: CaseDocument,
  index: number,
  keys: SchemeDocument,
): CaseDocument {
  // An id that only abbreviates the old settings would now mislead.
  const id = document.schemes?.[index]?.id;
  return Object.entries(id && !isOwnName(id) ? { ...keys, id: undefined } : keys).reduce(
    (soFar, [key, value]) => setField(soFar, `schemes.${index}.${key}`, value),
    document,
  );
}

/** What a value on the command line means: JSON where it is JSON, else text. `null` removes. */
function settingValue(text: string): unknown {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return text;
  }
}

/** Applies a setting such as `grid.cells=600`. */
export function applySetting(document: CaseDocument, setting: string): CaseDocument {
  const mark = setting.indexOf('=');
  if (mark < 0) {
    throw new InputError({
      message: `${quote(setting)} lacks a value. Write it like grid.cells=600.`,
    });
  }
  return setField(
    document,
    setting.slice(0, mark).trim(),
    settingValue(setting.slice(mark + 1).trim()),
  );
}
