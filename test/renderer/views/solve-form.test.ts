import { describe, expect, test } from 'vitest';
import {
  geometryOf,
  withBoundary,
  withField,
  withGeometry,
  withSpacing,
} from '../../../src-renderer/views/solve/form/edits';
import {
  newNameFault,
  withNewParameter,
  withoutParameter,
  withParameterRenamed,
} from '../../../src-renderer/views/solve/form/parameter-edits';
import {
  nameOf,
  schemeChoices,
  summaryOf,
  withMethod,
  withName,
  withScheme,
} from '../../../src-renderer/views/solve/form/scheme-edits';
import { showList, toWritten, toWrittenList } from '../../../src-renderer/views/solve/form/written';
import { buildGrid } from '../../../src-solver/case/grid';
import { initialState } from '../../../src-solver/case/initial';
import { lawTraits } from '../../../src-solver/case/law-traits';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { switchInitial, switchSystem } from '../../../src-solver/case/switch';
import { withInitialTable } from '../../../src-solver/case/continue';
import { withSchemesInFull } from '../../../src-solver/case/schemes-in-full';
import { withLaw } from '../../../src-solver/case/law-edits';
import { runCase } from '../../../src-solver/run/run-case';
import { FLUX_NAMES } from '../../../src-solver/schemes/fluxes';
import { defineSystem, SYSTEMS } from '../../../src-solver/systems';
import { NO_REFERENCE, presetDocument } from '../../support/solver';

const sod = presetDocument('sod');
const systemOf = (document) => defineSystem(parseCase(document).system);
const paper = presetDocument('paper');

test('numerals become numbers, and anything else stays as typed', () => {
  expect(['1e-3', ' 2 ', '5/3', '0,5', '0x10', '1e999', ''].map(toWritten)).toEqual([
    0.001,
    2,
    '5/3',
    '0,5',
    '0x10',
    '1e999',
    '',
  ]);
});

test.each(['0 0.5 1', '0,0.5,1', '[0, 0.5, 1]', '0;0,5;1', '0\r\n0,5\r\n1\r\n', '0\t1/2\t1'])(
  'the faces %j are read',
  (typed) => {
    const { grid } = parseCase({ ...paper, grid: { faces: toWrittenList(typed) } });
    expect(grid).toEqual({ faces: [0, 0.5, 1] });
  },
);

test('a mapped grid keeps its faces as a list, and its extent as a uniform grid', () => {
  const mapped = withSpacing(paper, 'map');
  const listed = withSpacing(mapped, 'faces');
  buildGrid(parseCase(mapped).grid).faces.forEach((face, i) =>
    expect(listed.grid.faces[i]).toBeCloseTo(face, 12),
  );
  expect(withSpacing(listed, 'uniform').grid).toEqual(paper.grid);
});

test.each([[[0.1, 'T / 2']], [['max(a, b)']]])('the list %j is read as it is shown', (list) => {
  expect(toWrittenList(showList(list))).toEqual(
    list.map((entry) => entry.replaceAll?.(' ', '') ?? entry),
  );
});

test('an id that abbreviates ω follows it, and a user’s own stays', () => {
  const idAfterMove = (id) => {
    const document = { ...paper, schemes: [{ id, flux: 'hllx-omega', omega: 0.925 }] };
    return parseCase(withField(document, 'schemes.0.omega', 0.5)).schemes[0].id;
  };
  expect(['hllx-0.925', 'mine'].map(idAfterMove)).toEqual(['hllx-0.5', 'mine']);
});

test('a source that is typed and cleared leaves the case as it was', () => {
  const typed = withField(sod, 'source.momentum', '-rho');
  expect(withField(typed, 'source.momentum', undefined)).toEqual(sod);
});

