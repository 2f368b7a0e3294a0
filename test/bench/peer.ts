import { matchColumns, toProfile } from '../../src-solver/readers/table/columns';
import { readTable } from '../../src-solver/readers/table/table';
import { errorNorms } from '../../src-solver/run/measures';
import { findReference, sampleReference } from '../../src-solver/run/reference';
import { runScheme } from '../../src-solver/run/run-case';
import { defineSystem } from '../../src-solver/systems';
import { caseWith, presetDocument } from '../support/solver';
import { runAthena } from './athena';
import { digits, inTurns, rateMeter, ratesInTurns, smoothCase } from './timing';

const CELLS = 4096;
const TARGET = 0.0044;
const LIMITER = { flux: 'hllx-omega', omega: 'limiter' };
const paper = caseWith(presetDocument('paper'), { schemes: [LIMITER] });

async function compareRates(label, scheme, binary) {
  const problem = smoothCase(CELLS, scheme);
  const theirs = () => runAthena(binary, paper, { cells: CELLS, order: 1, steps: 600 }).rate;
  const meters = [rateMeter(problem, {}, 200), ...(binary ? [{ measure: theirs }] : [])];
  const [ours, peer] = await ratesInTurns(meters, 31);
  const beside = peer ? { 'Athena++': digits(peer), ratio: digits(ours / peer) } : {};
  return [label, { Wavefan: digits(ours), ...beside }];
}

/** The fewest cells, in steps of 128, with which a solver reaches the target. */
function cellsForTarget(errorAt) {
  let cells = CELLS;
  while (errorAt(cells) > TARGET) cells += 128;
  while (errorAt(cells - 128) <= TARGET) cells -= 128;
  return cells;
}

async function compareTimesToAccuracy(binary) {
  const reference = findReference(paper);
  const { variables } = defineSystem(paper.system);
  const wavefan = (options) => (cells) => {
    const { summary } = runScheme(paper, { ...paper.schemes[0], cells }, reference, options);
    return { seconds: summary.seconds, error: summary.errors.B2.l1 };
  };
  function athena(cells) {
    const { seconds, table } = runAthena(binary, paper, { cells, order: 2 });
    const read = readTable(table, 'tube.tab');
    const { x, values } = toProfile(read, variables, matchColumns(read, variables).choice);
    const exact = sampleReference(paper, reference, x, paper.time.end);
    const widths = x.map(() => (paper.grid.xmax - paper.grid.xmin) / cells);
    return { seconds, error: errorNorms(values.B2, exact.B2, widths).l1 };
  }
  const solvers = Object.entries({
    'Wavefan limiter': wavefan({}),
    'Wavefan limiter, no cell skipped': wavefan({ skipsQuietCells: false }),
    ...(binary ? { 'Athena++ second-order HLLD': athena } : {}),
  }).map(([name, run]) => ({ name, run, cells: cellsForTarget((cells) => run(cells).error) }));
  const seconds = await inTurns(
    solvers.map(
      ({ run, cells }) =>
        () =>
          run(cells).seconds,
    ),
    9,
  );
  console.log(`Time to L1(B2) ≤ ${TARGET} on the paper's tube, one core, CFL ${paper.time.cfl}`);
  const rows = solvers.map(({ name, run, cells }, k) => [
    name,
    {
      cells,
      L1: digits(run(cells).error),
      seconds: digits(seconds[k]),
      ratio: digits(seconds[k] / seconds[0]),
    },
  ]);
  console.table(Object.fromEntries(rows));
}

export async function benchPeer(binaries) {
  console.log('Million cell updates a second: first order, one core, 4,096 cells');
  const rows = [
    await compareRates(
      'hllx-omega | HLLE',
      { flux: 'hllx-omega', omega: 0.4 },
      binaries['athena-hlle'],
    ),
    await compareRates('roe | Roe', { flux: 'roe' }, binaries['athena-roe']),
  ];
  console.table(Object.fromEntries(rows));
  await compareTimesToAccuracy(binaries['athena-hlld']);
}
