import { describe, expect, test } from 'vitest';
import { geometricMean, MODELLED_FORMS, scoredCase, scoreRun, TUBES } from '../../support/scores';
import {
  fixtureCase,
  largestDifference,
  presetDocument,
  referenceRows,
  solve,
  tube,
} from '../../support/solver';

describe.each(MODELLED_FORMS)('%s', (name, scheme, tolerance) => {
  test.each(['simd', 'reference'])('matches the independent model on the %s kernel', (kernel) => {
    const rows = referenceRows(`forms-60/${name}`);
    const { profile } = solve(fixtureCase('cases/paper'), { ...scheme, cells: 60 }, { kernel });
    for (const [key, values] of Object.entries(profile.values)) {
      expect(
        largestDifference(
          values,
          rows.map((row) => row[key]),
        ),
      ).toBeLessThan(tolerance);
    }
  });
});

describe('on the 15 tubes', () => {
  test('the recommended scheme has the scores of the model, and beats PPM', () => {
    const results = TUBES.map(({ preset }) => scoreRun(scoredCase(preset)));
    results.forEach(({ score, variation }, k) => {
      expect(score / TUBES[k].recommended).toBeCloseTo(1, 3);
      expect(variation).toBeLessThanOrEqual(1.2);
    });
    expect(geometricMean(results.map(({ score }) => score))).toBeLessThanOrEqual(5.3e-3);
  });

  test.each(TUBES)('round-off in the data of $preset stays round-off', ({ preset }) => {
    const problem = scoredCase(preset);
    const nudged = structuredClone(problem);
    nudged.initial.left.rho *= 1 + 1e-14;
    nudged.initial.right.p *= 1 - 1e-14;
    expect(Math.abs(scoreRun(nudged).score / scoreRun(problem).score - 1)).toBeLessThan(1e-6);
  });

  test.each(TUBES)('hllc or hlld with mc has the model’s score on $preset', (row) => {
    const flux = presetDocument(row.preset).system.type === 'mhd' ? 'hlld' : 'hllc';
    const { score } = scoreRun(scoredCase(row.preset, { flux, reconstruction: 'mc' }));
    expect(score / row.hlld_mc).toBeCloseTo(1, 3);
  });
});

const AIR = { type: 'euler', gamma: 1.4 };
const PLASMA = { type: 'mhd', gamma: 5 / 3, B1: 1.5 };
const FIELD = { B2: 0.6, B3: 0.8 };

function changeOf(document, scheme) {
  const { profile } = solve(document, scheme);
  const { x0, left, right } = document.initial;
  const changes = Object.entries(profile.values).map(([key, values]) =>
    largestDifference(
      values,
      profile.x.map((x) => (x <= x0 ? left : right)[key] ?? 0),
    ),
  );
  return Math.max(...changes);
}

describe.each(['none', 'mc'])('with the reconstruction %s', (reconstruction) => {
  test.each([
    ['hllc', AIR, {}],
    ['roe', AIR, {}],
    ['hlld', PLASMA, FIELD],
    ['roe', PLASMA, FIELD],
  ])('%s keeps a contact at rest in %j', (flux, system, field) => {
    const document = tube(system, { rho: 100, p: 1, ...field }, { rho: 1, p: 1, ...field }, 0.2);
    expect(changeOf(document, { flux, form: 'classical', reconstruction })).toBeLessThan(1e-13);
  });

  test('hlld keeps a rotational discontinuity at rest', () => {
    const state = (B2, B3) => ({ rho: 1, u: 1.5, v: B2, w: B3, p: 1, B2, B3 });
    const document = tube(PLASMA, state(1, 0), state(0.6, 0.8), 0.2);
    expect(changeOf(document, { flux: 'hlld', reconstruction })).toBeLessThan(1e-13);
  });
});

test.each([
  [AIR, { rho: 1, u: 9, p: 1 }, { rho: 0.3, u: 8, p: 2 }],
  [
    { type: 'shallow-water', g: 1 },
    { h: 1, u: 9 },
    { h: 3, u: 8 },
  ],
  [
    PLASMA,
    { rho: 1, u: 12, v: 1, p: 1, ...FIELD },
    { rho: 0.4, u: 11, w: 2, p: 2, B2: -1, B3: 0.3 },
  ],
])(
  'at Roe’s average A [q] is [f], so in supersonic %j his flux is the upwind one',
  (system, left, right) => {
    const [roe, upwind] = ['roe', 'hll'].map(
      (flux) => solve(tube(system, left, right, 0.02), { flux, form: 'classical' }).profile.values,
    );
    for (const key of Object.keys(roe))
      expect(largestDifference(roe[key], upwind[key])).toBeLessThan(1e-11);
  },
);

test('the correction shrinks the sonic glitch of the textbook Roe flux', () => {
  const [classical, corrected] = ['classical', 'corrected'].map((form) => {
    const { x, values } = solve(presetDocument('sonic-rarefaction'), { flux: 'roe', form }).profile;
    const face = x.findIndex((position) => position > 0.3);
    return values.rho[face - 1] - values.rho[face];
  });
  expect(classical).toBeGreaterThan(0.1);
  expect(corrected).toBeLessThan(0.75 * classical);
});
