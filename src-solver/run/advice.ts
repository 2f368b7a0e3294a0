import type { Profile } from '../base/profile';
import { formatCount } from '../base/wording';
import { lawTraits } from '../case/initial';
import { CAUTIOUS, recommendedFor, type Method } from '../schemes/method';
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
/** A change below this share of the total entropy is within the error of the time integrator. */
const ENTROPY_NOISE = 1e-6;
/** A wiggle that changes no conserved variable by this share of the largest is round-off. */
const STATE_NOISE = 1e-9;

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

/** The size below which each variable is noise, such as the velocity of a lake at rest. */
function noiseLevels(setup: Setup, profile: Profile): (variable: string) => number {
  let size: number | undefined;
  return () => {
    const { system } = setup;
    size ??= Math.max(
      ...sampledStates(setup, profile, 8).flatMap((w) =>
        system.physics(system.parameters).speeds(w).map(Math.abs),
      ),
    );
    return STATE_NOISE * size;
  };
}

function symptoms(setup: Setup, findings: Findings): string[] {
  const { profile, expected, overshoot, steps, repairedSteps, entropyGrowth } = findings;
  const ringing = worstRinging(profile, expected, overshoot, noiseLevels(setup, profile));
  // The corrected form may need repairs ahead of a shock into cold gas, but they leave no noise.
  const isChronic =
    setup.scheme.form !== 'corrected' &&
    repairedSteps >= CHRONIC.steps &&
    repairedSteps > CHRONIC.share * steps;
  const gainsEntropy = entropyGrowth > ENTROPY_NOISE && !setup.program.source;
  return [
    ringing &&
      `The solution rings: ${ringing.variable} has a false crest or trough of ${Math.round(100 * ringing.share)}% of its range.`,
    isChronic &&
      `The safeguard had to repair ${formatCount(repairedSteps)} of ${formatCount(steps)} steps, so the solution may be noisy.`,
    gainsEntropy && 'The total entropy has grown, which no physical solution does.',
  ].filter((sentence) => typeof sentence === 'string');
}

/** Whether d(ν) is so near |ν| or above it that the flux is clean once it acts on [q]. */
function isNearlyMonotone({ flux, omega }: Method): boolean {
  if (flux === 'hllx-omega' || flux === 'hll-omega')
    return omega === 'limiter' || Number(omega) <= 0.25;
  return ['llf', 'hll', 'roe', 'hllc', 'hlld'].includes(flux);
}

function remedyFor({ problem, system, scheme, cfl }: Setup): Remedy | undefined {
  if (cfl > 1) return { label: 'Use the CFL number 0.9', keys: { cfl: 0.9 } };
  const law = lawTraits(problem, system);
  const isFirstOrder = scheme.reconstruction === 'none';
  if (law.hasEntropy && scheme.form !== 'corrected' && isFirstOrder && isNearlyMonotone(scheme)) {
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

/** What the law has to say of a solution. */
export function lawWarnings(setup: Setup, profile: Profile): string[] {
  const { system, scheme, problem } = setup;
  const own = system.warnings?.(sampledStates(setup, profile, WARNING_SAMPLES)) ?? [];
  if (scheme.reconstruction === 'none' || !lawTraits(problem, system).isNonConvex) return own;
  const isCautious = scheme.reconstruction === CAUTIOUS.reconstruction && !scheme.omega;
  const note = isCautious
    ? 'The flux is not convex, so this scheme has minmod slopes and ω = 0: steeper ones can converge to a wrong compound wave.'
    : 'The flux is not convex, and with these slopes the scheme can converge to a wrong compound wave. Use minmod with ω = 0.';
  return [...own, note];
}
