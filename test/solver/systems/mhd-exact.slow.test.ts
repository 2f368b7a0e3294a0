import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findReference } from '../../../src-solver/run/reference';
import { defineSystem } from '../../../src-solver/systems';
import {
  drawTubes,
  evenly,
  mhdSystem,
  solveTube,
  TUBE_FAMILIES,
  tubeOf,
} from '../../support/exact';
import {
  caseWith,
  largestDifference,
  presetDocument,
  referenceRows,
  solve,
  tube,
} from '../../support/solver';
import { between, check } from '../../support/systems';

const preset = (name) => tubeOf(caseWith(presetDocument(name)));
const kinds = ({ waves }) => waves.map(({ name, kind }) => `${name} ${kind}`);
const sampled = (data, speeds) =>
  mhdSystem(data.gamma, data.B1).riemann.sample(solveTube(data), speeds);
const distance = (a, b) => Math.max(...a.map((row, k) => largestDifference(row, b[k])));

describe('published solutions', () => {
  test("the paper's tube has the states and speeds of the independent model", () => {
    const { states, waves, unique, note } = solveTube(preset('paper'));
    const speeds = referenceRows('paper-exact-speeds');
    expect(waves.map(({ name }) => name)).toEqual(speeds.map(({ wave }) => wave));
    const edges = (rows) => rows.map(({ from, to }) => [from, to]);
    expect(distance(edges(waves), edges(speeds))).toBeLessThan(1e-13);
    expect(distance(states, referenceRows('paper-exact-states').map(Object.values))).toBeLessThan(
      1e-13,
    );
    expect({ unique, note }).toEqual({ unique: true, note: undefined });
  });

  test("Ryu–Jones 2a has Dai & Woodward's contact", () => {
    const { states, waves } = solveTube(preset('ryu-jones-2a'));
    expect(waves).toHaveLength(7);
    expect(waves[3].from).toBeCloseTo(0.57538, 5);
    expect(states[3][0]).toBeCloseTo(1.6343, 4);
    expect(states[4][0]).toBeCloseTo(1.4735, 4);
  });
});

describe('random tubes', () => {
  test('all of 1,000 ordinary ones are solved, by shocks that only their own family enters', () => {
    for (const data of drawTubes(TUBE_FAMILIES.Ordinary, 1000)) {
      const { waves, states } = solveTube(data);
      const { eigenvalues } = mhdSystem(data.gamma, data.B1);
      waves.forEach(({ kind, from }, k) => {
        if (kind !== 'shock') return;
        const sides = [states[k], states[k + 1]].map(eigenvalues);
        const slower = sides.map((speeds) => speeds.filter((speed) => speed < from).length);
        expect(slower).toEqual([k, k + 1]);
      });
    }
  });

  test.each(Object.entries(TUBE_FAMILIES))('%s: each is solved and stays positive', (_, family) => {
    for (const data of drawTubes(family, 20)) {
      const solution = solveTube(data);
      expect(solution, JSON.stringify(data)).toBeDefined();
      const { waves } = solution;
      const speeds = evenly(waves[0]?.from ?? 0, waves.at(-1)?.to ?? 0, 50);
      const columns = mhdSystem(data.gamma, data.B1).riemann.sample(solution, speeds);
      expect(columns.every((column) => column.every(Number.isFinite))).toBe(true);
      expect(Math.min(...columns[0], ...columns[4])).toBeGreaterThanOrEqual(0);
    }
  });

  test('inside a fan, x/t is a wave speed and the entropy is constant, to round-off', () => {
    for (const data of drawTubes(TUBE_FAMILIES.Ordinary, 30)) {
      const { riemann, eigenvalues } = mhdSystem(data.gamma, data.B1);
      const solution = solveTube(data);
      const entropy = ([rho, , , , p]) => p / rho ** data.gamma;
      solution.waves.forEach(({ kind, from, to }, k) => {
        if (kind !== 'rarefaction') return;
        const speeds = evenly(from, to, 40);
        const columns = riemann.sample(solution, speeds);
        speeds.forEach((speed, i) => {
          const state = columns.map((column) => column[i]);
          expect(eigenvalues(state)[k]).toBeCloseTo(speed, 11);
          expect(entropy(state) / entropy(solution.states[k])).toBeCloseTo(1, 11);
        });
      });
    }
  });

  test('the solution does not depend on the units', () => {
    const exponents = fc.tuple(between(-30, 30), between(-15, 15));
    check(
      fc.property(TUBE_FAMILIES.Ordinary, exponents, (data, [mass, pace]) => {
        const [rho, speed] = [10 ** mass, 10 ** pace];
        const field = Math.sqrt(rho) * speed;
        const units = [rho, speed, speed, speed, field * field, field, field];
        const [left, right] = [data.left, data.right].map((w) => w.map((x, k) => x * units[k]));
        const speeds = evenly(-5.1, 5.3, 37);
        const converted = sampled(
          { ...data, B1: data.B1 * field, left, right },
          speeds.map((x) => x * speed),
        ).map((column, k) => column.map((x) => x / units[k]));
        expect(distance(converted, sampled(data, speeds))).toBeLessThan(1e-11);
      }),
      30,
    );
  });
});

