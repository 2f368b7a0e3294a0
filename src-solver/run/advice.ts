import type { Profile } from '../base/profile';
import { formatCount } from '../base/wording';
import { lawTraits } from '../case/law-traits';
import { CAUTIOUS, hasSlopes, recommendedFor, type Method } from '../schemes/method';
import { SIDES } from '../systems/boundaries';
import type { Vector } from '../systems/physics';
import { cellState } from './cell-state';
import type { Remedy, RunSummary } from './result';
import { worstRinging } from './ringing';
import type { Setup } from './setup';

/* What a user should know of a finished run, in plain words, and the change that would help. */

/** The most states that a system is shown for its warnings. */
const WARNING_SAMPLES = 2000;
/** Repairs in more than this share of the steps, and in so many, are no longer an exception. */
const CHRONIC = { share: 0.25, steps: 10 };
/**
 * The growth of the total entropy, as a share of it, that is worth a word. A corrected scheme can
 * gain a little from its time steps alone, as where a fan opens, and less on a finer grid.
 */
const ENTROPY_GROWTH = { corrected: 1e-3, other: 1e-6 };

/** A wave this much slower than the fastest neither enters nor leaves. */
const STANDING = 0.01;

export interface Findings {
  profile: Profile;
  /** The reference at the cells, if it is good enough to tell a false crest from a real one. */
  expected: Profile['values'];
  overshoot: RunSummary['overshoot'];
  steps: number;
  repairedSteps: number;
  /** The change of the total entropy over its size. */
  entropyGrowth: number;
}

function sampledStates({ system }: Setup, profile: Profile, most: number): Vector[] {
  const cells = profile.x.length;
  const count = Math.min(cells, most);
  return Array.from({ length: count }, (_, k) =>
    cellState(system, profile, Math.floor((k * cells) / count)),
  );
}

/** The signal speed, for each velocity: that of a lake at rest has no size of its own. */
function velocityUnits(setup: Setup, profile: Profile): Record<string, number> {
  const { system } = setup;
  const { speeds } = system.physics(system.parameters);
  const speed = Math.max(
    ...sampledStates(setup, profile, 4).flatMap((w) => speeds(w).map(Math.abs)),
  );
  const velocities = system.variables.filter((_, k) => system.mirror?.[k] === -1);
  return Object.fromEntries(velocities.map(({ key }) => [key, speed]));
}

function symptoms(setup: Setup, findings: Findings): string[] {
  const { profile, expected, overshoot, steps, repairedSteps, entropyGrowth } = findings;
  const isCorrected = setup.scheme.form === 'corrected';
  const explained = setup.system.explainedSpikes?.(profile.values)?.variable;
  // Limited slopes make no spikes, so without a reference theirs are real, as a compound wave is.
  const isJudged = (key: string): boolean =>
    key !== explained && (Object.hasOwn(expected, key) || !hasSlopes(setup.scheme));
  const values = Object.fromEntries(
    Object.entries(profile.values).filter(([key]) => isJudged(key)),
  );
  const ringing = worstRinging(values, expected, overshoot, velocityUnits(setup, profile));
  // The corrected form may need repairs ahead of a shock into cold gas, but they leave no noise.
  const isChronic =
    !isCorrected && repairedSteps >= CHRONIC.steps && repairedSteps > CHRONIC.share * steps;
  const gainsEntropy =
    entropyGrowth > ENTROPY_GROWTH[isCorrected ? 'corrected' : 'other'] && !setup.program.source;
  return [
    ringing &&
      `The solution rings: ${ringing.variable} has a false crest or trough of ${Math.round(100 * ringing.share)}% of its range.`,
    isChronic &&
      `The safeguard had to repair ${formatCount(repairedSteps)} of ${formatCount(steps)} steps, so the solution may be noisy.`,
    gainsEntropy && 'The total entropy has grown, which no physical solution does.',
  ].filter((sentence) => typeof sentence === 'string');
}

/** Whether the flux is clean at first order once it is corrected. Roe's then still rings on some tubes. */
const isCleanIfCorrected = ({ flux, form }: Method): boolean =>
  ['llf', 'hll', 'hllc', 'hlld'].includes(flux) || (flux === 'roe' && form === 'classical');

function remedyFor({ problem, system, scheme, cfl }: Setup): Remedy | undefined {
  if (cfl > 1) return { label: 'Use the CFL number 0.9', keys: { cfl: 0.9 } };
  const law = lawTraits(problem, system);
  const isFirstOrder = scheme.reconstruction === 'none';
  if (law.hasEntropy && scheme.form !== 'corrected' && isFirstOrder && isCleanIfCorrected(scheme)) {
    return { label: 'Use the corrected form', keys: { form: 'corrected' } };
  }
  const recommended = recommendedFor(law);
  const has = (keys: Partial<Method>): boolean =>
    Object.entries(keys).every(([key, value]) => Reflect.get(scheme, key) === value);
  if (has({ ...recommended, ...CAUTIOUS })) return undefined;
  if (!has(recommended)) return { label: 'Use the recommended scheme', keys: recommended };
  return { label: 'Use minmod slopes with ω = 0', keys: CAUTIOUS };
}

export function adviceOn(
  setup: Setup,
  findings: Findings,
): Pick<RunSummary, 'warnings' | 'remedy'> {
  const found = symptoms(setup, findings);
  if (found.length === 0) return { warnings: [] };
  const remedy = remedyFor(setup);
  const cure = remedy?.label ?? 'Use more cells or a lower CFL number';
  return { warnings: [[...found, `${cure}.`].join(' ')], ...(remedy && { remedy }) };
}

/** A boundary that leaves an entering wave to the flow inside lets it feed on itself. */
export function inflowWarnings({ problem, system }: Setup, profile: Profile): string[] {
  return SIDES.flatMap((side) => {
    const formulas = problem.boundary[side];
    if (typeof formulas === 'string' || !system.eigenvalues) return [];
    const [cell, inward] = side === 'left' ? [0, 1] : [profile.x.length - 1, -1];
    const speeds = system.eigenvalues(cellState(system, profile, cell));
    const standing = STANDING * Math.max(...speeds.map(Math.abs));
    const entering = speeds.filter((speed) => inward * speed > standing).length;
    const given = Object.keys(formulas).length;
    if (given >= entering) return [];
    return [
      `At the ${side} boundary ${entering} waves enter, but its formulas give only ${given} of the variables, so the inflow is not determined. Give ${entering}.`,
    ];
  });
}

/** What the law has to say of a solution. */
export function lawWarnings(setup: Setup, profile: Profile): string[] {
  const { system, scheme, problem } = setup;
  const spikes = system.explainedSpikes?.(profile.values);
  const own = [
    ...(system.warnings?.(sampledStates(setup, profile, WARNING_SAMPLES)) ?? []),
    ...(spikes?.note ? [spikes.note] : []),
  ];
  if (scheme.reconstruction === 'none' || !lawTraits(problem, system).isNonConvex) return own;
  const isCautious = scheme.reconstruction === CAUTIOUS.reconstruction && !scheme.omega;
  const note = isCautious
    ? 'The flux is not convex, so this scheme has minmod slopes and ω = 0: steeper ones can converge to a wrong compound wave.'
    : 'The flux is not convex, and with these slopes the scheme can converge to a wrong compound wave. Use minmod with ω = 0.';
  return [...own, note];
}
