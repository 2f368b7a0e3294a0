import { describe, expect, test } from 'vitest';
import { totalVariation } from '../../../src-solver/run/measures';
import { fixtureCase, largestDifference, presetDocument, solve } from '../../support/solver';

const asymmetry = (values) => largestDifference(values, values.toReversed());

function expectWithin(values, least, most) {
  expect(Math.min(...values)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...values)).toBeLessThanOrEqual(most);
}

/** The right values that each file states. */
const RIGHT = {
  bore: ({ h }, x) =>
    expectWithin(
      h.filter((_, cell) => x[cell] > 800),
      0.1,
      1.75,
    ),
  'cold-collision'({ rho, u, p }) {
    const oddness = largestDifference(
      u,
      u.toReversed().map((value) => -value),
    );
    expect(Math.max(asymmetry(rho), asymmetry(p), oddness)).toBeLessThan(1e-9);
    expectWithin(rho, 0.99, 4.1);
  },
  'cold-sine': ({ rho }) => expect(asymmetry(rho)).toBeLessThan(1e-6),
  'contact-at-rest'({ u, p }) {
    expectWithin(p, 1 - 1e-12, 1 + 1e-12);
    expectWithin(u, -1e-12, 1e-12);
  },
  'fast-slab'({ rho, p }) {
    expectWithin(p, 10 - 1e-6, 10 + 1e-6);
    expectWithin(rho, 0.999, 10.001);
  },
  'leaving-a-wall': ({ rho }) => expectWithin(rho, 0, 1.001),
  'parting-gas'({ rho }) {
    expectWithin(rho, 0, 1.001);
    expect(totalVariation(rho)).toBeLessThanOrEqual(2.02);
  },
  'shock-crest': ({ u }) => expectWithin(u, -1e-12, 0.94),
  'slow-shock': ({ rho }) => expectWithin(rho, 0.99, 3.95),
};

const FIRST_ORDER = ['hll', 'llf'].flatMap((flux) =>
  ['classical', 'corrected'].map((form) => ({ flux, form })),
);

describe.each([{}, ...FIRST_ORDER])('%j', (scheme) => {
  test.each(Object.keys(RIGHT))('gives the right values of %s, and no warning', (name) => {
    const { profile, summary } = solve(fixtureCase(`cases/clean/${name}`), scheme);
    expect(summary).toMatchObject({ status: 'finished', warnings: [] });
    RIGHT[name](profile.values, profile.x);
  });

  test('converges on parting gas', () => {
    const [coarse, fine] = [200, 800].map(
      (cells) =>
        solve(fixtureCase('cases/clean/parting-gas'), { ...scheme, cells }).summary.errors.rho.l1,
    );
    expect(fine).toBeLessThan(coarse / 1.5);
  });

  test.each([200, 800])('leaves no crest on the front of a dry dam break in %i cells', (cells) => {
    const { h } = solve(presetDocument('dry-dam-break'), { ...scheme, cells }).profile.values;
    expect(Math.max(...h.map((depth, cell) => depth - h[Math.max(cell - 1, 0)]))).toBeLessThan(
      1e-12,
    );
    expect(Math.min(...h)).toBe(0);
  });
});
