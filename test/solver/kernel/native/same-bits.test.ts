import { describe, expect, test } from 'vitest';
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

  test('for random formulas of awkward numbers, and leaves the guard values alone', (context) => {
    const processor = processorFor(name, context);
    for (const { plan, call, before, after, greatest } of randomTrials(150, fewestSites(name))) {
      expect(compileLoop(plan, processor)(before)(...call)).toBe(greatest);
      expect(firstDifference(before, after)).toBe(-1);
    }
  });
});
