import { InputError } from '../base/errors';
import { inField } from '../base/problems';
import { quote } from '../base/wording';
import { FLUXES, FLUX_NAMES } from '../schemes/fluxes';
import { isRecord, type CaseDocument, type SchemeDocument } from './document';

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

/**
 * A copy of the document with one field changed, or removed if `value` is undefined. A scheme that
 * is given a flux loses the keys which that flux does not take. Whether the result is a sound case is for `parseCase`.
 */
export function setField(document: CaseDocument, path: string, value: unknown): CaseDocument {
  const keys = path.split('.');
  if (keys.includes('') || keys.length > LONGEST_PATH) {
    throw new InputError({ message: `${quote(path)} is not a field. Write it like grid.cells.` });
  }
  // A case without schemes has the recommended one, and formulas replace a kind of boundary.
  const whole =
    keys[0] === 'schemes' && !document.schemes
      ? { ...document, schemes: [{}] }
      : keys[0] === 'boundary' && keys.length > 2
        ? withoutBoundaryKind(document, keys[1])
        : document;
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
  return Object.entries(keys).reduce(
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
