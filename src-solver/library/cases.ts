import { InputError, type Problem } from '../base/errors';
import { collect, mapAll } from '../base/problems';
import { quote, suggest } from '../base/wording';
import type { Case, Scheme } from '../case/case';
import * as tables from '../case/continue';
import { type CaseDocument, isRecord, type SchemeDocument } from '../case/document';
import * as presets from '../case/presets';
import { parseCase as parseDocument } from '../case/schema';
import { withSchemesInFull } from '../case/schemes-in-full';
import * as fields from '../case/set';
import { caseWarnings as warningsOf } from '../case/warnings';
import { readCaseDocument } from '../readers/case-file';
import { FLUX_NAMES, FLUXES } from '../schemes/fluxes';
import { checkParameterIsUsed } from '../study/named-parameters';
import { checkNumber, checkProfile, checkText, type ProfileInput, refuse } from './arguments';

/** A checked case, a case as written, or the name of a preset. */
export type CaseInput = Case | CaseDocument | string;

export interface PresetEntry {
  name: string;
  title: string;
  group: string;
  /** Where the problem comes from. */
  source: string;
}

/** Cells enough to check a case's formulas, for a call that solves nothing. */
export const TRIED_CELLS = 100;

export const PRESET_NAMES: readonly string[] = presets.PRESETS.map(({ name }) => name);

function presetDocument(name: string): CaseDocument {
  const found = presets.findPreset(checkText('name', name));
  if (found) return structuredClone(found.document);
  const message = `There is no preset ${quote(name)}. ${suggest(name, PRESET_NAMES)}`;
  throw new InputError({ message });
}

/** A copy of a built-in case, as it would be written in a file. */
export function preset(name: string): CaseDocument {
  return withSchemesInFull(presetDocument(name));
}

/** The presets whose name, title, source, group or system has every word of the query. */
export function searchPresets(query = ''): PresetEntry[] {
  const found = presets.searchPresets(checkText('query', query));
  return found.map(({ name, title, group, source }) => ({ name, title, group, source }));
}

/** Reads a case file, a summary, a PNG or an Athena++ input. The notes say what was left out. */
export function readCase(
  contents: string | Uint8Array | ArrayBuffer,
  fileName = 'case',
): { document: CaseDocument; notes: string[] } {
  const isBytes = contents instanceof Uint8Array || contents instanceof ArrayBuffer;
  if (!isBytes && typeof contents !== 'string') refuse('contents', 'Must be text or bytes.');
  const bytes = isBytes ? new Uint8Array(contents) : new TextEncoder().encode(contents);
  const { document, notes, origin } = readCaseDocument(bytes, checkText('fileName', fileName));
  return { document: origin === 'athena' ? withSchemesInFull(document) : document, notes };
}

/** Checks a case, evaluates its numbers and fills in its defaults, or throws an InputError. */
export function parseCase(document: unknown): Case {
  return parseDocument(typeof document === 'string' ? presetDocument(document) : document);
}

export function documentOf(input: CaseInput): CaseDocument {
  if (typeof input === 'string') return presetDocument(input);
  if (isRecord(input)) return input as CaseDocument;
  return refuse('case', 'Must be a case, as an object, or the name of a preset.');
}

/** Whether it stems from a checked case, whose schemes a program may copy and change. */
const isCopied = (scheme: unknown): scheme is Scheme =>
  isRecord(scheme) && ['id', 'flux', 'mean', 'safeguard'].every((key) => key in scheme);

/** What a copy has kept of its original and cannot use, now that it has another flux. */
function withoutLeftovers(scheme: Scheme): SchemeDocument {
  const flux = FLUX_NAMES.find((name) => name === scheme.flux);
  return flux && !FLUXES[flux].takesOmega ? { ...scheme, omega: undefined } : scheme;
}

/** The case with just this scheme. Its problems are named after `field`. */
export function withOneScheme(document: CaseDocument, scheme: SchemeDocument, field: string): Case {
  const schemes = [isCopied(scheme) ? withoutLeftovers(scheme) : scheme];
  const problems: Problem[] = [];
  const checked = collect(problems, () => parseDocument({ ...document, schemes }));
  if (checked) return checked;
  throw new InputError(
    ...problems.map((problem) => ({
      ...problem,
      field: problem.field?.replace(/^schemes\.0/, field),
    })),
  );
}

/** Copied schemes are checked one by one: unlike those of a file, they may share an id. */
export function caseOf(input: CaseInput, mostCells = Infinity): Case {
  const document = documentOf(input);
  const { schemes } = document;
  if (!Array.isArray(schemes) || !schemes.every(isCopied)) {
    return parseDocument(document, undefined, mostCells);
  }
  const whole = collect([], () => parseDocument(document, undefined, mostCells));
  if (whole) return whole;
  const problem = parseDocument({ ...document, schemes: undefined }, undefined, mostCells);
  const alone = mapAll(schemes, (scheme, i) => withOneScheme(document, scheme, `schemes.${i}`));
  return { ...problem, schemes: alone.flatMap((checked) => checked.schemes) };
}

/** Choices that are allowed but unwise. */
export function caseWarnings(problem: CaseInput): Problem[] {
  return warningsOf(caseOf(problem));
}

/** A copy with one field changed, or removed if `value` is undefined. Paths are those of `--set`. */
export function setField(document: CaseInput, path: string, value: unknown): CaseDocument {
  const written = documentOf(document);
  const [section, name] = checkText('path', path).split('.');
  // In a checked case the formulas hold the parameters' values already.
  const isChange = section === 'parameters' && written.parameters?.[name] !== undefined;
  if (isChange && value !== undefined) checkParameterIsUsed(written, path);
  return fields.setField(written, path, value);
}

/** A copy in which a scheme has these keys, as a run's `remedy` gives them. */
export function withSchemeKeys(
  document: CaseInput,
  index: number,
  keys: SchemeDocument,
): CaseDocument {
  const written = documentOf(document);
  checkNumber('index', index, 0, (written.schemes?.length ?? 1) - 1);
  if (!Number.isInteger(index)) refuse('index', 'Must be a whole number.');
  if (!isRecord(keys)) refuse('keys', 'Must be an object, such as the keys of a remedy.');
  return fields.withSchemeKeys(written, index, keys);
}

/** A copy with a profile as its initial data, and without its `exact`. */
export function withInitialTable(document: CaseInput, profile: ProfileInput): CaseDocument {
  return tables.withInitialTable(documentOf(document), checkProfile('profile', profile));
}

/** A copy that goes on from a solution at `time`: its clock starts at 0, and formulas of t go on. */
export function continueFrom(
  document: CaseInput,
  profile: ProfileInput,
  time: number,
): CaseDocument {
  const [start, state] = [checkNumber('time', time, 0), checkProfile('profile', profile)];
  const written = documentOf(document);
  caseOf(written, TRIED_CELLS);
  return tables.continueFrom(written, state, start);
}
