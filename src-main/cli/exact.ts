import { dirname } from 'node:path';
import { Option, type Command } from 'commander';
import { version as app } from '../../package.json';
import { csvBytes } from '../../src-solver/base/csv';
import { formatNumber } from '../../src-solver/base/format';
import type { Case } from '../../src-solver/case/case';
import { profileTable } from '../../src-solver/plots/run-tables';
import { tidyStates, waveTitle } from '../../src-solver/plots/wave-plot';
import type { RiemannSolution } from '../../src-solver/systems/riemann/solution';
import { describeExact, type ExactSolution } from '../../src-solver/verification/exact';
import { endingAt, exactReference, parseExactCase } from '../../src-solver/verification/exact-case';
import { checkOutputs } from '../files/check-outputs';
import { makeFolder, writeAtomically } from '../files/write';
import { takingColumnMap, type ColumnMap } from './column-map';
import { loadCase, takingCase } from './load-case';
import { count, numberIn } from './options';
import { alignColumns, print, printable } from './terminal';

interface Flags {
  set?: string[];
  time?: number;
  points?: number;
  at?: string;
  map?: ColumnMap;
  averages?: boolean;
  out?: string;
  json?: boolean;
}

const JSON_VERSION = 1;
const DIGITS = 7;

const shown = (value: number): string => formatNumber(value, DIGITS);
const span = (edges: number[]): string => [...new Set(edges.map(shown))].join(' to ');

function report(problem: Case, solution: ExactSolution, riemann?: RiemannSolution): string {
  const { time, note, states, waves } = solution;
  const heading = printable(
    `${problem.name} (${problem.system.type}, t = ${shown(time)})\n${note}`,
  );
  if (!riemann) return heading;
  const stateRows = tidyStates(riemann).map((state, k) => [`${k + 1}`, ...state.map(shown)]);
  const waveRows = riemann.waves.map((wave, k) => [
    `${k + 1} | ${k + 2}`,
    waveTitle(wave),
    span(waves[k].speeds),
    span(waves[k].positions),
  ]);
  return [
    heading,
    alignColumns([['state', ...Object.keys(states[0])], ...stateRows], 1),
    waves.length > 0
      ? alignColumns([['states', 'wave', 'speed', 'x'], ...waveRows], 2)
      : 'There are no waves.',
  ].join('\n\n');
}

function asJson(problem: Case, { profile, ...solution }: ExactSolution, out?: string): string {
  const whole = { version: JSON_VERSION, app, case: problem, ...solution };
  const listed = (_: string, value: unknown): unknown =>
    value instanceof Float64Array ? [...value] : value;
  return JSON.stringify(out === undefined ? { ...whole, profile } : whole, listed, 2);
}

async function exact(source: string, flags: Flags): Promise<void> {
  const { points, averages, out } = flags;
  const problem = endingAt((await loadCase(source, flags.set, parseExactCase)).case, flags.time);
  if (out !== undefined) await checkOutputs([out], [source, flags.at]);
  const reference = exactReference(problem);
  const at =
    flags.at === undefined
      ? undefined
      : await (await import('./read-profile')).readPositions(flags.at, problem, flags.map);
  const solution = describeExact(problem, reference, { points, at, averages });
  const text = report(problem, solution, reference.riemann);
  const csv = (): Uint8Array => csvBytes(profileTable(solution.profile));
  const wantsTable = points !== undefined || at || averages || !reference.riemann;

  if (flags.json) print(asJson(problem, solution, out));
  else if (out !== undefined || !wantsTable) print(text);
  else {
    // As comments, so that the output is a table that can be piped or saved.
    print(text.replace(/^/gm, '# ').replace(/ $/gm, ''));
    process.stdout.write(csv());
  }
  if (out === undefined) return;
  await makeFolder(dirname(out));
  await writeAtomically(out, csv());
}

export function define(command: Command): void {
  takingCase(command)
    .option('--time <T>', 'in place of the case’s end time', numberIn(0, Infinity))
    .addOption(
      new Option('--points <N>', 'at the centres of N cells (default: the case’s cells)')
        .argParser(count)
        .conflicts('at'),
    )
    .option('--at <FILE>', 'at the positions of a table');
  takingColumnMap(command)
    .option('--averages', 'cell averages, taken in the conserved variables')
    .option('--out <FILE>', 'write the solution here, as CSV')
    .option('--json', 'print the states, the waves and the solution as JSON')
    .action(exact);
}
