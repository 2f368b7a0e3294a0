import { expect, test } from 'vitest';
import { nativeHost } from '../../../../src-main/native/host';
import { openMachine } from '../../../../src-main/native/machine';
import { compileLoop } from '../../../../src-solver/kernel/native/loop';
import { Simulation } from '../../../../src-solver/run/simulation';
import { processorFor, useHost } from '../../../support/native/processor';
import { randomTrials } from '../../../support/native/trials';
import { caseWith, NO_REFERENCE, presetDocument, solve } from '../../../support/solver';

const runOf = (kernel) =>
  solve(presetDocument('sod'), { flux: 'hll', cells: 100 }, { kernel, reference: NO_REFERENCE });

function expectFallback(warnings, reason) {
  for (const { summary, profile } of [runOf('native'), runOf('native')]) {
    expect(summary.kernel).toBe('simd');
    expect(summary).not.toHaveProperty('instructionSet');
    expect(profile).toEqual(runOf('simd').profile);
  }
  expect(warnings).toEqual([expect.stringContaining(reason)]);
}

test('a run gets native code by itself only if it is long, or a worker repeats it', (context) => {
  const open = () => processorFor('avx2', context);
  open();
  useHost({ open });
  const chosenFor = (cells, kernel) => {
    const problem = caseWith(presetDocument('sod'), { schemes: [{ flux: 'hll', cells }] });
    const simulation = new Simulation(problem, problem.schemes[0], { kernel });
    simulation.dispose();
    return simulation.setup.workspace.kernel.name;
  };
  expect([chosenFor(300), chosenFor(6000), chosenFor(6000, 'simd')]).toEqual([
    'simd',
    'native',
    'simd',
  ]);
  useHost({ open, isLongLived: true });
  expect(runOf().summary.kernel).toBe('simd');
  expect(runOf().summary).toMatchObject({ kernel: 'native', instructionSet: 'avx2' });
  useHost({ open, isLongLived: true, isDefault: false });
  expect([chosenFor(6000), chosenFor(50, 'native')]).toEqual(['simd', 'native']);
});

test('a system on which it has never been run must ask for it', () => {
  const isDefault = (platform, setting = '') =>
    nativeHost({ system: { platform, arch: 'x64' }, setting }).isDefault;
  expect(['linux', 'win32', 'darwin'].map((name) => isDefault(name))).toEqual([true, false, false]);
  expect(isDefault('win32', 'on')).toBe(true);
});

test('a setting that is not known is reported', () => {
  const warnings = [];
  nativeHost({ setting: 'yes', warn: (message) => warnings.push(message) });
  expect(warnings).toEqual(['WAVEFAN_NATIVE is ignored, as it is not one of on, off, avx2.']);
});

test.each([
  [{ setting: 'off' }, 'WAVEFAN_NATIVE is off'],
  [{ setting: '', system: { platform: 'linux', arch: 'arm64' } }, 'not an x86-64'],
])('with %j a run falls back to simd, and says so only if it asked', (options, reason) => {
  const warnings = useHost(nativeHost({ ...options, isLongLived: true }));
  expect([runOf().summary.kernel, runOf().summary.kernel, warnings]).toEqual(['simd', 'simd', []]);
  expectFallback(warnings, reason);
});

test('a run falls back where executable memory is refused', () => {
  const refusing = {
    load: () => ({
      func: (name) => () => (/mprotect/.test(name) ? -1 : /Protect/.test(name) ? 0 : 64),
    }),
    proto: () => undefined,
    address: () => 64n,
  };
  const warnings = useHost({ open: () => ({ ...openMachine(refusing), instructionSet: 'avx2' }) });
  expectFallback(warnings, 'the system refuses executable memory');
});

test('a run falls back, with no trace of it, if the code fails its check at first use', (context) => {
  const processor = processorFor('avx2', context);
  /** Turns each vmulpd that has a short prefix into vaddpd. */
  const spoil = (code) =>
    code.map((byte, k) => (byte === 0x59 && code[k - 2] === 0xc5 ? 0x58 : byte));
  const load = (code) => processor.load(spoil(code));
  expectFallback(useHost({ open: () => ({ ...processor, load }) }), 'not give the results of simd');
});

test('a loop refuses a range that would leave the memory, or is too short', () => {
  const { plan, call, before } = randomTrials(1, 8)[0];
  const load = () => () => expect.unreachable();
  const loop = compileLoop(plan, { instructionSet: 'avx2', addressOf: () => 0, load })(before);
  expect(() => loop(...call.with(5, before.length - 8))).toThrow('would leave its memory');
  expect(() => loop(...call.with(5, -1000))).toThrow('would leave its memory');
  expect(() => loop(...call.with(1, call[0] + 7))).toThrow('needs 8 sites');
});
