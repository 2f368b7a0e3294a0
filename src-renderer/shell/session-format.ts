import * as z from 'zod/mini';
import { InputError } from '../../src-solver/base/errors';
import type { CaseDocument } from '../../src-solver/case/document';
import { styleShape } from '../../src-solver/case/figure/schema';
import { readShape } from '../../src-solver/case/schema/shape';
import { THEMES } from '../../src-solver/service/desktop/platform';
import { PLOT_MODES } from '../views/solve/modes';

const SESSION_VERSION = 1;

const caseDocument = z.custom<CaseDocument>((value) => readShape(value).isDocument);
const numbers = z.pipe(
  z.array(z.number()),
  z.transform((values): Float64Array => Float64Array.from(values)),
);

const schema = z.object({
  document: caseDocument,
  /** The version of the document that is in `file`, or the preset that it started from. */
  saved: z.optional(caseDocument),
  file: z.optional(z.object({ name: z.string(), location: z.optional(z.string()) })),
  theme: z.enum(THEMES),
  view: z.optional(z.enum(['solve', 'dissipation'])),
  mode: z.enum(PLOT_MODES.map(({ value }) => value)),
  variables: z.array(z.string()),
  overlays: z.array(
    z.object({
      name: z.string(),
      style: z.optional(z.int().check(z.gte(0))),
      profile: z.object({ x: numbers, values: z.record(z.string(), numbers) }),
    }),
  ),
  /** The overlay is given by its index. */
  reference: z.union([z.enum(['exact', 'fine']), z.number()]),
  /** Whether they differ from those saved with the case's figure. */
  areTablesChanged: z.optional(z.boolean()),
  figure: z.optional(
    z.object({ style: z.partial(z.object(styleShape)), unit: z.enum(['mm', 'in']) }),
  ),
});

/** What the app shows again at its next start. */
export type Session = z.output<typeof schema>;

export function writeSession(session: Session): string {
  return JSON.stringify({ version: SESSION_VERSION, ...session }, (_, value: unknown) =>
    value instanceof Float64Array ? [...value] : value,
  );
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readSession(text: string): Session {
  const stored = parseOrNothing(text);
  const version = z.object({ version: z.number() }).safeParse(stored).data?.version;
  if (version !== undefined && version > SESSION_VERSION) {
    const message = `It has format version ${version}, which is newer than this Wavefan reads (${SESSION_VERSION}).`;
    throw new InputError({ message });
  }
  const session = version === SESSION_VERSION && schema.safeParse(stored).data;
  if (!session) throw new InputError({ message: 'What was stored is damaged.' });
  return session;
}
