/* What `run` and `figure` share: from the options to the result of every scheme. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import type { Case, Scheme } from '../../src-solver/case/case';
import { cellCount } from '../../src-solver/case/grid';
import { KERNEL_NAMES, type KernelName } from '../../src-solver/kernel/kernel';
import type { Overlay } from '../../src-solver/plots/solution-plot';
import { findReference } from '../../src-solver/run/reference';
import type { CaseResult, Reference, RunResult } from '../../src-solver/run/result';
import { Simulation } from '../../src-solver/run/simulation';
import { threadsForRun } from '../workers/helper-threads';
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
}

interface SolveRequest extends Omit<SolveOptions, 'reference'> {
  /** Also a table that has been read already. */
  reference?: string | Overlay;
  history: boolean;
}

const SLICE_MILLISECONDS = 200;
const MISTAKEN_FOR_FILES = ['exact', 'auto', 'none'];

export function takingSolveOptions(command: Command): Command {
  return takingCase(command)
    .addOption(
      new Option(
        '--kernel <NAME>',
        'the kernel (default: native where it pays, else simd)',
      ).choices(KERNEL_NAMES),
    )
    .option('--threads <N>', 'threads for each run (default: as many as pay)', count)
    .option('--reference <fine|FILE>', 'measure errors against a fine-grid run or a table');
}

export async function loadOverlay(path: string, problem: Case): Promise<Overlay> {
  const { readProfile } = await import('./read-profile');
  return { name: basename(path), profile: await readProfile(path, problem) };
}

async function simulate(
  problem: Case,
  scheme: Scheme,
  reference: Reference,
  { kernel, history, threads: count }: SolveRequest,
): Promise<RunResult> {
  const threads = threadsForRun(scheme.cells ?? cellCount(problem.grid), count);
  const simulation = new Simulation(problem, scheme, { kernel, history, threads });
  const progress = progressLine(scheme.id);
  try {
    while (!simulation.done) {
      progress.show(simulation.time / problem.time.end);
      simulation.advance({ milliseconds: SLICE_MILLISECONDS });
    }
    return simulation.result(reference);
  } finally {
    progress.clear();
    simulation.dispose();
  }
}

/** Warns, runs every scheme, and reports breakdowns, which set the exit code. */
export async function solve(problem: Case, options: SolveRequest): Promise<CaseResult> {
  const asked = options.reference;
  if (typeof asked === 'string' && MISTAKEN_FOR_FILES.includes(asked) && !existsSync(asked)) {
    const message = 'Give fine or a file. Without this option the exact solution is used, if any.';
    throw new InputError({ field: '--reference', message });
  }
  const request =
    typeof asked !== 'string' || asked === 'fine' ? asked : await loadOverlay(asked, problem);
  warnAbout(problem);
  const reference = findReference(problem, request);
  if (typeof request === 'object' && reference.kind === 'none') {
    throw new InputError({ field: '--reference', message: reference.note });
  }
  const runs: RunResult[] = [];
  for (const scheme of problem.schemes) {
    const run = await simulate(problem, scheme, reference, options);
    const { id, warnings, message } = run.summary;
    for (const warning of warnings) complain('warning', `${id}: ${warning}`);
    if (message) {
      complain('error', `${id}: ${message}`);
      process.exitCode = EXIT.breakdown;
    }
    runs.push(run);
  }
  return { case: problem, reference, runs };
}
