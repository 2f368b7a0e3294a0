import type { Profile } from '../base/profile';
import { formatCount } from '../base/wording';
import { lawTraits } from '../case/law-traits';
import { CAUTIOUS, hasSlopes, recommendedFor, type Method } from '../schemes/method';
import { sampledStates } from './cell-state';
import type { Remedy, RunSummary } from './result';
import { worstRinging } from './ringing';
import type { Setup } from './setup';

/* What is wrong with a finished run's scheme, in plain words, and the change that would help. */

/** Repairs in more than this share of the steps, and in so many, are no longer an exception. */
const CHRONIC = { share: 0.25, steps: 10 };
/**
 * The growth of the total entropy, as a share of it, that is worth a word. A corrected scheme can
 * gain a little from its time steps alone, as where a fan opens, and less on a finer grid.
 */
const ENTROPY_GROWTH = { corrected: 1e-3, other: 1e-6 };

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

/** The signal speed, for each velocity: that of a lake at rest has no size of its own. */
function velocityUnits(setup: Setup, profile: Profile): Record<string, number> {
  const { system } = setup;
  const { speeds } = system.physics(system.parameters);
  const speed = Math.max(
    ...sampledStates(system, profile, 4).flatMap((w) => speeds(w).map(Math.abs)),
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