describe('degenerate data', () => {
  const speeds = evenly(-3.1, 3.2, 101);
  const sod = (B1, across) => ({
    gamma: 1.4,
    B1,
    left: [1, 0, 0, 0, 1, across, 0.5 * across],
    right: [0.125, 0, 0, 0, 0.1, 0.4 * across, -0.3 * across],
  });

  test.each([0, 0.3, 1, 5])('without B⊥ the gas moves as in Euler, at B1 = %d', (B1) => {
    const { riemann } = defineSystem({ type: 'euler', gamma: 1.4 });
    const gas = riemann.sample(riemann.solve([1, 0, 1], [0.125, 0, 0.1]), speeds);
    const [rho, u, , , p] = sampled(sod(B1, 0), speeds);
    expect(distance([rho, u, p], gas)).toBeLessThan(1e-13);
  });

  test.each([
    ['B1', (small) => sod(small, 1)],
    ['B⊥', (small) => sod(0.3, small)],
    ['B⊥ in a fan that passes the triple point', (small) => sod(1, small)],
    ['B⊥ at the triple point', (small) => sod(Math.sqrt(1.4), small)],
    ['B⊥ on one side', (small) => ({ ...sod(1.5, small), right: sod(1.5, 1).right })],
    ['the whole field', (small) => sod(small, small)],
  ])('the solution is continuous as %s goes to 0', (_, dataAt) => {
    const limit = sampled(dataAt(0), speeds);
    for (const small of [1e-4, -1e-7, 1e-10, 1e-13, 1e-170]) {
      const gap = distance(sampled(dataAt(small), speeds), limit);
      expect(gap).toBeLessThan(20 * Math.abs(small) + 1e-12);
    }
  });

  test('B1 = 0 leaves three waves, and the contact carries the shear', () => {
    const solution = solveTube({ ...sod(0, 1), right: [0.125, 0, 2, -1, 0.1, 0.4, -0.3] });
    expect(kinds(solution)).toEqual([
      'left-fast rarefaction',
      'contact contact',
      'right-fast shock',
    ]);
    expect(solution.states.map((state) => state[2])).toEqual([0, 0, 2, 2]);
  });

  test('a switch-on shock runs at the Alfvén speed of the gas behind it', () => {
    const data = {
      gamma: 5 / 3,
      B1: 1,
      left: [1, 0, 0, 0, 1, 1, 0],
      right: [0.2, 0, 0, 0, 0.1, 0, 0],
    };
    const { waves, states } = solveTube(data);
    const [rho, u, , , , B2] = states.at(-2);
    expect(waves.at(-1)).toMatchObject({ name: 'right-fast', kind: 'shock' });
    expect(waves.at(-1).from).toBeCloseTo(u + 1 / Math.sqrt(rho), 13);
    expect(B2).toBeGreaterThan(0.1);
  });

  test('opposite fields are switched off, not turned', () => {
    const left = [1, 0, 0, 0, 1, 1, 0];
    const solution = solveTube({ gamma: 5 / 3, B1: 0.5, left, right: left.with(5, -1) });
    expect(kinds(solution).slice(1, 3)).toEqual(['left-slow shock', 'right-slow shock']);
    expect(solution.states[2].slice(5)).toEqual([0, 0]);
    expect(solution.unique).toBe(true);
  });

  test('opposite fields in colliding flows leave no field to turn, even by round-off', () => {
    const left = [
      7.9418394999999995, 3.342930000000001, 0, 0, 8.2069813, -0.619048, 0.29513200000000017,
    ];
    const right = left.map((value, k) => (k === 1 || k > 4 ? -value : value));
    const { waves } = solveTube({ gamma: 5 / 3, B1: 1.429456, left, right });
    expect(waves.map(({ kind }) => kind)).toEqual(['shock', 'shock', 'shock', 'shock']);
  });

  test('a lone rotation is one wave, and equal states are none', () => {
    const left = [4, 0, 0, 0, 1, 1, 0];
    const data = { gamma: 5 / 3, B1: 1, left, right: [4, 0, 0.5, -0.5, 1, 0, 1] };
    expect(solveTube(data).waves).toEqual([
      {
        name: 'right-alfven',
        kind: 'rotation',
        from: expect.closeTo(0.5, 13),
        to: expect.closeTo(0.5, 13),
      },
    ]);
    expect(solveTube({ ...data, right: left }).waves).toEqual([]);
  });

  test.each([0, 1])('gas that flies apart leaves a vacuum, at B1 = %d', (B1) => {
    const left = [1, -10, 0, 0, 1, 0.5, 0.2];
    const data = { gamma: 5 / 3, B1, left, right: [1, 10, 1, 0, 1, 0.3, 0.6] };
    const [rho, u, , , p] = sampled(data, Float64Array.of(-1, 2));
    expect(kinds(solveTube(data))).toContain('vacuum vacuum');
    expect([...rho, ...p]).toEqual([0, 0, 0, 0]);
    expect(largestDifference(u, [-1, 2])).toBeLessThan(1e-14);
  });
});

