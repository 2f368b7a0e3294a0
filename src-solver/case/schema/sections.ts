import * as z from 'zod/mini';
import { LIMITS } from '../../base/limits';
import { inField } from '../../base/problems';
import { formatCount } from '../../base/wording';
import { STEPPERS, type StepperName } from '../../schemes/steppers';
import { CASE_VERSION } from '../case';
import { DEFAULTS } from '../defaults';
import type { Written } from '../document';
import { MOST_PARAMETERS } from '../parameters';
import {
  choice,
  converted,
  described,
  dictionary,
  formula,
  limited,
  list,
  number,
  object,
  refuse,
  text,
  toNumber,
  written,
} from './values';

/* The parts of a case that are the same for every system. */

const TOO_MANY_CELLS = `More than the limit of ${formatCount(LIMITS.cells)} cells.`;

export const cells = converted(written('a number of cells'), (value) => {
  const count = toNumber(value);
  if (count > LIMITS.cells) refuse(TOO_MANY_CELLS);
  if (count < 2 || !Number.isInteger(count)) {
    refuse(`Must be a whole number of at least 2, not ${count}.`);
  }
  return count;
});

export const evenGrid = object({
  xmin: described('The left end.', number()),
  xmax: described('The right end.', number()),
  cells: described('The number of cells.', cells),
  map: described(
    'A formula of s that rises from 0 to 1 and places the faces.',
    z.optional(formula),
  ),
});

/** It stops at the first fault: a list may hold millions. */
function risingFaces(values: unknown[]): number[] {
  if (values.length < 3) refuse('At least 3 faces are needed, for 2 cells.');
  let previous = -Infinity;
  const rise = (value: unknown): number => {
    if (typeof value !== 'string' && !Number.isFinite(value)) refuse('Must be a number.');
    const face = toNumber(value as Written);
    if (face <= previous) refuse(`Faces must rise, but ${face} follows ${previous}.`);
    return (previous = face);
  };
  return values.map((value, index) => inField(String(index), () => rise(value)));
}

export const listedGrid = object({
  faces: described(
    'The position of every face, rising.',
    limited(LIMITS.cells + 1, TOO_MANY_CELLS, converted(list(z.unknown()), risingFaces)),
  ),
});

export const stepper = choice(Object.keys(STEPPERS) as StepperName[]);

const version = converted(written('a number'), (value) =>
  Number(value) === CASE_VERSION ? CASE_VERSION : refuse(`Must be ${CASE_VERSION}.`),
);

export const header = {
  $schema: z.optional(text),
  version: z._default(version, CASE_VERSION),
  name: z._default(text, DEFAULTS.name),
  parameters: described(
    'Named numbers that any formula of the case may use, and that a study can vary.',
    z.optional(
      limited(
        MOST_PARAMETERS,
        `More than the limit of ${MOST_PARAMETERS} parameters.`,
        dictionary(written('a number')),
      ),
    ),
  ),
};

const outputs = limited(
  LIMITS.outputTimes,
  `More than the limit of ${formatCount(LIMITS.outputTimes)} times.`,
  converted(list(number(-Infinity, Infinity, 0)), (times) =>
    [...new Set(times)].sort((a, b) => a - b),
  ),
);

export const time = object({
  end: described('The time at which the run stops.', number(0)),
  cfl: described('The Courant number of the fastest wave.', z._default(number(0), DEFAULTS.cfl)),
  stepper: described('The time integrator.', z._default(stepper, DEFAULTS.stepper)),
  outputs: described('Further times at which the solution is kept.', z.optional(outputs)),
});
