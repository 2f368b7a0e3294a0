import { collect } from '../../../../src-solver/base/problems';
import type {
  CaseDocument,
  GridDocument,
  SchemeDocument,
} from '../../../../src-solver/case/document';
import { buildGrid } from '../../../../src-solver/case/grid';
import { parseCase } from '../../../../src-solver/case/schema';
import { setField } from '../../../../src-solver/case/set';
import { isOwnName } from '../../../../src-solver/plots/scheme-look';
import { PAPER_FLUXES } from '../../../../src-solver/schemes/fluxes';

export type Spacing = 'uniform' | 'map' | 'faces';

/** More faces than this are not worth reading or typing. */
export const MOST_TYPED_FACES = 2001;

/** Hides the round-off of a computed position. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** The same domain and number of cells, given in another way. */
export function withSpacing(document: CaseDocument, spacing: Spacing): CaseDocument {
  const old = document.grid;
  const { xmin, xmax, cells } =
    'faces' in old
      ? { xmin: old.faces[0] ?? 0, xmax: old.faces.at(-1) ?? 1, cells: old.faces.length - 1 }
      : old;
  let grid: GridDocument = { xmin, xmax, cells };
  if (spacing === 'map') grid = { ...grid, map: 's + 0.1*sin(2*pi*s)' };
  if (spacing === 'faces') {
    const checked = collect([], () => parseCase(document).grid);
    const listed = checked && 'cells' in checked && Math.min(checked.cells, MOST_TYPED_FACES - 1);
    grid = { faces: listed ? Array.from(buildGrid(checked, listed).faces, tidy) : [xmin, xmax] };
  }
  return { ...document, grid };
}

/** An id that only abbreviates the old settings is dropped, so that it follows the new ones. */
export function withSchemeSetting(
  document: CaseDocument,
  index: number,
  key: 'flux' | 'omega',
  value: unknown,
): CaseDocument {
  const changed = setField(document, `schemes.${index}.${key}`, value);
  const { id } = document.schemes[index];
  return id && !isOwnName(String(id))
    ? setField(changed, `schemes.${index}.id`, undefined)
    : changed;
}

const SUGGESTIONS: readonly SchemeDocument[] = [
  { flux: 'hllx-omega', omega: 'limiter' },
  ...PAPER_FLUXES.filter((flux) => flux.startsWith('hll') || flux === 'llf').map((flux) => ({
    flux,
  })),
];

/** Adds a scheme that every system has and that the case, if possible, has not. */
export function withNewScheme(document: CaseDocument): CaseDocument {
  const { schemes } = document;
  const isNew = ({ flux, omega }: SchemeDocument): boolean =>
    !schemes.some((scheme) => scheme.flux === flux && (!omega || scheme.omega === omega));
  return { ...document, schemes: [...schemes, SUGGESTIONS.find(isNew) ?? { flux: 'hllx-omega' }] };
}
