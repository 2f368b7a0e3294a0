import { describe, expect, test } from 'vitest';
import { node, record } from '../../../../src-solver/kernel/graph/graph';
import { add, multiply } from '../../../../src-solver/kernel/graph/operators';
import { planPhases } from '../../../../src-solver/kernel/graph/phases';
import { compileLoop, fewestSites } from '../../../../src-solver/kernel/native/loop';
import { outcomeOf, PRESET_RUNS, SCHEME_RUNS, SIZE_RUNS } from '../../../support/native/cases';
import { processorFor, useHost } from '../../../support/native/processor';
import { firstDifference, randomTrials } from '../../../support/native/trials';

describe.each(['avx2', 'avx512'])('%s on this processor gives the bits of simd', (name) => {
  function compareRuns(runs, context, steps) {
    const processor = processorFor(name, context);
    let calls = 0;
    const load = (code) => {
      const run = processor.load(code);
      return () => (calls++, run());
    };
    const warnings = useHost({ open: () => ({ ...processor, load }) });
    const outcomes = runs.map((run) => {
      const [before, native] = [calls, outcomeOf(run, 'native', steps)];
      const label = `${run.problem.name} ${run.scheme.id} ${run.scheme.cells}`;
      expect(native, label).toEqual(outcomeOf(run, 'simd', steps));
      if (run.scheme.cells >= fewestSites(name)) expect(calls, label).toBeGreaterThan(before);
      return native;
    });
    expect(warnings).toEqual([]);
    return outcomes;
  }

  test('for every scheme of every preset', (context) => {
    compareRuns(PRESET_RUNS, context, 60);
  }, 180_000);

  test('for every flux, form and reconstruction', (context) => {
    compareRuns(SCHEME_RUNS, context);
  });

  test('on 2 to 40 cells, with repairs', (context) => {
    const outcomes = compareRuns(SIZE_RUNS, context);
    expect(outcomes.at(-1).repairedFaces).toBeGreaterThan(0);
  });

  test('for a pass of 12,000 operations that holds 3,000 values at a time', (context) => {
    const { result: value, nodes } = record(() => {
      const x = node('load', [], ['state', 0, 0]);
      const terms = Array.from({ length: 3000 }, (_, k) => add(x, k + 1));
      const sum = terms.reduce(add);
      return terms.reduce((total, term) => add(total, multiply(term, sum)), 0);
    });
    const plan = planPhases({ nodes, stores: [{ block: 'next', row: 0, value }] }, 0);
    const numbers = Float64Array.from({ length: 32 }, (_, k) => k);
    compileLoop(plan, processorFor(name, context))(numbers)(0, 16, 0, 0, 0, 16, 0, 0);
    const squares = Array.from({ length: 16 }, (_, x) => (3000 * x + 1500 * 3001) ** 2);
    expect([...numbers.subarray(16)]).toEqual(squares);
  });

  test('for random formulas of awkward numbers, and leaves the guard values alone', (context) => {
    const processor = processorFor(name, context);
    for (const { plan, call, before, after, greatest } of randomTrials(150, fewestSites(name))) {
      expect(compileLoop(plan, processor)(before)(...call)).toBe(greatest);
      expect(firstDifference(before, after)).toBe(-1);
    }
  });
});
