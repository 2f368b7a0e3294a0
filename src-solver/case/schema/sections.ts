import * as z from 'zod/mini';
import { InputError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { inField } from '../../base/problems';
import { formatCount } from '../../base/wording';
import { FLUXES, FLUX_NAMES } from '../../schemes/fluxes';
import { OMEGA_RULES, type OmegaRule } from '../../schemes/omega';
import { STEPPERS, type StepperName } from '../../schemes/steppers';
import { BOUNDARY_KINDS } from '../../systems/boundaries';
import { MEAN_KINDS } from '../../systems/physics';
import { CASE_VERSION } from '../case';
import { DEFAULTS } from '../defaults';
import type { Written } from '../document';
import { withIds } from '../scheme-ids';
import {
  choice,
  converted,
  described,
  flag,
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

const cells = converted(written('a number of cells'), (value) => {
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

const end = z._default(choice(BOUNDARY_KINDS), DEFAULTS.boundary);
const stepper = choice(Object.keys(STEPPERS) as StepperName[]);

function toOmega(value: Written): number | OmegaRule {
  const rule = OMEGA_RULES.find((name) => name === value);
  if (rule) return rule;
  const isWord = typeof value === 'string' && /^[a-z]+$/i.test(value);
  const omega = isWord ? NaN : toNumber(value);
  if (omega >= 0 && omega <= 1) return omega;
  refuse(`Must be a number from 0 to 1, "limiter" or "pressure", not ${value}.`);
}

const omega = converted(written('a number from 0 to 1, "limiter" or "pressure"'), toOmega);

const scheme = converted(
  object({
    id: described('Its name in tables, legends and file names.', z.optional(text)),
    flux: choice(FLUX_NAMES),
    omega: described(
      'From 0 (most dissipation) to 1 (Lax–Wendroff), or a rule that chooses it at each face.',
      z.optional(omega).check(z.meta({ examples: [DEFAULTS.omega, ...OMEGA_RULES] })),
    ),
    mean: described(
      'The state at which H and A are taken.',
      z._default(choice(MEAN_KINDS), DEFAULTS.mean),
    ),
    safeguard: described(
      'Repair faces where a state would turn inadmissible.',
      z._default(flag, DEFAULTS.safeguard),
    ),
    cfl: described('Overrides time.cfl.', z.optional(number(0))),
    stepper: described('Overrides time.stepper.', z.optional(stepper)),
    cells: described('Overrides the number of cells.', z.optional(cells)),
  }),
  ({ flux, omega, ...rest }) => {
    if (FLUXES[flux].takesOmega) return { flux, omega: omega ?? DEFAULTS.omega, ...rest };
    if (omega === undefined) return { flux, ...rest };
    const takers = FLUX_NAMES.filter((name) => FLUXES[name].takesOmega).join(' or ');
    throw new InputError({
      field: 'omega',
      message: `${flux} has no ω. Remove it, or use ${takers}.`,
    });
  },
);

const version = converted(written('a number'), (value) =>
  Number(value) === CASE_VERSION ? CASE_VERSION : refuse(`Must be ${CASE_VERSION}.`),
);

export const header = {
  $schema: z.optional(text),
  version: z._default(version, CASE_VERSION),
  name: z._default(text, DEFAULTS.name),
};

export const settings = {
  boundary: z.prefault(object({ left: end, right: end }), {}),
  time: object({
    end: described('The time at which the run stops.', number(0)),
    cfl: described('The Courant number of the fastest wave.', z._default(number(0), DEFAULTS.cfl)),
    stepper: z._default(stepper, DEFAULTS.stepper),
  }),
  schemes: limited(
    LIMITS.schemes,
    `More than the limit of ${LIMITS.schemes} schemes.`,
    converted(list(scheme), (schemes) =>
      schemes.length > 0 ? withIds(schemes) : refuse('At least one scheme is needed.'),
    ),
  ),
};
