import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { placeOfLoad } from '../../../../src-solver/kernel/graph/phases';
import { GREATEST_AT, KEPT_VECTORS_AT } from '../../../../src-solver/kernel/native/frame';
import { compileLoop, fewestSites } from '../../../../src-solver/kernel/native/loop';
import { instructionSetsOf } from '../../../../src-solver/kernel/native/processor';
import { BLOCKS, SCRATCH_STRIDE } from '../../../../src-solver/kernel/site';
import { SimdKernel } from '../../../../src-solver/kernel/wasm/simd';
import { outcomeOf, PRESET_RUNS, SCHEME_RUNS, SIZE_RUNS } from '../../../support/native/cases';
import { Emulator, hasEmulator } from '../../../support/native/emulator';
import { firstDifference, randomTrials } from '../../../support/native/trials';

/* Few computers that run these tests have AVX-512, so Bochs executes that code too. */

const FEWEST = fewestSites('avx512');

beforeEach(({ skip }) => skip(!hasEmulator, 'needs bochs, bochs-term and binutils'));

/** Gives a function that notes a call of the pass, and gives what will hold its lanes' maxima. */
function compileFor(emulator, plan) {
  const located = [];
  let frame;
  const over = compileLoop(plan, {
    instructionSet: 'avx512',
    addressOf: (array) => (frame || located.push(array), emulator.addressOf(array)),
    load(code) {
      const call = emulator.load(code);
      emulator.write((frame = located.at(-1)));
      return () => (emulator.write(frame.subarray(0, KEPT_VECTORS_AT)), call());
    },
  });
  return (numbers, call) => {
    over(numbers)(...call);
    return emulator.read(frame.subarray(GREATEST_AT, GREATEST_AT + FEWEST));
  };
}

test('AVX-512 gives the bits of simd for random formulas, and leaves the guard values alone', () => {
  const emulator = new Emulator();
  const trials = randomTrials(100, FEWEST).map(({ plan, call, before, after, greatest }) => {
    emulator.write(before);
    const maxima = compileFor(emulator, plan)(before, call);
    return { after, greatest, maxima, found: emulator.read(before) };
  });
  emulator.run();
  for (const { after, greatest, maxima, found } of trials) {
    expect([firstDifference(found, after), Math.max(...maxima)]).toEqual([-1, greatest]);
  }
});

/** Has the emulator repeat the calls of simd, each on the numbers that it had. */
function shadowSimd(emulator, checks) {
  const original = SimdKernel.prototype.loop;
  const compiled = new Map();
  const spy = vi.spyOn(SimdKernel.prototype, 'loop').mockImplementation(function (pass, memory) {
    const [loop, plan, trace] = [
      original.call(this, pass, memory),
      this.plan(pass),
      this.trace(pass),
    ];
    const ofKind = (kind) => trace.nodes.filter(({ operation }) => operation === kind);
    if (ofKind('call').length > 0) return loop;
    const { numbers } = memory;
    let calls = 0;
    return (...call) => {
      const [from, to, stride, ...addresses] = call;
      // The first calls, and one after the waves have spread.
      if (to - from < FEWEST || ![1, 2, 8].includes(++calls)) return loop(...call);
      function sitesOf({ block, row, offset = 0 }, margin = 0) {
        const rowStride = block === 'scratch' ? SCRATCH_STRIDE : stride;
        const start = addresses[BLOCKS.indexOf(block)] + row * rowStride + offset;
        return numbers.subarray(start + from - margin, start + to + margin);
      }
      const written = trace.stores.map((store) => sitesOf(store, 4));
      const scalars = ofKind('parameter').map(({ detail: [k] }) => numbers.subarray(k, k + 1));
      const read = ofKind('load').map((load) => sitesOf(placeOfLoad(load)));
      for (const part of [...scalars, ...read, ...written]) emulator.write(part);
      if (!compiled.has(plan)) compiled.set(plan, compileFor(emulator, plan));
      const maxima = compiled.get(plan)(numbers, call);
      const greatest = loop(...call);
      const rows = written.map((row) => [emulator.read(row), row.slice()]);
      checks.push({ pass, maxima, greatest, rows });
      return greatest;
    };
  });
  onTestFinished(() => spy.mockRestore());
}

test('AVX-512 gives the bits of simd for every preset and scheme, and on few cells', () => {
  const [emulator, checks] = [new Emulator(), []];
  shadowSimd(emulator, checks);
  for (const run of [...PRESET_RUNS, ...SCHEME_RUNS, ...SIZE_RUNS]) outcomeOf(run, 'simd', 8);
  emulator.run();
  const wrong = checks.filter(
    ({ maxima, greatest, rows }) =>
      Math.max(...maxima) !== greatest || rows.some((pair) => firstDifference(...pair) >= 0),
  );
  expect(wrong.map(({ pass }) => pass)).toEqual([]);
  expect(checks.map(({ pass }) => pass)).toEqual(
    expect.arrayContaining(['flux', 'repair', 'blend']),
  );
}, 180_000);

test.each([
  ['corei7_skylake_x', ['avx512', 'avx2']],
  ['corei7_sandy_bridge_2600k', []],
])('the instruction sets of %s are recognised', (model, expected) => {
  let [emulator, answers] = [];
  const machine = {
    addressOf: (array) => (emulator = new Emulator()).addressOf((answers = array)),
    load: (code) => () => {
      emulator.load(code)();
      const found = emulator.read(answers);
      emulator.run(model);
      answers.set(found);
    },
  };
  expect(instructionSetsOf(machine)).toEqual(expected);
});
