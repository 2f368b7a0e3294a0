import * as z from 'zod/mini';
import { InputError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { DISSIPATION_NAMES, HIGHEST_DEGREE } from '../../schemes/dissipation';
import { FLUXES, FLUX_NAMES } from '../../schemes/fluxes';
import { FORM_NAMES } from '../../schemes/method';
import { OMEGA_RULES, type OmegaRule } from '../../schemes/omega';
import { RECONSTRUCTION_NAMES } from '../../schemes/reconstruction';
import { MEAN_KINDS } from '../../systems/physics';
import { DEFAULTS } from '../defaults';
import type { Written } from '../document';
import type { GivenScheme } from '../schemes';
import { cells, stepper } from './sections';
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

function toOmega(value: Written): number | OmegaRule {
  const rule = OMEGA_RULES.find((name) => name === value);
  if (rule) return rule;
  const isWord = typeof value === 'string' && /^[a-z]+$/i.test(value);
  const omega = isWord ? NaN : toNumber(value);
  if (omega >= 0 && omega <= 1) return omega;
  refuse(`Must be a number from 0 to 1, "limiter" or "pressure", not ${value}.`);
}

const omega = converted(written('a number from 0 to 1, "limiter" or "pressure"'), toOmega);

const dissipation = limited(
  HIGHEST_DEGREE + 1,
  `The degree of d(ν) may be at most ${HIGHEST_DEGREE}.`,
  list(formula),
);

/** Refuses keys that the flux does not take, and drops those that are undefined. */
function checkKeys(scheme: GivenScheme): GivenScheme {
  const { flux } = scheme;
  const refuseKey = (field: string, message: string): never => {
    throw new InputError({ field, message });
  };
  if (flux && !FLUXES[flux].takesOmega && scheme.omega !== undefined) {
    refuseKey('omega', `${flux} has no ω. Remove it, or use hll-omega or hllx-omega.`);
  }
  if (flux === 'custom' && !scheme.dissipation?.length) {
    refuseKey(
      'dissipation',
      'Missing: give the coefficients of 1, ν, ν², … in d(ν), as in ["0.5", "0", "0.5"].',
    );
  }
  if (flux !== 'custom' && scheme.dissipation) {
    refuseKey('dissipation', 'Only the flux custom takes this. Remove it, or use that flux.');
  }
  const { mean, safeguard } = scheme;
  const given = Object.entries(scheme).filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), mean, safeguard };
}

const scheme = converted(
  object({
    id: described('Its name in tables, legends and file names.', z.optional(text)),
    flux: described(
      'Without one, the scheme is the recommended one.',
      z.optional(choice(FLUX_NAMES)),
    ),
    omega: described(
      'From 0 (most dissipation) to 1 (Lax–Wendroff), or a rule that chooses it at each face.',
      z.optional(omega).check(z.meta({ examples: [DEFAULTS.omega, ...OMEGA_RULES] })),
    ),
    form: described(
      'The paper’s form of the flux, the classical one, or that with an entropy correction.',
      z.optional(choice(FORM_NAMES)),
    ),
    reconstruction: described(
      'A slope limiter for second order, or weno5 for fifth order on smooth flow.',
      z.optional(choice(RECONSTRUCTION_NAMES)),
    ),
    dissipation: described(
      `For the flux custom: the coefficients of 1, ν, ν², … as formulas of ${DISSIPATION_NAMES.join(', ')}.`,
      z.optional(dissipation),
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
  checkKeys,
);

export const schemes = described(
  'The schemes to compare. Without this key there is one, the recommended scheme.',
  z.prefault(
    limited(
      LIMITS.schemes,
      `More than the limit of ${LIMITS.schemes} schemes.`,
      converted(list(scheme), (given) =>
        given.length > 0 ? given : refuse('At least one scheme is needed.'),
      ),
    ),
    [{}],
  ),
);
