/* A table as it is shown, for a spreadsheet, a paper or a web page. */
import { csvRow } from '../base/csv';
import { plainText, spansOf, type Label, type Span } from '../base/label';

export const TABLE_FORMATS = { csv: 'CSV', latex: 'LaTeX', markdown: 'Markdown' } as const;
export type TableFormat = keyof typeof TABLE_FORMATS;

export interface TextRow {
  name: string;
  /** One for each column. `best` is set in bold. */
  cells: readonly { text: string; best?: boolean }[];
}

export interface TextTable {
  caption: Label;
  /** The heading of the rows' names. */
  corner: string;
  /** Numbers stand to the right, and text to the left. */
  columns: readonly { label: Label; isText?: boolean }[];
  rows: readonly TextRow[];
}

export const NO_VALUE = '–';

const NUMERAL = /^(-?\d+(?:\.\d+)?)(?:e\+?(-?\d+))?$/;

const GREEK = `α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda
  μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta
  Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ∞ infty ≤ le ≥ ge × times`;

/** What pdfLaTeX has only in mathematics, or would print as another character. */
const MATH_SIGNS = new Map([
  ...Array.from(GREEK.matchAll(/(\S) (\w+)/gu), ([, sign, name]) => [sign, `\\${name}`] as const),
  ...Object.entries({ '−': '-', '<': '<', '>': '>', '|': '|' }),
]);
const TEXT_SIGNS = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '–': '--',
    // After the \\ of the row before, these would be taken for its options.
    '[': '{[}',
    '*': '{*}',
  }),
);

const onOneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

function latexText(text: string): string {
  const signs = Array.from(onOneLine(text), (sign) => {
    const math = MATH_SIGNS.get(sign);
    if (math) return `$${math}$`;
    return TEXT_SIGNS.get(sign) ?? ('#$%&_{}'.includes(sign) ? `\\${sign}` : sign);
  });
  return signs.join('').replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => {
    return `\\textsuperscript{${latexText(power.normalize('NFKC'))}}`;
  });
}

function latexSpan({ text, script, italic }: Span): string {
  const plain = latexText(text);
  if (script) return `\\text${script}script{${plain}}`;
  if (!italic || MATH_SIGNS.has(text)) return plain;
  return /^[a-z]$/i.test(text) ? `$${text}$` : `\\textit{${plain}}`;
}

/** Neighbouring pieces of mathematics are joined into one. */
function latexLabel(label: Label): string {
  return spansOf(label)
    .map(latexSpan)
    .join('')
    .replace(/(?<!\\)\$\$/g, ' ');
}

function latexCell({ text, best }: TextRow['cells'][number]): string {
  const [, digits, exponent] = NUMERAL.exec(text) ?? [];
  if (digits === undefined) return latexText(text);
  const number = exponent ? `${digits}\\times10^{${exponent}}` : digits;
  return best ? `$\\mathbf{${number}}$` : `$${number}$`;
}

function latex({ caption, corner, columns, rows }: TextTable): string[] {
  const line = (cells: string[]): string => `    ${cells.join(' & ')} \\\\`;
  return [
    '% Needs \\usepackage{booktabs}',
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${latexLabel(caption)}}`,
    `  \\begin{tabular}{l${columns.map(({ isText }) => (isText ? 'l' : 'r')).join('')}}`,
    '    \\toprule',
    line([corner, ...columns.map(({ label }) => label)].map(latexLabel)),
    '    \\midrule',
    ...rows.map(({ name, cells }) => line([latexText(name), ...cells.map(latexCell)])),
    '    \\bottomrule',
    '  \\end{tabular}',
    '\\end{table}',
  ];
}

const markdownText = (label: Label): string =>
  onOneLine(plainText(label)).replace(/[\\`*_[\]<>|&$~]/g, '\\$&');

function markdown({ caption, corner, columns, rows }: TextTable): string[] {
  const lines = [
    [corner, ...columns.map(({ label }) => label)].map(markdownText),
    ...rows.map(({ name, cells }) => [
      markdownText(name),
      ...cells.map(({ text, best }) => (best ? `**${markdownText(text)}**` : markdownText(text))),
    ]),
  ];
  const widths = lines[0].map((_, k) => Math.max(3, ...lines.map((cells) => cells[k].length)));
  const isText = (k: number): boolean => k === 0 || columns[k - 1].isText === true;
  const rule = widths.map((width, k) => (isText(k) ? '' : ':').padStart(width, '-'));
  const padded = (cells: string[]): string[] =>
    cells.map((cell, k) => (isText(k) ? cell.padEnd(widths[k]) : cell.padStart(widths[k])));
  const table = lines.toSpliced(1, 0, rule).map((cells) => `| ${padded(cells).join(' | ')} |`);
  return [markdownText(caption), '', ...table];
}

function csv({ corner, columns, rows }: TextTable): string {
  return [
    [corner, ...columns.map(({ label }) => plainText(label))],
    ...rows.map(({ name, cells }) => [
      name,
      ...cells.map(({ text }) => (text === NO_VALUE ? '' : text)),
    ]),
  ]
    .map(csvRow)
    .join('');
}

/** The text of a file, with its last line feed. Names stay text in every format. */
export function formatTable(table: TextTable, format: TableFormat): string {
  if (format === 'csv') return csv(table);
  return `${(format === 'latex' ? latex(table) : markdown(table)).join('\n')}\n`;
}