describe('schemes', () => {
  const law = { hasEntropy: true, isNonConvex: false };
  const starts = SYSTEMS.map(({ type }) => ({ type, document: switchSystem(paper, type) }));
  const offered = (name) => schemeChoices(systemOf(presetDocument(name))).map(({ value }) => value);

  test.each(starts)('of $type go from any name to any other', ({ document }) => {
    const system = systemOf(document);
    const traits = lawTraits(parseCase(document), system);
    const names = schemeChoices(system).map(({ value }) => value);
    const olds = names.map((name) => withName({}, name, traits));
    for (const old of [...olds, { flux: 'hll', reconstruction: 'mc' }, { omega: 0.1 }]) {
      const schemes = names.map((name) => withName(old, name, traits));
      expect(schemes.map((scheme) => nameOf(scheme, traits))).toEqual(names);
      expect(parseCase({ ...document, schemes }).schemes).toHaveLength(names.length);
    }
  });

  test('are offered only where the system has them, and each flux somewhere', () => {
    const some = ['hllc', 'hlld', 'roe', 'paper-roe'];
    const among = (name) => some.filter((one) => offered(name).includes(one));
    expect(['sod', 'paper', 'isothermal'].map(among)).toEqual([
      ['hllc', 'roe', 'paper-roe'],
      ['hlld', 'roe', 'paper-roe'],
      [],
    ]);
    const fluxes = schemeChoices().map(({ value }) => withName({}, value, law).flux);
    expect(fluxes).toEqual(expect.arrayContaining(FLUX_NAMES));
  });

  test('are called entropy stable only in the paper’s form', () => {
    for (const { value, label } of schemeChoices(systemOf(sod))) {
      const [{ form }] = parseCase({ ...sod, schemes: [withName({}, value, law)] }).schemes;
      expect(/^(ES-|EC$)/.test(label), label).toBe(form === 'paper');
    }
  });

  test('keep their own settings, and among textbook fluxes their method', () => {
    const method = { form: 'corrected', reconstruction: 'mc' };
    const own = { id: 'mine', cfl: 0.5 };
    const old = { flux: 'hll', ...method, ...own };
    expect(withName(old, 'hllc', law)).toEqual({ flux: 'hllc', ...method, ...own });
    expect(withName(old, 'paper-roe', law)).toEqual({ flux: 'roe', ...own });
    expect(withName(old, 'recommended', law)).toEqual({ id: 'mine' });
    expect(summaryOf(old, law)).toBe('Corrected form, MC, CFL 0.5');
  });

  test('stay entropy stable when the paper’s flux is given slopes, and go back', () => {
    const sloped = withMethod({ id: 'hll', flux: 'hll' }, { reconstruction: 'mc' }, law);
    expect(sloped).toEqual({ flux: 'hll', form: 'corrected', reconstruction: 'mc' });
    expect(withMethod(sloped, { form: 'paper' }, law)).toEqual({ flux: 'hll' });
  });

  test('are called recommended when they are written out', () => {
    expect(nameOf(withSchemesInFull(sod).schemes.at(-1), law)).toBe('recommended');
  });

  test('are not called recommended once their method is another', () => {
    const changed = withMethod({}, { reconstruction: 'superbee' }, law);
    expect(nameOf(changed, law)).toBeUndefined();
    expect(withMethod(changed, { reconstruction: 'mc' }, law)).toEqual({});
  });

  test('can be added to a case that names none', () => {
    const silent = { ...sod, schemes: undefined };
    const ids = parseCase(withScheme(silent, 1, {})).schemes.map(({ id }) => id);
    expect(ids).toEqual(['recommended', 'recommended-2']);
    expect(switchSystem(silent, 'burgers').schemes).toEqual([{}]);
  });
});

test('formulas at one boundary end the periodicity of the other', () => {
  const periodic = withBoundary(sod, 'right', 'periodic');
  expect(periodic.boundary).toEqual({ left: 'periodic', right: 'periodic' });
  expect(withBoundary(periodic, 'left', {}).boundary).toEqual({ left: {}, right: 'dirichlet' });
});

test.each(['cylindrical', 'spherical', 'formula'])('a %s cross-section runs', (geometry) => {
  const start = {
    ...withBoundary(sod, 'left', 'periodic'),
    grid: { xmin: '1 - 1', xmax: 1, cells: 20 },
    schemes: [{ flux: 'hllc', reconstruction: 'weno5' }],
  };
  const changed = withGeometry(start, geometry);
  expect(geometryOf(changed)).toBe(geometry);
  expect(runCase(parseCase(changed), NO_REFERENCE).runs[0].summary.status).toBe('finished');
  expect(withGeometry(changed, 'planar').system).toEqual(sod.system);
});

