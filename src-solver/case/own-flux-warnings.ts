import type { Problem } from '../base/errors';
import { formatNumber } from '../base/format';
import { namesIn } from '../formula/tokens';
import { DISSIPATION_NAMES } from '../schemes/dissipation';
import { hasSlopes, type Method } from '../schemes/method';
import { violationsOf, type Violation } from '../schemes/own-flux';
import type { StepperName } from '../schemes/steppers';

/** The wave, with as much of its face as the formulas name. */
function place(formulas: readonly string[], { nu, left, right, omega }: Violation): string {
  const named = formulas.flatMap(namesIn);
  const face = [left, right, omega].flatMap((value, k) =>
    named.includes(DISSIPATION_NAMES[k])
      ? `${DISSIPATION_NAMES[k]} = ${formatNumber(value, 3)}`
      : [],
  );
  return `at ν = ${formatNumber(nu, 3)}${face.length > 0 ? ` (${face.join(', ')})` : ''}`;
}

/** What is wrong with the d(ν) of the flux `custom`, at the Courant numbers that a run may reach. */
export function ownFluxWarnings(
  method: Pick<Method, 'dissipation' | 'omega' | 'reconstruction'>,
  stepper: StepperName,
  cfl: number,
): Problem[] {
  const { dissipation } = method;
  if (!dissipation) return [];
  const found = violationsOf(method, Math.min(cfl, 1));
  const say = (violation: Violation | undefined, rest: string): string | undefined =>
    violation && `d is ${formatNumber(violation.d, 3)} ${place(dissipation, violation)}. ${rest}`;
  const tooLittle = hasSlopes(method)
    ? say(
        found.dampedWithSlopes,
        'That is too little with slopes, so smooth waves grow with forward Euler. Use the time integrator ssprk3, or more dissipation.',
      )
    : say(
        found.damped,
        'That is below ν², so waves grow with forward Euler. Use the time integrator ssprk3, or more dissipation.',
      );
  const messages = found.finite
    ? [`d is not a finite number ${place(dissipation, found.finite)}.`]
    : [
        say(found.notNegative, 'A negative d is not entropy stable, and makes waves grow.') ??
          (stepper === 'euler' && tooLittle),
        say(found.atMostOne, 'A d above 1 makes the shortest waves grow.'),
      ];
  return messages.flatMap((message) => (message ? [{ field: 'dissipation', message }] : []));
}
