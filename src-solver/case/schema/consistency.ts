import type { Problem } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { formatBriefly, formatCount } from '../../base/wording';
import { SIDES } from '../../systems/boundaries';
import type { System } from '../../systems/system';
import type { Case } from '../case';
import { finestCells, gridExtent } from '../grid';
import { idProblems } from '../scheme-ids';
import { schemeProblems } from '../schemes';

export function extentProblems(checked: Case): Problem[] {
  const [xmin, xmax] = gridExtent(checked.grid);
  const field = 'faces' in checked.grid ? 'grid.faces' : 'grid.xmax';
  if (xmax <= xmin) return [{ field, message: `Must be above xmin, which is ${xmin}.` }];
  if (xmax - xmin === Infinity) return [{ field, message: 'The domain is too long to be stored.' }];
  const width = (xmax - xmin) / finestCells(checked);
  const reach = Math.max(-xmin, xmax);
  if (reach + width / 4 > reach) return [];
  const message =
    'The cells are too narrow to tell apart this far from 0. Shift the domain towards 0.';
  return [{ field, message }];
}

function boundaryProblems({ boundary, system: { type } }: Case, system: System): Problem[] {
  return SIDES.flatMap((side) => {
    const field = `boundary.${side}`;
    const other = side === 'left' ? 'right' : 'left';
    if (boundary[side] !== 'periodic' && boundary[other] === 'periodic') {
      return [{ field, message: `Must be periodic too, because the ${other} end is.` }];
    }
    if (boundary[side] !== 'wall' || system.mirror) return [];
    const message =
      type === 'custom'
        ? 'A wall needs system.reflected, the variables that change sign in a mirror.'
        : `The ${type} system has no wall, because it is not its own mirror image. Use outflow.`;
    return [{ field, message }];
  });
}

function outputProblems(checked: Case): Problem[] {
  const { end, outputs = [] } = checked.time;
  const late = outputs.find((time) => time > end);
  const messages = [
    late !== undefined && `${formatBriefly(late)} is after the end time, ${formatBriefly(end)}.`,
    outputs.length * finestCells(checked) > LIMITS.outputCells &&
      `The times and the cells multiply to more than the limit of ${formatCount(LIMITS.outputCells)}. Keep fewer times.`,
  ];
  return messages.flatMap((message) => (message ? [{ field: 'time.outputs', message }] : []));
}

function sourceProblems({ source = {} }: Case): Problem[] {
  if (Object.keys(source).length <= LIMITS.sourceTerms) return [];
  return [{ field: 'source', message: `At most ${LIMITS.sourceTerms} totals may have a source.` }];
}

/** Choices that are each allowed but do not go together. */
export function choiceProblems(checked: Case, system: System): Problem[] {
  return [
    ...boundaryProblems(checked, system),
    ...outputProblems(checked),
    ...sourceProblems(checked),
    ...schemeProblems(checked, system),
    ...idProblems(checked.schemes),
  ];
}
