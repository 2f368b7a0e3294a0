/* What `run` and `figure` share: from the options to the result of every scheme. */
import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import type { Case, Scheme } from '../../src-solver/case/case';
import { cellCount } from '../../src-solver/case/grid';
import { isOwnName } from '../../src-solver/case/scheme-ids';
import { KERNEL_NAMES, type KernelName } from '../../src-solver/kernel/kernel';
import type { Overlay } from '../../src-solver/plots/solution-plot';
import type { ColumnMap } from '../../src-solver/readers/table/column-map';
import { findReference } from '../../src-solver/run/reference';
import type { CaseResult, Reference, Remedy, RunResult } from '../../src-solver/run/result';
import { Simulation } from '../../src-solver/run/simulation';
import { inputName } from '../files/read';
import { threadsForRun } from '../workers/helper-threads';
import { takingColumnMap } from './column-map';
import { takingCase, warnAbout } from './load-case';
import { count } from './options';
import { progressLine } from './progress';
import { EXIT, complain } from './terminal';

export interface SolveOptions {
  set?: string[];
  /** Absent means automatic. */
  kernel?: KernelName;
  /** Absent means automatic. */
  threads?: number;
  /** `fine` or a file's path. */
  reference?: string;
  map?: ColumnMap;
}

interface SolveRequest extends Omit<SolveOptions, 'reference'> {
  /** Also a table that has been read already. */
  reference?: string | Overlay;
  history: boolean;
  /** `visit` sees each scheme as it first reaches or passes each of these rising times. */
  stops?: {
    times: readonly number[];
    visit(simulation: Simulation, scheme: Scheme, reference: Reference): void;
  };
  /** Called after each scheme, with the result so far. */
  onRun?(result: CaseResult): Promise<void>;
}

const SLICE_MILLISECONDS = 200;
const MISTAKEN_FOR_FILES = ['exact', 'auto', 'none'];

export function takingSolveOptions(command: Command): Command {
  return takingColumnMap(takingCase(command))
    .addOption(
      new Option(
        '--kernel <NAME>',
        'the kernel (default: native where it pays, else simd)',
      ).choices(KERNEL_NAMES),
    )
    .option('--threads <N>', 'threads for each run (default: as many as pay)', count)
    .option('--reference <fine|FILE>', 'measure errors against a fine-grid run or a table');
}

export async function loadOverlay(path: string, problem: Case, map?: ColumnMap): Promise<Overlay> {
  const { readProfile } = await import('./read-profile');
  return { name: inputName(path), profile: await readProfile(path, problem, { map }) };
}

async function simulate(
  problem: Case,
  scheme: Scheme,
  reference: Reference,
  { kernel, history, stops, threads: count }: SolveRequest,
): Promise<RunResult> {
  const threads = threadsForRun(scheme.cells ?? cellCount(problem.grid), count);
  const simulation = new Simulation(problem, scheme, { kernel, history, threads });
  const progress = progressLine(scheme.id);
  function advanceTo(time: number): void {
    while (!simulation.done && simulation.time < time) {
      progress.show(simulation.time / problem.time.end);
      simulation.advance({ milliseconds: SLICE_MILLISECONDS, time });
    }
  }
  try {
    for (const time of stops?.times ?? []) {
      advanceTo(time);
      stops?.visit(simulation, scheme, reference);
    }
    advanceTo(Infinity);
    return simulation.result(reference);
  } finally {
    progress.clear();
    simulation.dispose();
  }
}

/** The options that apply a remedy, unless the case has that scheme beside this one already. */
function noteRemedy({ schemes }: Case, index: number, { keys }: Remedy): void {
  const { id } = schemes[index];
  const cured = { ...schemes[index], ...keys };
  const compared = [
    'flux',
    'omega',
    'form',
    'reconstruction',
    ...Object.keys(keys),
  ] as (keyof Scheme)[];
  if (schemes.some((other) => compared.every((key) => other[key] === cured[key]))) return;
  // An id that only abbreviates the old settings would mislead.
  const changes = Object.entries({ ...keys, ...(!isOwnName(id) && { id: null }) });
  const options = changes.map(([key, value]) => `--set schemes.${index}.${key}=${value}`);
  complain('note', `${id}: To do so, add ${options.join(' ')}`);
}

/** What `--reference` asks for, with its table read. */
export async function loadReference(
  { reference: asked, map }: Pick<SolveRequest, 'reference' | 'map'>,
  problem: Case,
): Promise<'fine' | Overlay | undefined> {
  if (typeof asked !== 'string' || asked === 'fine') return asked;
  if (MISTAKEN_FOR_FILES.includes(asked) && !existsSync(asked)) {
    const message = 'Give fine or a file. Without this option the exact solution is used, if any.';
    throw new InputError({ field: '--reference', message });
  }
  return loadOverlay(asked, problem, map);
}

/** Warns, runs every scheme, and reports breakdowns, which set the exit code. */
export async function solve(problem: Case, options: SolveRequest): Promise<CaseResult> {
  const request = await loadReference(options, problem);
  warnAbout(problem);
  const progress = progressLine('the fine-grid reference');
  const reference = findReference(problem, request, { onProgress: progress.show });
  progress.clear();
  if (typeof request === 'object' && reference.kind === 'none') {
    throw new InputError({ field: '--reference', message: reference.note });
  }
  const runs: RunResult[] = [];
  for (const scheme of problem.schemes) {
    const run = await simulate(problem, scheme, reference, options);
    const { id, warnings, message, remedy } = run.summary;
    for (const warning of warnings) complain('warning', `${id}: ${warning}`);
    if (remedy) noteRemedy(problem, runs.length, remedy);
    if (message) {
      complain('error', `${id}: ${message}`);
      process.exitCode = EXIT.breakdown;
    }
    runs.push(run);
    await options.onRun?.({ case: problem, reference, runs });
  }
  return { case: problem, reference, runs };
}
