import { z } from 'zod';
import { InputError } from '../base/errors';
import { type CaseDocument, isRecord } from '../case/document';
import type { Plan, StudySpec } from './plan';
import { NAMED_REFERENCES } from './reference-choice';

export const MANIFEST_FILE = 'study.json';

const FORMAT = 'wavefan-study';
/** Version 1 differs only in that its fine-grid reference is a run of the limiter. */
const VERSION = 2;

const stampSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const column = z.array(z.number());
const tableSchema = z.object({ name: z.string(), x: column, values: z.record(z.string(), column) });
const specSchema = z.object({
  axes: z.array(
    z.object({
      name: z.string(),
      values: z.array(z.union([z.number(), z.string(), z.boolean()])).min(1),
    }),
  ),
  reference: z.union([z.enum(NAMED_REFERENCES), tableSchema]),
  // The plan shows it to the case schema.
  case: z.custom<CaseDocument>(isRecord),
});

/** Undefined where the text is no JSON. An editor may have put a byte-order mark in front. */
export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}

export function writeManifest({ axes, reference, fineScheme, case: written }: StudySpec): string {
  // The look of a case's figure is no part of a study.
  const document = { ...written, figure: undefined };
  const version = fineScheme === 'limiter' ? 1 : VERSION;
  const manifest = { format: FORMAT, version, case: document, axes, reference };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

export function readManifest(text: string, folder: string): StudySpec {
  const refusal = (cause: string): InputError =>
    new InputError({ message: `The ${MANIFEST_FILE} in ${folder} ${cause}.` });
  const manifest = tryJson(text);
  if (manifest === undefined) throw refusal('is damaged: it is not JSON in UTF-8');
  const stamp = stampSchema.safeParse(manifest);
  if (!stamp.success) throw refusal('is not that of a Wavefan study');
  if (stamp.data.version > VERSION) {
    throw refusal(`has the newer format ${stamp.data.version}; update Wavefan to open it`);
  }
  const spec = specSchema.safeParse(manifest);
  if (!spec.success) throw refusal(`is damaged at "${spec.error.issues[0].path.join('.')}"`);
  return stamp.data.version === 1 ? { ...spec.data, fineScheme: 'limiter' } : spec.data;
}

/** JSON in which the order of keys makes no difference. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isRecord(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** Ties a journal to its manifest: FNV-1a of all that is written there but the case's name. */
export function fingerprint(spec: StudySpec): string {
  const parts = [spec.axes, spec.reference, { ...spec.case, name: '', figure: undefined }];
  const text = canonical(spec.fineScheme === 'limiter' ? parts : [...parts, VERSION]);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** The path of the first field in which two values differ. */
export function differingField(a: unknown, b: unknown, path: string[] = []): string | undefined {
  if (Array.isArray(a) && Array.isArray(b)) return differingField({ ...a }, { ...b }, path);
  if (!isRecord(a) || !isRecord(b)) return a === b ? undefined : path.join('.');
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const field = differingField(a[key], b[key], [...path, key]);
    if (field) return field;
  }
  return undefined;
}

/** How `found` differs from `wanted`, if it does. The name and spelling of a case do not count. */
export function describeDifference(found: Plan, wanted: Plan): string | undefined {
  const varied = ({ axes }: Plan): string => axes.map(({ name }) => name).join(' and ');
  if (varied(found) !== varied(wanted)) return `it varies ${varied(found)}, not ${varied(wanted)}`;
  const axis = found.axes.find((own, i) => differingField(own, wanted.axes[i]));
  if (axis) return `it has other values of ${axis.name}`;
  const [had, asked] = [found, wanted].map(({ spec }) => spec.reference);
  if (canonical(had) !== canonical(asked)) {
    return `it has another reference, ${typeof had === 'string' ? had : `a copy of ${had.name}`}`;
  }
  const field = differingField({ ...found.case, name: '' }, { ...wanted.case, name: '' });
  if (field) return `its case differs in ${field}`;
  // Formulas that agree at a parameter's own value may not at the values that it is varied over.
  if (!found.axes.some(({ name }) => name.startsWith('parameters.'))) return undefined;
  const lasts = [found, wanted].map((plan) => ({ ...plan.caseOf(plan.problems - 1), name: '' }));
  const formula = differingField(lasts[0], lasts[1]);
  return formula && `its case differs in ${formula}`;
}
