import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkValues } from '../../../src-solver/study/check';
import { longestFirst, runCosts } from '../../../src-solver/study/cost';
import { dealShards, parseShard } from '../../../src-solver/study/shard';
import { planOf } from '../../support/studies';

const listed = (plan) =>
  Array.from({ length: plan.size }, (_, run) =>
    [plan.schemeOf(run).id, ...plan.valuesOf(run).map((value) => value ?? '-')].join(' '),
  );

describe('the runs of a study', () => {
  it('go scheme by scheme, the last axis fastest, with no ω for a baseline', () => {
    expect(listed(planOf({ omega: '0,1', cells: '10,20' }))).toEqual([
      'roe - 10',
      'roe - 20',
      'hllx-0.925 0 10',
      'hllx-0.925 0 20',
      'hllx-0.925 1 10',
      'hllx-0.925 1 20',
    ]);
  });

  it('keep the limiter as a baseline beside a fixed ω, and sweep it where there is none', () => {
    expect(listed(planOf({ omega: '0,1' }, { preset: 'sod' }))).toEqual([
      'roe -',
      'hllx-0.4 0',
      'hllx-0.4 1',
      'limiter -',
      'recommended -',
    ]);
    expect(listed(planOf({ omega: '0,1' }, { preset: 'alfven-wave' }))).toEqual([
      'hll -',
      'limiter 0',
      'limiter 1',
      'recommended -',
    ]);
    const set = ['time.cfl=0.9', 'time.stepper=euler'];
    expect(planOf({ omega: '0,limiter' }, { preset: 'sod', set }).size).toBe(4);
  });

  it('vary the flux and ω of the recommended scheme only where no other scheme has them', () => {
    const ids = (vary, set) => listed(planOf(vary, { preset: 'sod', set }));
    expect(ids({ flux: 'hllx-omega' })).toEqual(['hllx-0.4 hllx-omega', 'limiter hllx-omega']);
    expect(ids({ omega: '0,0.2' }, ['schemes=[{}]'])).toEqual(['recommended 0', 'recommended 0.2']);
    const plan = planOf({ flux: 'hllc,ec' }, { preset: 'sod', set: ['schemes=[{}]'] });
    expect(plan.series.map(({ scheme }) => scheme)).toMatchObject([
      { flux: 'hllc', form: 'corrected', reconstruction: 'mc' },
      { flux: 'ec', form: 'paper', reconstruction: 'none' },
    ]);
  });

  it('vary time.cfl also in a scheme to which the preset gives its own, but not the user', () => {
    const limiterRuns = (set) =>
      listed(planOf({ 'time.cfl': '0.3,0.6' }, { preset: 'blast', set })).filter((run) =>
        run.startsWith('limiter'),
      );
    expect(limiterRuns([])).toEqual(['limiter 0.3', 'limiter 0.6']);
    expect(limiterRuns(['schemes.2.cfl=0.123'])).toEqual(['limiter -']);
  });

  it('keep a scheme that cannot take every form as a baseline', () => {
    const set = ['schemes=[{"flux":"hll"},{"flux":"hllc"},{}]'];
    expect(listed(planOf({ form: 'paper,corrected' }, { preset: 'sod', set }))).toEqual([
      'hll paper',
      'hll corrected',
      'hllc -',
      'recommended -',
    ]);
  });

  it('compare reconstructions in one form, and give weno5 its time integrator', () => {
    const plan = planOf({ reconstruction: 'none,weno5' });
    expect([0, 1].map((run) => plan.schemeOf(run))).toMatchObject([
      { id: 'roe', form: 'classical', reconstruction: 'none' },
      { id: 'roe', form: 'classical', reconstruction: 'weno5', stepper: 'ssprk3' },
    ]);
    expect(plan.schemeOf(0).stepper).toBeUndefined();
  });

  it('take a flux from the case where it has it, and else add it', () => {
    const plan = planOf({ flux: 'hll,hllx-omega,hll-omega' });
    expect(plan.series.map(({ scheme }) => [scheme.id, scheme.flux, scheme.omega])).toEqual([
      ['hll', 'hll', undefined],
      ['hllx-0.925', 'hllx-omega', 0.925],
      ['hllx-0.25', 'hllx-omega', 0.25],
      ['hll-omega', 'hll-omega', 0.925],
    ]);
    expect(listed(planOf({ flux: 'hll,hll-omega', omega: '0,1' }))).toEqual([
      'hll hll -',
      'hll-omega hll-omega 0',
      'hll-omega hll-omega 1',
    ]);
  });

  it('do not repeat a scheme that a path leaves as it is', () => {
    expect(listed(planOf({ 'schemes.2.omega': '0,1' }))).toEqual([
      'roe -',
      'hllx-0.925 -',
      'hllx-0.25 0',
      'hllx-0.25 1',
    ]);
    const set = ['schemes.0.cells=50'];
    expect(planOf({ 'grid.cells': '10,20' }, { set }).size).toBe(5);
    expect(planOf({ cells: '10,20' }, { set }).size).toBe(6);
  });

  it('share a problem unless the problem itself is varied', () => {
    const plan = planOf({ 'system.gamma': '1.4,2', 'time.cfl': '0.5,0.9', 'grid.cells': '10,20' });
    expect(plan.problems).toBe(2);
    for (let run = 0; run < plan.size; run++) {
      const { system } = plan.problemDocument(plan.problemOf(run), []);
      expect(system.gamma).toBe(plan.valuesOf(run)[0]);
      expect(plan.runAt(plan.seriesOf(run), plan.positionsOf(run))).toBe(run);
    }
  });

  it('number at most 100,000', () => {
    expect(planOf({ omega: '0:1:99999' }).size).toBe(100_000);
    expect(() => planOf({ omega: '0:1:100000' })).toThrow(/100,001 runs .* limit of 100,000/);
    const huge = { omega: '0:1:9999', cfl: '0.1:1:9999', 'time.end': '1:2:9999' };
    expect(() => planOf(huge)).toThrow(/limit of 100,000/);
  });
});

