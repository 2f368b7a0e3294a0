import { applyEdits, modify, stripComments, type JSONPath } from 'jsonc-parser';
import { collect } from '../base/problems';
import { isRecord } from './document';
import { parseJson } from './json';

const FORMATTING = { formattingOptions: { insertSpaces: true, tabSize: 2 } };

function changes(path: JSONPath, old: unknown, next: unknown): [JSONPath, unknown][] {
  if (isRecord(old) && isRecord(next)) {
    const keys = Object.keys({ ...old, ...next });
    return keys.flatMap((key) => changes([...path, key], old[key], next[key]));
  }
  if (JSON.stringify(old) === JSON.stringify(next)) return [];
  // Lists of numbers may be long, and each edit reads the whole text.
  if (
    Array.isArray(old) &&
    Array.isArray(next) &&
    next.length >= old.length &&
    next.every(isRecord)
  ) {
    return next.flatMap((item, index) => changes([...path, index], old[index], item));
  }
  return [[path, next]];
}

/** The JSON `text`, written as edits to the `oldText` that it replaces if that has comments. */
export function keepComments(oldText: string, text: string): string {
  if (stripComments(oldText) === oldText) return text;
  const old = collect([], () => parseJson(oldText).value);
  if (!isRecord(old)) return text;
  const next: unknown = JSON.parse(text);
  const edited = changes([], old, next).reduce(
    (soFar, [path, value]) => applyEdits(soFar, modify(soFar, path, value, FORMATTING)),
    oldText,
  );
  // An edit beside a trailing comma can go wrong, and the values matter more than the comments.
  const reread = collect([], () => parseJson(edited).value);
  return changes([], reread, next).length === 0 ? edited : text;
}
