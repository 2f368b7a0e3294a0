import { expect, it } from 'vitest';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { runScheme } from '../../../src-solver/run/run-case';
import { Simulation } from '../../../src-solver/run/simulation';

const NONE = { kind: 'none', note: '', ranks: false };
const untimed = (result) => ({ ...result, summary: { ...result.summary, seconds: 0 } });

it.each(PRESETS)('a rewound run of $name has the bits of a new one', ({ document }) => {
  const problem = parseCase(document);
  for (const [stepper, method] of [
    ['euler', { form: 'corrected', reconstruction: 'mc' }],
    ['ssprk3', { form: 'paper', reconstruction: 'none' }],
  ]) {
    const base = { id: 'a', flux: 'hllx-omega', ...method, mean: 'arithmetic', stepper, cells: 24 };
    // The first breaks down on most presets.
    const schemes = [
      { ...base, omega: 1, cfl: 3, safeguard: false },
      { ...base, omega: 0.9, cfl: 0.5, safeguard: true },
      { ...base, omega: 0.2, safeguard: true },
    ];
    const simulation = new Simulation(problem, schemes[0], { rewinds: true });
    for (const scheme of schemes) {
      expect(simulation.rewind(scheme)).toBe(true);
      simulation.advance();
      expect(untimed(simulation.result(NONE))).toEqual(untimed(runScheme(problem, scheme, NONE)));
    }
    expect(simulation.rewind({ ...base, omega: 'limiter' })).toBe(false);
    simulation.dispose();
  }
});