test('a shell, which has no centre, keeps its boundary conditions', () => {
  const shell = withField(sod, 'grid.xmin', 0.1);
  expect(parseCase(withGeometry(shell, 'spherical')).boundary).toEqual(sod.boundary);
});

describe('parameters', () => {
  const named = PRESETS.filter(({ document }) => document.parameters);
  /** The numbers that the parameters go into. */
  function meaning(document) {
    const checked = parseCase(document);
    const state = initialState(checked, systemOf(document));
    const { centres } = buildGrid(checked.grid, 7);
    return [checked.time, Array.from(centres, (x) => state(x))];
  }

  test.each(named)('of $name can be renamed and removed without a change', ({ document }) => {
    const expected = meaning(document);
    for (const name of Object.keys(document.parameters)) {
      expect(meaning(withParameterRenamed(document, name, 'other'))).toEqual(expected);
      expect(meaning(withoutParameter(document, name))).toEqual(expected);
    }
  });

  test('are followed into every kind of number, and into no word', () => {
    const document = {
      ...sod,
      name: 'mc',
      parameters: { mc: '1/4', twice: '2*mc' },
      system: { type: 'euler', gamma: '1 + mc' },
      grid: { xmin: 0, xmax: 1, cells: '20/mc' },
      time: { end: 'twice', cfl: 'mc', outputs: ['mc'] },
      schemes: [{ omega: 'mc', reconstruction: 'mc' }],
    };
    const numbers = (changed) => ({ ...parseCase(changed), parameters: undefined });
    expect(numbers(document).grid.cells).toBe(80);
    expect(numbers(withParameterRenamed(document, 'mc', 'k'))).toEqual(numbers(document));
    expect(numbers(withoutParameter(document, 'mc'))).toEqual(numbers(document));
    expect(parseCase(switchSystem(document, 'burgers'))).toMatchObject({
      grid: { cells: 80 },
      time: { cfl: 0.25 },
    });
  });

  test('get only names that are free', () => {
    const document = withNewParameter(withNewParameter(sod));
    expect(parseCase(document).parameters).toEqual({ a: 1, a2: 1 });
    const isFree = (name) => !newNameFault(document, name, systemOf(sod));
    const names = ['a', 'rho', 'gamma', 'x', 'pi', 'sin', '2b', 'a.b', '', 'Mach'];
    expect(names.filter(isFree)).toEqual(['Mach']);
    expect(['a', 'a2'].reduce(withoutParameter, document)).toEqual(sod);
  });

  test('may not take the name of a root’s unknown, and one at fault is not put in', () => {
    expect(newNameFault(presetDocument('laval-nozzle'), 'M')).toMatch(/taken/);
    const faulty = { ...sod, parameters: { T: '1 +' }, time: { end: 'T' } };
    expect(withoutParameter(faulty, 'T').time.end).toBe('T');
  });

  test('do not follow a case to a system that has their names', () => {
    const document = { ...sod, parameters: { h: 2, g: 1 } };
    expect(parseCase(switchSystem(document, 'shallow-water')).parameters).toBeUndefined();
  });
});

test('sources and boundary formulas follow a custom law’s renamed variable', () => {
  const law = presetDocument('isothermal');
  const driven = { ...law, source: { m: '-m/rho' }, boundary: { left: { m: '2*rho' } } };
  expect(withLaw(driven, { ...law.system, variables: ['h', 'm'] })).toMatchObject({
    source: { m: '-m/h' },
    boundary: { left: { m: '2*h' } },
  });
});

describe('a table', () => {
  const profile = (x) => ({ x, values: { rho: [3, 2, 1], p: [1, 1, 1] } });

  test.each([[[0, 0.5, 1]], [[7, 8, 9]]])('on %j gives way to the other kinds of data', (x) => {
    const document = withInitialTable(sod, profile(x));
    expect(parseCase(switchInitial(document, 'riemann')).initial.left.rho).toBeCloseTo(3, 0);
    expect(parseCase(switchInitial(document, 'formulas')).initial.formulas.p).toBe('1');
  });
});
