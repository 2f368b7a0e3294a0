import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as wavefan from '../../src-solver';

const { findReference, InputError, parseCase, preset, readCase, runCase, startRun } = wavefan;
const { continueFrom, sampleReference, setField, withSchemeKeys } = wavefan;

const sod = { ...setField('sod', 'grid.cells', 40), schemes: [{ flux: 'roe' }] };
const errorOf = ({ summary }) => summary.errors.rho.l1;

function finished(...args) {
  const run = startRun(...args);
  onTestFinished(() => run.dispose());
  run.advance();
  return run;
}

test('the library keeps the names that it was released with, and documents each that it has', () => {
  const released = `InputError PRESET_NAMES caseWarnings dissipationAt findReference parseCase preset
    readCase runCase sampleReference setField startRun`;
  expect(Object.keys(wavefan)).toEqual(expect.arrayContaining(released.split(/\s+/)));
  const manual = readFileSync('docs/library.md', 'utf8');
  expect(Object.keys(wavefan).filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
});

test('a preset is a copy, and a wrong name gets a suggestion', () => {
  preset('paper').name = 'changed';
  expect(preset('paper').name).not.toBe('changed');
  expect(() => preset('papre')).toThrow(InputError);
  expect(() => preset('papre')).toThrow('paper');
});

test('a case read from text and run step by step gives the result of one call', () => {
  const problem = parseCase(readCase(`// a comment\n${JSON.stringify(preset('paper'))}`).document);
  const run = startRun(problem, problem.schemes[0]);
  while (!run.done) run.advance({ time: run.time + 0.1 });
  const { profile, summary } = run.result(findReference(problem));
  run.dispose();
  expect(summary.errors.B2.l1).toBeCloseTo(0.086657, 6);
  expect(profile).toEqual(runCase(problem).runs[0].profile);
});

test('a case may be checked, as written, or the name of a preset', () => {
  for (const paper of [parseCase('paper'), preset('paper'), 'paper']) {
    expect(runCase(paper).runs[0].summary.errors.B2.l1).toBeCloseTo(0.086657, 6);
  }
});

test('a scheme may be its settings, its id, its position or a flux', () => {
  const [roe, hll, recommended] = runCase({
    ...sod,
    schemes: [{ flux: 'roe' }, { flux: 'hll' }, {}],
  }).runs.map(errorOf);
  const given = [undefined, 0, 'roe', { flux: 'hll' }, 'hll', {}, 'recommended'];
  const errors = given.map((scheme) => errorOf(finished(sod, scheme).result()));
  expect(errors).toEqual([roe, roe, roe, hll, hll, recommended, recommended]);
});

test('schemes that a program built or copied for the first release still run', () => {
  const built = { id: 'mine', flux: 'hllx-omega', omega: 0.4, mean: 'arithmetic', safeguard: true };
  const schemes = [built, { ...built, omega: 0.1 }, { ...built, flux: 'hll' }];
  const errors = runCase({ ...parseCase(sod), schemes }).runs.map(errorOf);
  const written = [{ flux: 'hllx-omega' }, { flux: 'hllx-omega', omega: 0.1 }, { flux: 'hll' }];
  expect(errors).toEqual(runCase({ ...sod, schemes: written }).runs.map(errorOf));
  expect(errorOf(finished(parseCase(sod), schemes[2]).result())).toBe(errors[2]);
});

describe('a reference', () => {
  const short = setField(sod, 'time.end', 0.01);

  test('may be asked for by name, or be your own data', () => {
    const { reference, runs } = runCase(short, { reference: 'fine' });
    expect(reference.kind).toBe('fine');
    expect(errorOf(finished(short, 0, { reference }).result())).toBe(errorOf(runs[0]));
    expect(errorOf(runCase(short, { reference: { profile: runs[0].profile } }).runs[0])).toBe(0);
  });

  test('serves any grid, and an exact one any time', () => {
    const reference = structuredClone(findReference(sod));
    for (const other of [setField(sod, 'grid.cells', 60), short]) {
      expect(runCase(other, { reference }).runs.map(errorOf)).toEqual(
        runCase(other).runs.map(errorOf),
      );
    }
  });

  test('of another case is refused, also as a copy', () => {
    const reference = structuredClone(findReference(sod));
    const other = setField(sod, 'initial.left.p', 2);
    expect(() => runCase(other, { reference })).toThrow('differs in initial.left.p');
    expect(() => finished(other).result(reference)).toThrow('another case');
    expect(() => sampleReference('paper', reference, [0])).toThrow('differs in system.type');
    expect(() => runCase(sod, { reference: findReference('advected-sine') })).toThrow(
      'another case',
    );
    const own = findReference(short, { profile: runCase(short).runs[0].profile });
    expect(() => runCase(sod, { reference: own })).toThrow('differs in time.end');
  });

  test('is sampled in any order, at the end time unless told', () => {
    const own = findReference(sod, { profile: { x: [0, 1], values: { rho: [1, 3] } } });
    expect([...sampleReference(sod, own, [0.75, 0.25, 0.5]).rho]).toEqual([2.5, 1.5, 2]);
    // Toro's star pressure of Sod's tube.
    expect(sampleReference(sod, 'exact', [0.6]).p[0]).toBeCloseTo(0.30313, 5);
    expect(sampleReference(sod, 'exact', [0.6], 0).p[0]).toBe(0.1);
  });
});

test('a remedy can be applied, and a result continued', () => {
  const ringing = setField('dam-break', 'schemes', [{ flux: 'hllx-omega', omega: 0.925 }]);
  const { remedy } = runCase(ringing).runs[0].summary;
  expect(runCase(withSchemeKeys(ringing, 0, remedy.keys)).runs[0].summary.warnings).toEqual([]);

  const [{ outputs, profile }] = runCase(setField(sod, 'time.outputs', [0.1])).runs;
  const rest = setField(continueFrom(sod, outputs[0].profile, 0.1), 'time.end', sod.time.end - 0.1);
  expect(runCase(rest).runs[0].profile.values.rho[20]).toBeCloseTo(profile.values.rho[20], 6);
});

test('the exact solution can be derived from, and compared with as a table', () => {
  const { profile, states } = wavefan.exactSolution('sod', { points: 10 });
  expect(states[1].p).toBeCloseTo(0.30313, 5);
  expect(wavefan.derivedQuantity('sod', profile, 'p/rho').at(-1)).toBe(0.8);
  const rows = [...profile.x].map((x, i) => `${x},${profile.values.rho[i] + 0.5}`);
  const file = { name: 'mine.csv', contents: ['x,rho', ...rows].join('\n') };
  expect(wavefan.compareTables('sod', [file]).tables[0].errors.rho.l1).toBeCloseTo(0.5, 9);
});

test.each([
  [() => runCase(sod, { kernel: 'SIMD' }), /kernel: .*Did you mean "simd"/],
  [() => runCase(sod, { histroy: true }), /Did you mean "history"/],
  [() => runCase({ ...parseCase(sod), time: { end: -1 } }), /time.end/],
  [() => setField(parseCase('moving-shock'), 'parameters.M', 4), /changes nothing/],
  [() => startRun(sod, 'rho'), /scheme: There is no "rho"/],
  [() => startRun(sod, { flux: 'hlle' }), /scheme.flux: /],
  [() => startRun(sod).result(), /Call advance/],
  [() => startRun(sod).advance({ time: NaN }), /time: Must be a finite number/],
  [() => finished('aw-rascle').entropyProduction(), /no entropy/],
  [() => wavefan.exactSolution(sod, { averages: 'no' }), /averages: Must be true or false/],
  [() => withSchemeKeys('sod', 0.5, {}), /index: Must be a whole number/],
  [() => sampleReference(sod, 'exact', [0, NaN]), /x.1: /],
  [() => findReference(sod, { profile: { x: [1, 0], values: {} } }), /positions that rise/],
  [() => wavefan.dissipationAt('hlle', 0, -1, 1), /Did you mean "hll/],
  [() => wavefan.dissipationAt('hllc', 0, -1, 1), /no d\(ν\)/],
  [() => wavefan.dissipationAt('hll-omega', 0, -1, 1), /omega: /],
])('wrong call %# is refused with its cause', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

describe('any wrong argument gives an InputError or a result without NaN', () => {
  const tiny = setField(sod, 'grid.cells', 4);
  const profile = { x: [0, 1], values: { rho: [1, 1], u: [0, 0], p: [1, 1] } };
  const table = { name: 'a.csv', contents: 'x,rho\n0.25,1\n0.75,1' };
  const sound = {
    caseWarnings: [tiny],
    compareTables: [tiny, [table], { map: {}, time: 0.1, averages: false, reference: 'exact' }],
    continueFrom: [tiny, profile, 1],
    derivedQuantity: [tiny, profile, 'p/rho', 0],
    dissipationAt: ['hll-omega', 0, -1, 1, 0.5],
    exactSolution: [tiny, { time: 0.1, points: undefined, at: undefined, averages: false }],
    findReference: [tiny, { name: 'mine', profile }],
    parseCase: [tiny],
    preset: ['sod'],
    readCase: [JSON.stringify(tiny), 'a.json'],
    runCase: [tiny, { kernel: 'simd', history: true, reference: 'exact' }],
    sampleReference: [tiny, findReference(tiny), [0.5], 0.1],
    searchPresets: ['sod'],
    setField: [tiny, 'time.end', 1],
    startRun: [tiny, 'roe', {}],
    withInitialTable: [tiny, profile],
    withSchemeKeys: [tiny, 0, {}],
  };
  const WRONG = [undefined, null, NaN, -1, 0.5, 'word', true, [], [null], {}, { kind: 'exact' }];

  /** The argument replaced by each wrong value, and so each of its own entries. */
  function spoiled(argument) {
    const keys = argument?.constructor === Object ? Object.keys(argument) : [];
    return WRONG.flatMap((wrong) => [wrong, ...keys.map((key) => ({ ...argument, [key]: wrong }))]);
  }

  test('to every function', () => {
    const others = Object.keys(wavefan).filter((name) => !(name in sound));
    expect(others.sort()).toEqual(['InputError', 'PRESET_NAMES']);
  });

  test.each(Object.entries(sound))('to %s', (name, args) => {
    wavefan[name](...args)?.dispose?.();
    const faults = args.flatMap((argument, i) =>
      spoiled(argument).flatMap((wrong) => {
        try {
          const result = wavefan[name](...args.with(i, wrong));
          result?.dispose?.();
          const isDocument = /^(set|with|continue)/.test(name);
          if (!isDocument) expect(inspect(result, { depth: 6 })).not.toContain('NaN');
          return [];
        } catch (error) {
          return error instanceof InputError
            ? []
            : `${i} ${inspect(wrong, { depth: 0, breakLength: 999 })}: ${error.message.slice(0, 60)}`;
        }
      }),
    );
    expect(faults).toEqual([]);
  });
});

test('each scheme of a preset has a flux to be read, and is the one that its name runs', () => {
  for (const name of wavefan.PRESET_NAMES) {
    const document = preset(name);
    expect(document.schemes.filter(({ flux }) => !flux)).toEqual([]);
    expect(parseCase(document)).toEqual(parseCase(name));
  }
});
