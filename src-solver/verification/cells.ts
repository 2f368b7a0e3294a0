import type { GridSpec } from '../case/case';
import { buildGrid, gridExtent, type Grid } from '../case/grid';

/* A table gives positions. These are the cells that they stand for. */

export type Cells = Pick<Grid, 'faces' | 'widths'>;

/** As a share of a cell's width. Tables print their positions with few digits. */
const ROUNDING = 0.05;
/** Mesh refinement changes the width by a factor of 2 or 4 from one cell to the next. */
const GREATEST_GRADING = 5;

const between = (faces: Float64Array): Cells => ({
  faces,
  widths: faces.subarray(1).map((face, i) => face - faces[i]),
});

function caseCells(x: Float64Array, spec: GridSpec): Cells | undefined {
  const grid = buildGrid(spec, x.length);
  const fits = x.every((at, i) => Math.abs(at - grid.centres[i]) <= ROUNDING * grid.widths[i]);
  return fits ? grid : undefined;
}

/** The cells that fill the domain and have these centres, if there are such. */
function centredCells(x: Float64Array, xmin: number, xmax: number): Cells | undefined {
  const faces = new Float64Array(x.length + 1).fill(xmin);
  x.forEach((centre, i) => (faces[i + 1] = 2 * centre - faces[i]));
  const miss = Math.abs(faces[x.length] - xmax);
  const { widths } = between(faces.fill(xmax, x.length));
  const isGraded = widths.every(
    (width, i) =>
      width > 0 && !(Math.abs(Math.log(width / widths[i - 1])) > Math.log(GREATEST_GRADING)),
  );
  return isGraded && miss <= ROUNDING * widths[x.length - 1] ? { faces, widths } : undefined;
}

/** Cells that meet half way between the positions, and stop at the boundaries. */
function halfwayCells(x: Float64Array, xmin: number, xmax: number): Cells {
  const last = x.length - 1;
  const faces = new Float64Array(x.length + 1).map((_, i) => (x[i - 1] + x[i]) / 2);
  const [before, after] =
    last > 0 ? [2 * x[0] - faces[1], 2 * x[last] - faces[last]] : [xmin, xmax];
  faces[0] = x[0] < xmin ? before : Math.max(before, xmin);
  faces[x.length] = x[last] > xmax ? after : Math.min(after, xmax);
  return between(faces);
}

/** For rising positions: cell centres on any mesh, or else nodes. */
export function cellsAround(x: Float64Array, spec: GridSpec): Cells {
  const [xmin, xmax] = gridExtent(spec);
  return caseCells(x, spec) ?? centredCells(x, xmin, xmax) ?? halfwayCells(x, xmin, xmax);
}
