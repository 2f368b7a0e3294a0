import { collect } from '../../../../src-solver/base/problems';
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import type {
  BoundaryDocument,
  CaseDocument,
  GridDocument,
} from '../../../../src-solver/case/document';
import { buildGrid } from '../../../../src-solver/case/grid';
import { parseCase } from '../../../../src-solver/case/schema';
import { readShape } from '../../../../src-solver/case/schema/shape';
import { setField } from '../../../../src-solver/case/set';
import { schemesOf } from '../../../../src-solver/case/switch';
import { isOwnName } from '../../../../src-solver/case/scheme-ids';
import type { Side } from '../../../../src-solver/systems/boundaries';
import { valueAt } from './written';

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

/** What the case does without, once its last formula is gone. */
const OPTIONAL_SECTIONS = ['source', 'exact'] as const;

/**
 * Sets a field, and clears what that leaves behind: an empty section, or an id that only
 * abbreviates a scheme's old settings.
 */
export function withField(document: CaseDocument, path: string, value: unknown): CaseDocument {
  const changed = setField(document, path, value);
  const section = OPTIONAL_SECTIONS.find((name) => path.startsWith(`${name}.`));
  if (section && Object.keys(changed[section] ?? {}).length === 0) {
    return setField(changed, section, undefined);
  }
  const scheme = /^(schemes\.\d+)\.(flux|omega|form|reconstruction)$/.exec(path)?.[1];
  const id = scheme && valueAt(changed, `${scheme}.id`);
  return id && !isOwnName(String(id)) ? setField(changed, `${scheme}.id`, undefined) : changed;
}

export const boundaryOf = ({ boundary }: CaseDocument, side: Side): BoundaryDocument =>
  boundary?.[side] ?? DEFAULTS.boundary;

/** The boundaries are periodic together or not at all. */
export function withBoundary(
  document: CaseDocument,
  side: Side,
  condition: BoundaryDocument,
): CaseDocument {
  const both = { left: boundaryOf(document, 'left'), right: boundaryOf(document, 'right') };
  const movesBoth = [condition, both.left, both.right].includes('periodic');
  const kind = typeof condition === 'string' ? condition : DEFAULTS.boundary;
  const others = movesBoth ? { left: kind, right: kind } : both;
  return { ...document, boundary: { ...others, [side]: condition } };
}

/** The formula of each cross-section that has a name. */
export const AREAS = { planar: undefined, cylindrical: 'x', spherical: 'x^2' } as const;

export type Geometry = keyof typeof AREAS | 'formula';

export function geometryOf({ system: { area } }: CaseDocument): Geometry {
  if (area === undefined) return 'planar';
  const formula = String(area).replace(/\s/g, '');
  return (
    (['cylindrical', 'spherical'] as const).find((name) => AREAS[name] === formula) ?? 'formula'
  );
}

/**
 * The case in another cross-section, to which `exact` does not apply. A radial one has a wall at
 * its centre and cannot be periodic, and WENO5 works in none.
 */
export function withGeometry(document: CaseDocument, geometry: Geometry): CaseDocument {
  const area = geometry === 'formula' ? '1' : AREAS[geometry];
  const changed = setField(setField(document, 'system.area', area), 'exact', undefined);
  if (geometry === 'planar') return changed;
  const schemes = schemesOf(changed).map((scheme) =>
    scheme.reconstruction === 'weno5' ? { ...scheme, reconstruction: 'mc' as const } : scheme,
  );
  if (geometry === 'formula') return { ...changed, schemes };
  const isPeriodic = boundaryOf(changed, 'left') === 'periodic';
  const open = { ...(isPeriodic ? withBoundary(changed, 'left', 'outflow') : changed), schemes };
  return startsAtZero(document) ? withBoundary(open, 'left', 'wall') : open;
}

/** The left boundary may be written as a formula, and the rest of the case may be at fault. */
function startsAtZero(document: CaseDocument): boolean {
  const { grid } = readShape(document).sound?.checked ?? document;
  return Number('faces' in grid ? grid.faces[0] : grid.xmin) === 0;
}
