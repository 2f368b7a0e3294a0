import { InputError } from '../base/errors';
import { least } from '../base/extremes';
import { inField } from '../base/problems';
import { formatBriefly } from '../base/wording';
import { compileFormula } from '../formula';
import type { Case, GridSpec } from './case';

export interface Grid {
  faces: Float64Array;
  centres: Float64Array;
  widths: Float64Array;
  uniform: boolean;
}

/** How far a map's ends may miss 0 and 1, for constants typed with few digits. */
const MAP_TOLERANCE = 1e-6;

export function cellCount(spec: GridSpec): number {
  return 'faces' in spec ? spec.faces.length - 1 : spec.cells;
}

/** The most cells among the case's grid and the schemes that set their own. */
export function finestCells({ grid, schemes }: Case): number {
  return Math.max(cellCount(grid), ...schemes.flatMap(({ cells }) => cells ?? []));
}

export function gridExtent(spec: GridSpec): [xmin: number, xmax: number] {
  return 'faces' in spec ? [spec.faces[0], spec.faces[cellCount(spec)]] : [spec.xmin, spec.xmax];
}

function tabulate(length: number, value: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = value(index);
  return values;
}

function mappedFaces(map: string, xmin: number, xmax: number, cells: number): Float64Array {
  const fraction = inField('grid.map', () => compileFormula(map, ['s']));
  const refuse = (fault: string): InputError =>
    new InputError({ field: 'grid.map', message: `Must rise from 0 to 1, but ${fault}.` });
  const [first, last] = [0, 1].map((s) => {
    const value = fraction([s]);
    if (Math.abs(value - s) <= MAP_TOLERANCE) return value;
    throw refuse(`is ${formatBriefly(value)} at s = ${s}`);
  });
  const scale = (xmax - xmin) / (last - first);
  const faces = tabulate(cells + 1, (i) => xmin + scale * (fraction([i / cells]) - first));
  faces[cells] = xmax;
  const fall = faces.findIndex((face, i) => i > 0 && !(face > faces[i - 1]));
  if (fall > 0) throw refuse(`does not rise at s = ${formatBriefly(fall / cells)}`);
  return faces;
}

/** Keeps the grading of the listed faces, and the faces themselves in a whole refinement. */
function resampledFaces(faces: readonly number[], cells: number): Float64Array {
  return tabulate(cells + 1, (i) => {
    const position = (i * (faces.length - 1)) / cells;
    const below = Math.floor(position);
    const fraction = position - below;
    return fraction > 0
      ? faces[below] + fraction * (faces[below + 1] - faces[below])
      : faces[below];
  });
}

function gridBetween(faces: Float64Array): Grid {
  const cells = faces.length - 1;
  const widths = tabulate(cells, (i) => faces[i + 1] - faces[i]);
  const centres = tabulate(cells, (i) => faces[i] + widths[i] / 2);
  return { faces, centres, widths, uniform: false };
}

/** The grid of a case, or the same grid with another number of cells. */
export function buildGrid(spec: GridSpec, cells = cellCount(spec)): Grid {
  if ('faces' in spec) return gridBetween(resampledFaces(spec.faces, cells));
  const { xmin, xmax, map } = spec;
  if (map !== undefined) return gridBetween(mappedFaces(map, xmin, xmax, cells));
  const width = (xmax - xmin) / cells;
  let faces: Float64Array | undefined;
  return {
    // Most runs never ask for them.
    get faces() {
      return (faces ??= tabulate(cells + 1, (i) => (i < cells ? xmin + i * width : xmax)));
    },
    centres: tabulate(cells, (i) => xmin + (i + 0.5) * width),
    widths: new Float64Array(cells).fill(width),
    uniform: true,
  };
}

/** How many times narrower than their mean the narrowest of so many cells is. It sets the step. */
export function gridStretch(spec: GridSpec, cells: number): number {
  if (!('faces' in spec) && spec.map === undefined) return 1;
  const [xmin, xmax] = gridExtent(spec);
  return (xmax - xmin) / cells / least(buildGrid(spec, cells).widths);
}