describe('notes', () => {
  const turned = (angle) => {
    const data = preset('brio-wu');
    return solveTube({
      ...data,
      right: [...data.right.slice(0, 5), Math.cos(angle), Math.sin(angle)],
    });
  };

  test('Brio–Wu gets the regular solution, which ranks nothing', () => {
    const solution = turned(Math.PI);
    expect(kinds(solution)).toContain('left-alfven rotation');
    expect(solution).toMatchObject({
      unique: false,
      note: expect.stringContaining('compound wave'),
    });
  });

  test('nearly coplanar data are warned of, and others are not', () => {
    expect(turned(3)).toMatchObject({ unique: true, note: expect.stringContaining('nearly 180°') });
    expect(turned(1.5).note).toBeUndefined();
    expect(solveTube(preset('ryu-jones-1a'))).toMatchObject({ unique: true });
  });

  test('a large rotation, which runs approach slowly, is warned of', () => {
    const left = [0.5, 0.6, 0.1, 0.1, 0.8, 0.45, 1.9];
    const right = [4, 0, -0.2, -0.6, 0.4, 0.07, -1.6];
    expect(solveTube({ gamma: 5 / 3, B1: -0.7, left, right })).toMatchObject({
      unique: true,
      note: expect.stringMatching(/by 157° .* very slowly/),
    });
  });

  test('a gas shock across the Alfvén speed is said to be fragile', () => {
    const left = [1, 1, 0, 0, 0.1, 0, 0];
    const noteAt = (B1) => solveTube({ gamma: 5 / 3, B1, left, right: left.with(1, -1) }).note;
    expect(noteAt(1)).toContain('switch-on');
    expect(noteAt(0.1)).toBeUndefined();
  });
});

describe('runs on finer grids converge to it', () => {
  const system = { type: 'mhd', gamma: '5/3', B1: 1 };
  test.each([
    ...['paper', 'torrilhon', 'ryu-jones-1a', 'ryu-jones-2a', 'low-beta-blast'].map((name) => [
      name,
      presetDocument(name),
    ]),
    ['switch-on', tube(system, { rho: 1, p: 1, B2: 1 }, { rho: 0.2, p: 0.1 }, 0.15)],
    ['shear', tube(system, { rho: 1, p: 1, v: 1 }, { rho: 0.5, p: 0.2, w: 1 }, 0.15)],
  ])('%s', (_, document) => {
    expect(findReference(caseWith(document, { schemes: [{ flux: 'hll' }] }))).toMatchObject({
      kind: 'exact',
      ranks: true,
    });
    const [coarse, fine] = [200, 1600].map(
      (cells) => solve(document, { flux: 'hllx-omega', omega: 'limiter', cells }).summary.errors,
    );
    // At best 8 for a shock, and 4 for a contact or a rotation.
    for (const key of ['rho', 'u', 'p', 'B2'])
      expect(coarse[key].l1 / fine[key].l1).toBeGreaterThan(3);
  });
});
