import type { Problem } from '../../base/errors';
import type { System } from '../../systems/system';
import type { Case } from '../case';
import type { SchemeDocument } from '../document';
import { finestCells, gridExtent } from '../grid';
import { idProblems } from '../scheme-ids';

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
  return (['left', 'right'] as const).flatMap((side) => {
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

/** Why a system cannot run a scheme, if it cannot, with the scheme's key at fault. */
export function schemeFault({ flux, omega }: SchemeDocument, system: System): Problem | undefined {
  if (flux === 'roe' && system.whyNoRoe) return { field: 'flux', message: system.whyNoRoe };
  if (omega !== 'pressure' || system.physics(system.parameters).pressure) return undefined;
  const message = 'This system has no pressure to switch on. Use "limiter" or a number.';
  return { field: 'omega', message };
}

function schemeProblems({ schemes }: Case, system: System): Problem[] {
  return schemes.flatMap((scheme, index) => {
    const fault = schemeFault(scheme, system);
    return fault ? [{ ...fault, field: `schemes.${index}.${fault.field}` }] : [];
  });
}

/** Choices that are each allowed but do not go together. */
export function choiceProblems(checked: Case, system: System): Problem[] {
  return [
    ...boundaryProblems(checked, system),
    ...schemeProblems(checked, system),
    ...idProblems(checked.schemes),
  ];
}
