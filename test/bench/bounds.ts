import { nativeHost } from '../../src-main/native/host';
import { Assembler, R } from '../../src-solver/kernel/native/encode';
import { INSTRUCTION_SETS } from '../../src-solver/kernel/native/host';
import { SimdKernel } from '../../src-solver/kernel/wasm/simd';
import { setUp } from '../../src-solver/run/setup';
import { digits, inTurns, rateMeter, smoothCase } from './timing';

const SCHEMES = { 'hllx-omega': { flux: 'hllx-omega', omega: 0.4 }, recommended: {} };
const REPEATS = 48;
const ROUNDS = 5000;
/** Not a power of two, which some dividers finish sooner. */
const OPERAND = new Float64Array(new ArrayBuffer(8)).fill(Math.PI);

/** Gives what measures the nanoseconds for each lane of instructions that wait for nothing. */
function unitMeter(processor, mnemonics) {
  const { lanes } = INSTRUCTION_SETS[processor.instructionSet];

  const assembler = new Assembler(processor.instructionSet);
  assembler.set(R.ax, processor.addressOf(OPERAND));
  assembler.vector('vbroadcastsd', 0, [{ base: R.ax, displacement: 0 }]);
  assembler.set(R.cx, ROUNDS);
  assembler.set(R.dx, 1);
  const top = assembler.position;
  for (let k = 0; k < REPEATS; k++) {
    const mnemonic = mnemonics[k % mnemonics.length];
    assembler.vector(mnemonic, 1 + (k % 4), mnemonic === 'vsqrtpd' ? [0] : [0, 0]);
  }
  assembler.integer('sub', R.cx, R.dx);
  assembler.jumpUnlessZero(top);
  assembler.plain('vzeroupper');
  assembler.plain('ret');
  const run = processor.load(assembler.code);
  return () => {
    const began = performance.now();
    run();
    return (1e6 * (performance.now() - began)) / (ROUNDS * REPEATS * lanes);
  };
}

function operationsOfStep(problem) {
  const { program, workspace } = setUp(problem, problem.schemes[0], { kernel: 'simd' });
  const { rows, stencil } = workspace.layout;
  const kernel = new SimdKernel(program, rows);
  const operations = [...stencil.sweeps.map(({ pass }) => pass), 'update']
    .flatMap((pass) => kernel.plan(pass).phases)
    .flatMap(({ nodes }) => nodes.map(({ operation }) => operation));
  const count = (name) => operations.filter((operation) => operation === name).length;
  return { all: operations.length, divisions: count('f64x2.div'), roots: count('f64x2.sqrt') };
}

export async function benchBounds() {
  const processor = nativeHost().open();
  const units = [['vdivpd'], ['vsqrtpd'], ['vaddpd', 'vmulpd']].map((mnemonics) =>
    unitMeter(processor, mnemonics),
  );
  const cases = Object.values(SCHEMES).map((scheme) => smoothCase(4096, scheme));
  const meters = cases.map((problem) => rateMeter(problem, { kernel: 'native' }, 10));
  const [division, root, plain, ...rates] = await inTurns(
    [...units, ...meters.map(({ measure }) => measure)],
    101,
  );
  meters.forEach(({ dispose }) => dispose());
  console.log(
    `${processor.instructionSet}, ns a lane: a division ${digits(division)}, a root ${digits(root)}, ` +
      `sums and products in turn ${digits(plain)}`,
  );
  console.log('Million cell updates a second that each unit allows, and that the kernel makes');
  const rows = Object.keys(SCHEMES).map((name, k) => {
    const { all, divisions, roots } = operationsOfStep(cases[k]);
    const divider = 1000 / (divisions * division + roots * root);
    const arithmetic = 1000 / (all * plain);
    const bounds = { divider: digits(divider), arithmetic: digits(arithmetic) };
    const share = Math.round((100 * rates[k]) / Math.min(divider, arithmetic));
    const measured = { native: digits(rates[k]), '% of the bound': share };
    return [name, { operations: all, divisions, roots, ...bounds, ...measured }];
  });
  console.table(Object.fromEntries(rows));
}
