import { importTable } from '../../src-solver/readers/table/import-table';
import { readTable } from '../../src-solver/readers/table/table';
import { runAthena } from '../bench/athena';
import { LIMITER } from '../support/extra-systems';
import {
  geometricMean,
  MODELLED_FORMS,
  scoredCase,
  scoreOf,
  scoreRun,
  TUBES,
} from '../support/scores';
import { fixtureCase, largestDifference, referenceRows, solve } from '../support/solver';
import { schemeTitle, tiny } from './figures';

/** Athena++'s MHD build solves a gas as a plasma without a field. */
function athenaScore(binary, problem, order) {
  const { left, right } = problem.initial;
  const plasma = (state) => ({ v: 0, w: 0, B2: 0, B3: 0, ...state });
  const asPlasma = {
    ...problem,
    system: { B1: 0, ...problem.system },
    initial: { ...problem.initial, left: plasma(left), right: plasma(right) },
  };
  const { table } = runAthena(binary, asPlasma, { cells: 200, order });
  return scoreOf(
    problem,
    importTable(readTable(table, 'athena.tab'), problem, { anyTime: true }).profile,
  ).score;
}

export function scores({ 'athena-hlld': binary }) {
  const rows = TUBES.map(({ preset, recommended }) => {
    const problem = scoredCase(preset);
    const { score, variation } = scoreRun(problem);
    const flux = problem.system.type === 'mhd' ? 'hlld' : 'hllc';
    const columns = {
      Recommended: score,
      Model: recommended,
      'HLLC or HLLD, `mc`': scoreRun(scoredCase(preset, { flux, reconstruction: 'mc' })).score,
      'Paper, limiter': scoreRun(scoredCase(preset, LIMITER)).score,
      ...(binary && {
        'Athena++ PLM': athenaScore(binary, problem, 2),
        'Athena++ PPM': athenaScore(binary, problem, 3),
      }),
    };
    return { name: `\`${preset}\``, columns, variation };
  });
  const means = Object.keys(rows[0].columns).map((key) => [
    key,
    geometricMean(rows.map(({ columns }) => columns[key])),
  ]);
  const total = {
    name: '**Geometric mean**',
    columns: Object.fromEntries(means),
    variation: geometricMean(rows.map(({ variation }) => variation)),
  };
  return [...rows, total].map(({ name, columns, variation }) => ({
    Tube: name,
    ...Object.fromEntries(
      Object.entries(columns).map(([key, score]) => [key, (1000 * score).toFixed(2)]),
    ),
    Variation: variation.toFixed(3),
  }));
}

export function forms() {
  return MODELLED_FORMS.map(([file, scheme]) => {
    const rows = referenceRows(`forms-60/${file}`);
    const gaps = ['simd', 'reference'].map((kernel) => {
      const { values } = solve(
        fixtureCase('cases/paper'),
        { ...scheme, cells: 60 },
        { kernel },
      ).profile;
      const each = Object.entries(values).map(([key, column]) =>
        largestDifference(
          column,
          rows.map((row) => row[key]),
        ),
      );
      return [`Gap on \`${kernel}\``, tiny(Math.max(...each))];
    });
    return { Scheme: schemeTitle(scheme), ...Object.fromEntries(gaps) };
  });
}
