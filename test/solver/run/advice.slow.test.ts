import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { withSchemeKeys } from '../../../src-solver/case/set';
import { runCase } from '../../../src-solver/run/run-case';
import { fixtureCase, hllx, presetDocument, solve, tube } from '../../support/solver';

const STANDING_EXPANSION = tube({ type: 'burgers' }, { u: -1 }, { u: 1 }, 0.2);

test.each([
  [
    'a crest',
    fixtureCase('cases/clean/bore'),
    { id: 'hllx-0.4', ...hllx(0.4) },
    /rings: h has a false crest/,
    'recommended',
  ],
  [
    'a crest without a reference',
    presetDocument('woodward-colella'),
    hllx(0.4),
    /rings: /,
    'recommended',
  ],
  ['noise', fixtureCase('cases/clean/parting-gas'), { flux: 'llf' }, /rings: /, 'corrected form'],
  ['repairs', presetDocument('leblanc'), { flux: 'roe' }, /repair 153 of 155 steps/, 'recommended'],
  [
    'an expansion shock',
    STANDING_EXPANSION,
    { flux: 'roe', form: 'classical' },
    /entropy has grown/,
    'corrected form',
  ],
])('%s is named with a remedy that cures it', (_, document, scheme, symptom, cure) => {
  const { warnings, remedy } = solve(document, scheme).summary;
  expect(warnings).toEqual([expect.stringMatching(symptom)]);
  expect(remedy.label).toContain(cure);
  expect(warnings[0]).toContain(remedy.label);
  const mended = withSchemeKeys({ ...document, schemes: [scheme] }, 0, remedy.keys);
  const { summary } = runCase(parseCase(mended)).runs[0];
  expect(summary.warnings).toEqual([]);
  expect(summary.remedy).toBeUndefined();
  expect(summary.id).not.toBe(scheme.id);
});

/** No CFL number or time integrator calms some scheme of these. */
const RINGING = ['paper', 'ryu-jones-1a', 'low-beta-blast', 'blast', 'noh', 'dry-dam-break'];

test.each(PRESETS)(
  'the schemes of $name do not ring, where they need not',
  ({ name, document }) => {
    const { runs } = runCase(parseCase(document));
    const ringing = runs.filter(({ summary }) => summary.remedy).map(({ summary }) => summary.id);
    expect(runs.map(({ summary }) => summary.message)).toEqual(runs.map(() => undefined));
    expect(ringing).not.toContain('recommended');
    expect(ringing.length > 0).toBe(RINGING.includes(name));
  },
);

test('the spike that a shock leaves at a Dirichlet boundary is explained, and outflow has none', () => {
  const shock = presetDocument('burgers-shock');
  const after = (end, right) => solve({ ...shock, boundary: { right }, time: { end } }, {});
  const [before, held, open] = [after(1, 'dirichlet'), after(2, 'dirichlet'), after(2, 'outflow')];
  expect(held.profile.values.u.at(-1)).toBeGreaterThan(1.02);
  expect(held.summary.warnings).toEqual([expect.stringMatching(/right boundary.*Use outflow/)]);
  expect(open.profile.values.u.at(-1)).toBeCloseTo(1, 6);
  expect([before, open].flatMap(({ summary }) => summary.warnings)).toEqual([]);
});