describe('checking the values', () => {
  it.each([
    [{ omega: '0:2:41' }, /^omega: Cannot be 2\./],
    [{ omega: '0.5,limitr' }, /^omega: Cannot be limitr\./],
    [{ cfl: '0.5,0,0.9' }, /^cfl: Cannot be 0\./],
    [{ cells: '100,150.5,200' }, /^cells: Cannot be 150.5\./],
    [{ cells: '100,5e6' }, /^cells: Cannot be 5000000\./],
    [{ 'initial.left.p': '1,-1' }, /^initial.left.p: Cannot be -1\./],
    [{ 'system.gama': '1.4' }, /^system.gama: .*gamma/],
    [{ 'grid.xmin': '0,5' }, /^With grid.xmin = 5, grid.xmax: /],
    [{ flux: 'hll,reo' }, /^flux: "reo" is not a flux. Did you mean "roe"/],
    [{ gamma: '1.4,2' }, /^gamma: .*system.gamma/],
    [{ omgea: '0,1' }, /Did you mean "omega"/],
    [{ flux: 'hll,roe', omega: '0,1' }, /^omega: This changes none of the schemes/],
    [{ 'schemes.7.cfl': '0.5' }, /names no scheme/],
    [{ cells: '10', 'grid.cells': '20' }, /varied already, by cells/],
    [{ 'system.type': 'mhd,euler' }, /one study for each system/],
  ])('refuses %j', (vary, message) => {
    expect(() => checkValues(planOf(vary))).toThrow(message);
  });

  it.each([
    [{ form: 'classical,paper', reconstruction: 'none,mc' }, /form: Cannot be paper/],
    [{ form: 'clasical,corrected' }, /Did you mean "classical"/],
    [{ flux: 'hll,hlld' }, /flux: Cannot be hlld.*only for the system mhd/],
    [{ 'parameters.m': '2,3' }, /No formula of the case names "m".*Did you mean "M"/],
    [{ M: '2,3' }, /parameters\.M/],
  ])('refuses %j', (vary, message) => {
    const preset = 'form' in vary || 'flux' in vary ? 'sod' : 'moving-shock';
    expect(() => checkValues(planOf(vary, { preset }))).toThrow(message);
  });

  it('warns of unstable choices', () => {
    expect(checkValues(planOf({ omega: '0:1:5' }))).toEqual([]);
    expect(checkValues(planOf({ cfl: '0.5:1.5:3', flux: 'hll,ec' }))).toEqual([
      expect.stringMatching(/1\.5/),
      expect.stringMatching(/ec flux/),
    ]);
  });
});

describe('shards', () => {
  it('hold each run once, and differ in cost by at most one run', () => {
    const someCosts = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1, maxLength: 80 });
    fc.assert(
      fc.property(someCosts, fc.integer({ min: 1, max: 12 }), (list, count) => {
        const costs = Float64Array.from(list);
        const shards = dealShards(longestFirst(costs), costs, count);
        expect(shards.flat().sort((a, b) => a - b)).toEqual([...costs.keys()]);
        const loads = shards.map((runs) => runs.reduce((sum, run) => sum + costs[run], 0));
        expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...list));
      }),
      { seed: 5 },
    );
  });

  it('weigh a run by its cells, its CFL number and its wave speeds', () => {
    const ratio = (vary) => {
      const [first, second] = runCosts(planOf(vary, { set: ['grid.cells=4000'] }));
      return second / first;
    };
    expect(ratio({ cells: '4000,8000' })).toBeCloseTo(4, 1);
    expect(ratio({ cfl: '0.9,0.3' })).toBeCloseTo(3, 1);
    expect(ratio({ 'initial.left.p': '1e4,1e6' })).toBeCloseTo(10, 0);
  });

  it('count from 1', () => {
    expect(parseShard('2/8')).toEqual({ index: 2, count: 8 });
    for (const text of ['0/8', '9/8', '2', 'a/b']) expect(() => parseShard(text)).toThrow(text);
  });
});
