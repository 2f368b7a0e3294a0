// What the bundlers leave to be done.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './tools.js';

/** The serif font's licence must go with it, and its file has a name that Vite does not look for. */
export function addFontLicence(folder) {
  const licence = readFileSync(join(ROOT, 'node_modules', 'computer-modern', 'OFL.txt'), 'utf8');
  const notices = join(ROOT, 'out', folder, 'THIRD-PARTY-LICENSES.md');
  appendFileSync(notices, `\n## CMU Serif, from computer-modern (OFL-1.1)\n\n${licence}`);
}

const CASE_DOCUMENT = `export interface CaseDocument extends AnyCaseDocument {
	initial: Exclude<InitialDocument, { table: InitialTable }> | { table: InitialTable; formulas: never };
	boundary?: Partial<Boundaries>;
	schemes: (SchemeDocument & { flux: FluxName })[];
}
/** A case as it may be written, also with \`{}\` as a scheme, a driven boundary or an initial table. */`;

/**
 * Where the solver's own types would break a program that was written for version 0.1. The library
 * fills in a scheme's missing keys, and the others differ only for cases that such a program lacks.
 */
const COMPATIBLE_TYPES = [
  [
    /interface Scheme extends Method/,
    'interface Scheme extends Omit<Method, "form" | "reconstruction">, Partial<Pick<Method, "form" | "reconstruction">>',
  ],
  [/\bentropyChange\?: number/, 'entropyChange: number'],
  // A test for `formulas` then still tells Riemann data from the rest.
  [/(interface Case \{[^]*?)table: InitialTable;/, '$&\n\t\tformulas: never;'],
  [/type Boundaries = Record<Side, Boundary>/, 'type Boundaries = Record<Side, BoundaryKind>'],
  // What the library returns has the fields of version 0.1. What it takes may have any.
  [/export interface CaseDocument \{/, `${CASE_DOCUMENT}\nexport interface AnyCaseDocument {`],
  [/(type CaseInput = Case \| )CaseDocument/, '$1AnyCaseDocument'],
];

export function keepTypesCompatible() {
  const path = join(ROOT, 'out', 'types', 'index.d.ts');
  const declarations = COMPATIBLE_TYPES.reduce(
    (text, [own, published]) => {
      if (own.test(text)) return text.replace(own, published);
      throw new Error(`The declarations no longer match ${own}. Update build/finish.js.`);
    },
    readFileSync(path, 'utf8'),
  );
  writeFileSync(path, declarations);
}
