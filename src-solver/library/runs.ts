import { InputError } from '../base/errors';
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import type { SchemeDocument } from '../case/document';
import { KERNEL_NAMES, type KernelName } from '../kernel/kernel';
import type { CaseResult, FaceDiagnostics, RunResult } from '../run/result';
import { runCase as runAllSchemes } from '../run/run-case';
import { Simulation } from '../run/simulation';
import { FLUX_NAMES } from '../schemes/fluxes';
import { defineSystem } from '../systems';
import { checkChoice, checkNumber, checkOptions, checkSwitch, refuse } from './arguments';
import { type CaseInput, caseOf, documentOf, withOneScheme } from './cases';
import { referenceFor, type ReferenceInput } from './references';

export interface RunOptions {
  /** Unless given, `native` where that pays, and else `simd`. */
  kernel?: KernelName;
  /** Whether to record the entropy and the conserved totals over time. */
  history?: boolean;
  /** What errors are measured against: the exact solution unless given. */
  reference?: ReferenceInput;
}

/** One scheme on its way to the end time. */
export interface Run {
  readonly time: number;
  readonly steps: number;
  /** Whether it has reached the end time or has broken down. */
  readonly done: boolean;
  /** Takes whole steps until the run is done or has passed either limit. No step is shortened. */
  advance(limit?: { time?: number; milliseconds?: number }): void;
  profile(): Profile;
  /** At each face. A law without an entropy has none to give. */
  entropyProduction(): { x: Float64Array; production: Float64Array };
  /** The ω of each face now, and how often each has been repaired. */
  faceDiagnostics(): FaceDiagnostics;
  /** The outcome of a run that is done. */
  result(reference?: ReferenceInput): RunResult;
  /** Frees its memory for another run. */
  dispose(): void;
}

function checkRunOptions(options: RunOptions): Omit<RunOptions, 'reference'> {
  checkOptions('options', options, ['kernel', 'history', 'reference']);
  const { kernel, history = false } = options;
  if (kernel !== undefined) checkChoice('kernel', kernel, KERNEL_NAMES);
  checkSwitch('history', history);
  return { kernel, history };
}

/** Runs every scheme of a case. A breakdown is a run with the status `failed`. */
export function runCase(problem: CaseInput, options: RunOptions = {}): CaseResult {
  const [checked, settings] = [caseOf(problem), checkRunOptions(options)];
  return runAllSchemes(checked, {
    ...settings,
    reference: referenceFor(checked, options.reference),
  });
}

function findScheme({ schemes }: Case, scheme: SchemeDocument | string | number): SchemeDocument {
  if (typeof scheme === 'object') return scheme;
  if (typeof scheme === 'number') {
    return (
      schemes[scheme] ?? refuse('scheme', `The schemes are numbered 0 to ${schemes.length - 1}.`)
    );
  }
  const names = new Set([...schemes.map(({ id }) => id), 'recommended', ...FLUX_NAMES]);
  const name = checkChoice('scheme', scheme, [...names]);
  return (
    schemes.find(({ id }) => id === name) ?? { flux: FLUX_NAMES.find((flux) => flux === name) }
  );
}

/**
 * Starts a scheme, to be advanced step by step. It is given by its settings, by its id or position
 * in the case, or as the name of a flux. It is the case's first unless given.
 */
export function startRun(
  problem: CaseInput,
  scheme: SchemeDocument | string | number = 0,
  options: RunOptions = {},
): Run {
  const whole = caseOf(problem);
  const alone = withOneScheme(documentOf(problem), findScheme(whole, scheme), 'scheme');
  const simulation = new Simulation(alone, alone.schemes[0], checkRunOptions(options));
  let isDisposed = false;
  function open(): Simulation {
    if (isDisposed) throw new InputError({ message: 'The run has been disposed of.' });
    return simulation;
  }
  return {
    get time() {
      return simulation.time;
    },
    get steps() {
      return simulation.steps;
    },
    get done() {
      return simulation.done;
    },
    advance(limit = {}) {
      checkOptions('limit', limit, ['time', 'milliseconds']);
      for (const [key, value] of Object.entries(limit)) {
        if (value !== undefined && value !== Infinity) checkNumber(key, value);
      }
      open().advance(limit);
    },
    profile: () => open().profile(),
    entropyProduction() {
      const { whyNoEntropy } = defineSystem(alone.system);
      if (!whyNoEntropy) return open().entropyProduction();
      throw new InputError({ message: 'This law has no entropy, so its production is not known.' });
    },
    faceDiagnostics: () => open().faceDiagnostics(),
    result(reference = options.reference) {
      if (open().done) return simulation.result(referenceFor(alone, reference));
      throw new InputError({
        message: 'The run has not reached its end time. Call advance() first.',
      });
    },
    dispose() {
      isDisposed = true;
      simulation.dispose();
    },
  };
}
