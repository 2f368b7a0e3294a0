import type { Problem } from '../base/errors';
import { formatBriefly } from '../base/wording';
import { namesIn } from '../formula/tokens';
import { FLUXES } from '../schemes/fluxes';
import { hasSlopes, RECOMMENDED } from '../schemes/method';
import { greatestOmegaWithSlopes } from '../schemes/stability';
import { defineSystem } from '../systems';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';
import type { Case, Scheme } from './case';
import { cellCount, finestCells, gridExtent, gridStretch } from './grid';
import { exactFields, initialState, sampleInitialStates } from './initial';
import { ownFluxWarnings } from './own-flux-warnings';
import { isDriven } from './source';

/** Cell updates that take some hours on one core. */
const LONG_RUN = 1e11;
const EXACT_PROBES = 17;
/** How far `exact` may lie from the initial data at t = 0, as a share of their size. */
const EXACT_TOLERANCE = 1e-6;

function cflWarnings(field: string, cfl: number | undefined): Problem[] {
  if (cfl === undefined || cfl <= 1) return [];
  return [
    {
      field,
      message: `A CFL number of ${cfl} is above 1, so the run is likely to be unstable. Use 0.9.`,
    },
  ];
}

/** Why a scheme is unstable in a single stage, if it is. */
function singleStageFault(scheme: Scheme, cfl: number): Problem | undefined {
  const { flux, form, reconstruction, omega = Number(flux === 'lw') } = scheme;
  const fault = form === 'paper' && FLUXES[flux].faultWithEuler;
  const remedy = 'Use the time integrator ssprk3';
  if (fault)
    return { field: 'flux', message: `The ${flux} flux ${fault} with forward Euler. ${remedy}.` };
  if (reconstruction === 'weno5') {
    return { field: 'stepper', message: `weno5 is unstable with forward Euler. ${remedy}.` };
  }
  const bound = greatestOmegaWithSlopes(Math.min(cfl, 1));
  // A rule takes ω = 1 wherever the flow is smooth.
  const highest = typeof omega === 'number' ? omega : 1;
  if (!hasSlopes(scheme) || flux === 'custom' || highest <= bound) return undefined;
  const most = Math.floor(100 * bound) / 100;
  return {
    field: flux === 'lw' ? 'flux' : 'omega',
    message: `With slopes and forward Euler at this CFL number, smooth waves grow unless ω is at most ${most}. ${remedy}, or hllx-omega with ω = ${RECOMMENDED.omega}.`,
  };
}

function schemeWarnings({ time }: Case, scheme: Scheme, index: number): Problem[] {
  const { stepper = time.stepper, cfl = time.cfl } = scheme;
  const fault = stepper === 'euler' && singleStageFault(scheme, cfl);
  const warnings = [...cflWarnings('cfl', scheme.cfl), ...(fault ? [fault] : [])];
  warnings.push(...ownFluxWarnings(scheme, stepper, cfl));
  if (scheme.reconstruction === 'weno5' && scheme.form === 'corrected') {
    const message =
      'The entropy correction holds weno5 to second order wherever it acts. The classical form is fifth order.';
    warnings.push({ field: 'form', message });
  }
  return warnings.map((warning) => ({ ...warning, field: `schemes.${index}.${warning.field}` }));
}

function interfaceWarnings({ initial, grid }: Case): Problem[] {
  const [xmin, xmax] = gridExtent(grid);
  if (!('x0' in initial) || (initial.x0 > xmin && initial.x0 < xmax)) return [];
  const message = `The jump at ${initial.x0} is not inside the domain, so all cells start in one state.`;
  return [{ field: 'initial.x0', message }];
}

/** How often the fastest wave of the initial `states` would cross the domain during a run. */
export function domainCrossings(
  { grid, time }: Case,
  system: System,
  states: readonly Vector[],
): number {
  const physics = system.physics(system.parameters);
  const speed = Math.max(...states.flatMap((w) => physics.speeds(w).map(Math.abs)));
  const [xmin, xmax] = gridExtent(grid);
  return (time.end * speed) / (xmax - xmin);
}

/** An estimate of the work of all schemes, from the speeds of the initial data. */
export function cellUpdates(checked: Case): number {
  const { grid, time, schemes } = checked;
  const system = defineSystem(checked.system);
  const crossings = domainCrossings(checked, system, sampleInitialStates(checked, system));
  const stretch = gridStretch(grid, finestCells(checked));
  return schemes.reduce(
    (sum, { cells = cellCount(grid), cfl = time.cfl }) =>
      sum + cells * Math.max((crossings * cells * stretch) / cfl, 1),
    0,
  );
}

/** An end time in the wrong units is the usual cause. */
function lengthWarnings(checked: Case): Problem[] {
  const updates = cellUpdates(checked);
  if (!(updates > LONG_RUN)) return [];
  const count = updates < Infinity ? `about ${updates.toExponential(0)}` : 'countless';
  const message = `The run needs ${count} cell updates, which takes hours or more. Check the end time, the CFL number, and the number and width of the cells.`;
  return [{ field: 'time.end', message }];
}

/** The formulas of `exact` do not follow a change of the initial data. */
function exactWarnings(checked: Case, system: System): Problem[] {
  if (!checked.exact || 'table' in checked.initial) return [];
  const stateAt = initialState(checked, system);
  const [xmin, xmax] = gridExtent(checked.grid);
  // Irrational fractions of the domain keep clear of the jumps that users place.
  const probes = Array.from(
    { length: EXACT_PROBES },
    (_, k) => xmin + ((xmax - xmin) * (k + Math.SQRT1_2)) / EXACT_PROBES,
  );
  // Formulas without t may give the steady state that a driven flow settles to.
  const isSteady = (key: string): boolean => !namesIn(checked.exact?.[key] ?? '').includes('t');
  return [...exactFields(checked, system)].flatMap(([key, exact]) => {
    if (isDriven(checked) && isSteady(key)) return [];
    const index = system.variables.findIndex((variable) => variable.key === key);
    const values = probes.map((x) => stateAt(x)[index]);
    const tolerance = EXACT_TOLERANCE * Math.max(...values.map(Math.abs));
    const x = probes.find((probe, k) => Math.abs(exact(probe, 0) - values[k]) > tolerance);
    if (x === undefined) return [];
    const message = `At t = 0 this differs from the initial data (x = ${formatBriefly(x)}), so the errors will mean little.`;
    return [{ field: `exact.${key}`, message }];
  });
}

/** What a user should know before running a sound case. */
export function caseWarnings(checked: Case): Problem[] {
  const system = defineSystem(checked.system);
  const states = sampleInitialStates(checked, system);
  const usesCaseCfl = checked.schemes.some(({ cfl }) => cfl === undefined);
  return [
    ...(usesCaseCfl ? cflWarnings('time.cfl', checked.time.cfl) : []),
    ...checked.schemes.flatMap((scheme, index) => schemeWarnings(checked, scheme, index)),
    ...interfaceWarnings(checked),
    ...lengthWarnings(checked),
    ...exactWarnings(checked, system),
    ...(system.warnings?.(states) ?? []).map((message) => ({ field: 'initial', message })),
  ];
}
