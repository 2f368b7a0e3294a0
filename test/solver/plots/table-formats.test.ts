import { expect, test } from 'vitest';
import { italic, plainText, subscript } from '../../../src-solver/base/label';
import { errorTable, errorText, orderTable } from '../../../src-solver/plots/error-table';
import { formatTable } from '../../../src-solver/plots/table-formats';
import { runCase } from '../../../src-solver/run/run-case';
import { compareProfiles } from '../../../src-solver/verification/compare';
import { caseWith, presetDocument } from '../../support/solver';

const table = {
  caption: ['At ', italic('t'), ' = 2×10⁻⁴'],
  corner: 'Scheme',
  columns: [{ label: ['L∞ ', italic('B'), subscript('2')] }, { label: 'Note', isText: true }],
  rows: [
    { name: 'HLLXω', cells: [{ text: '1.50e-4', best: true }, { text: '≤ 1%' }] },
    { name: '=a_b & \\input{x}\n| <b>', cells: [{ text: '–' }, { text: '' }] },
  ],
};

test('LaTeX has booktabs rules, numbers as mathematics, and names as text', () => {
  expect(formatTable(table, 'latex')).toContain(String.raw`
  \caption{At $t$ = 2$\times$10\textsuperscript{$-$4}}
  \begin{tabular}{lrl}
    \toprule
    Scheme & L$\infty$ $B$\textsubscript{2} & Note \\
    \midrule
    HLLX$\omega$ & $\mathbf{1.50\times10^{-4}}$ & $\le$ 1\% \\
    =a\_b \& \textbackslash{}input\{x\} $|$ $<$b$>$ & -- &  \\
    \bottomrule
`);
});

test('Markdown and CSV keep names as text too', () => {
  const lines = formatTable(table, 'markdown').replace(/ +/g, ' ').replace(/-{2,}/g, '--');
  expect(lines.split('\n').slice(2, 6)).toEqual([
    '| Scheme | L∞ B2 | Note |',
    '| -- | --: | -- |',
    '| HLLXω | **1.50e-4** | ≤ 1% |',
    String.raw`| =a\_b \& \\input{x} \| \<b\> | – | |`,
  ]);
  expect(formatTable(table, 'csv')).toBe(
    `Scheme,L∞ B2,Note\nHLLXω,1.50e-4,≤ 1%\n"'=a_b & \\input{x}\n| <b>",,\n`,
  );
});

const solved = (cells) =>
  runCase(caseWith(presetDocument('sod'), { 'grid.cells': cells, schemes: [{ flux: 'hll' }] }));

test('the error table says its time, and measures formulas and overlays as it does schemes', () => {
  const result = solved(40);
  const copy = { name: 'copy', profile: result.runs[0].profile };
  const { tables } = compareProfiles(result.case, result.reference, [copy]);
  const options = {
    variables: ['rho', 'twice=2*rho', 'omega'],
    overlays: [{ ...tables[0], ...copy }],
    drift: true,
  };
  const { caption, columns, rows } = errorText(errorTable(result, options));
  expect(plainText(caption)).toBe(
    `Errors at the end time, t = ${result.case.time.end}, against the exact solution`,
  );
  expect(columns.slice(0, 4).map(({ label }) => plainText(label))).toEqual([
    'L1 ρ',
    'L1 twice',
    'overshoot',
    'conservation error',
  ]);
  const [own, theirs] = rows.map(({ cells }) => cells.map(({ text }) => Number(text)));
  expect(own[1]).toBeCloseTo(2 * own[0], 5);
  expect(theirs.slice(0, 3)).toEqual(own.slice(0, 3));
});

test('the table of orders runs from coarse to fine', () => {
  const [fine, coarse] = [solved(80), solved(40)];
  const overlays = [fine, coarse].map(({ runs: [{ profile }] }, k) => ({ name: `${k}`, profile }));
  const { rows } = orderTable(compareProfiles(fine.case, fine.reference, overlays), ['rho']);
  const [e40, e80] = [coarse, fine].map(({ runs }) => runs[0].summary.errors.rho.l1);
  expect(rows.map(({ cells }) => cells.map(({ text }) => text))).toEqual([
    ['40', e40.toPrecision(5), '–'],
    ['80', e80.toPrecision(5), Math.log2(e40 / e80).toFixed(2)],
  ]);
});
