import { matchColumns, toProfile } from '../../src-solver/readers/table/columns';
import { readTable } from '../../src-solver/readers/table/table';
import { errorNorms } from '../../src-solver/run/measures';
import { findReference, sampleReference } from '../../src-solver/run/reference';
import { runScheme } from '../../src-solver/run/run-case';
import { defineSystem } from '../../src-solver/systems';
import { caseWith, presetDocument } from '../support/solver';
import { runAthena } from './athena';
import { digits, inTurns, KERNELS, rateMeter, ratesInTurns, smoothCase } from './timing';

const CELLS = 4096;
const TARGET = 0.0044;
const CELL_STEP = 64;
const paper = caseWith(presetDocument('paper'), { schemes: [{}] });

async function compareRates(label, scheme, binary) {
  const problem = smoothCase(CELLS, scheme);
  const theirs = () => runAthena(binary, paper, { cells: CELLS, order: 1, steps: 300 }).rate;
  const meters = KERNELS.map((kernel) => rateMeter(problem, { kernel }, 100));
  const rates = await ratesInTurns([...meters, ...(binary ? [{ measure: theirs }] : [])], 21);
  const peer = rates[KERNELS.length];
  const columns = KERNELS.flatMap((kernel, k) => [
    [kernel, digits(rates[k])],
    ...(peer ? [[`${kernel} / Athena++`, digits(rates[k] / peer)]] : []),
  ]);
  return [label, { ...(peer && { 'Athena++': digits(peer) }), ...Object.fromEntries(columns) }];
}

/** The fewest cells with which a solver reaches the target. Across jumps the error falls as 1/N. */
function cellsForTarget(run) {
  const rough = 2048;
  let cells = CELL_STEP * Math.round((rough * run(rough).error) / TARGET / CELL_STEP);
  while (run(cells).error > TARGET) cells += CELL_STEP;
  while (run(cells - CELL_STEP).error <= TARGET) cells -= CELL_STEP;
  return cells;
}

async function compareTimesToAccuracy(binary) {
  const reference = findReference(paper);
  const { variables } = defineSystem(paper.system);
  const wavefan = (options) => (cells) => {
    const { summary } = runScheme(paper, { ...paper.schemes[0], cells }, reference, options);
    return { seconds: summary.seconds, error: summary.errors.B2.l1 };
  };
  const athena = (order) => (cells) => {
    const { seconds, table } = runAthena(binary, paper, { cells, order });
    const read = readTable(table, 'tube.tab');
    const { x, values } = toProfile(read, variables, matchColumns(read, variables).choice);
    const exact = sampleReference(paper, reference, x, paper.time.end);
    const widths = x.map(() => (paper.grid.xmax - paper.grid.xmin) / cells);
    return { seconds, error: errorNorms(values.B2, exact.B2, widths).l1 };
  };

  // Neither the kernel nor the skipping of cells changes a bit, so one search serves all.
  const cells = cellsForTarget(wavefan({}));
  const ours = KERNELS.flatMap((kernel) => [
    { name: `recommended, ${kernel}`, run: wavefan({ kernel }), cells },
    { name: `${kernel}, no cell skipped`, run: wavefan({ kernel, skipsQuietCells: false }), cells },
  ]);
  const peers = Object.entries(binary ? { HLLD: athena(2), 'HLLD with PPM': athena(3) } : {}).map(
    ([name, run]) => ({ name: `Athena++ ${name}`, run, cells: cellsForTarget(run) }),
  );
  const solvers = [...ours, ...peers];
  const errors = [];
  const timed = solvers.map(({ run, cells }, k) => () => {
    const { seconds, error } = run(cells);
    errors[k] = error;
    return seconds;
  });
  const seconds = await inTurns(timed, 5);
  console.log(`Time to L1(B2) ≤ ${TARGET} on the paper's tube, one core, CFL ${paper.time.cfl}`);
  const rows = solvers.map(({ name, cells }, k) => {
    const leads = peers.map((peer, j) => [
      `sooner than ${peer.name}`,
      digits(seconds[ours.length + j] / seconds[k]),
    ]);
    const own = { cells, L1: digits(errors[k]), seconds: digits(seconds[k]) };
    return [name, { ...own, ...Object.fromEntries(leads) }];
  });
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
