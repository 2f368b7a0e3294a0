import type { Quantity } from './quantity';

/** A piece of a label that is set differently from plain text. */
export interface Span {
  text: string;
  script?: 'sub' | 'super';
  italic?: boolean;
  /** Whether the text is TeX, to be set as mathematics. */
  tex?: boolean;
}

/** A string is never markup, so a name that a user typed can stand anywhere in a label. */
export type Label = string | readonly (string | Span)[];

export const italic = (text: string): Span => ({ text, italic: true });
export const subscript = (text: string): Span => ({ text, script: 'sub' });
const superscript = (text: string): Span => ({ text, script: 'super' });

export function spansOf(label: Label): Span[] {
  const parts = typeof label === 'string' ? [label] : label;
  return parts.map((part) => (typeof part === 'string' ? { text: part } : part));
}

export const joinLabels = (...labels: Label[]): Label => labels.flatMap(spansOf);

export function plainText(label: Label): string {
  return spansOf(label)
    .map((span) => span.text)
    .join('');
}

export function quantityLabel(quantity: Pick<Quantity, 'symbol' | 'subscript'>): Label {
  const symbol = italic(quantity.symbol);
  return quantity.subscript ? [symbol, subscript(quantity.subscript)] : [symbol];
}

/** ω is a variable wherever it stands, also in a name such as HLLXω, but not in a Greek word. */
const OMEGA = /((?<!\p{Script=Greek})ω(?!\p{Script=Greek}))/u;

export function italicOmegas(span: Span): Span[] {
  if (span.tex || span.italic || !span.text.includes('ω')) return [span];
  return span.text
    .split(OMEGA)
    .map((text, i): Span => (i % 2 ? { ...span, text, italic: true } : { ...span, text }))
    .filter(({ text }) => text);
}

/** An escaped character, or a formula. A dollar sign without a partner is itself. */
const FORMULA = /\\[^]|\$((?:\\[^]|[^\\$])+)\$/gu;
const MARKUP = /\\([\\_^*$])|([_^])(?:\{([^}]*)\}|([^\s\\_^*{]))|\*([^*]+)\*|([^])/gu;

function parseMarkup(typed: string): Span[] {
  const spans: Span[] = [];
  for (const [, escaped, sign, group, single, slanted, plain] of typed.matchAll(MARKUP)) {
    const last = spans.at(-1);
    if (sign) spans.push((sign === '_' ? subscript : superscript)(group ?? single));
    else if (slanted) spans.push(italic(slanted));
    else if (last && !last.script && !last.italic) last.text += escaped ?? plain;
    else spans.push({ text: escaped ?? plain });
  }
  return spans;
}

/** Reads what is typed into a label field: `$\rho$`, `*B*_2`, `10^{-3}`, and `\_` for itself. */
export function parseLabel(typed: string): Label {
  const spans: Span[] = [];
  let read = 0;
  for (const { 0: whole, 1: formula, index } of typed.matchAll(FORMULA)) {
    if (!formula) continue;
    spans.push(...parseMarkup(typed.slice(read, index)), { text: formula, tex: true });
    read = index + whole.length;
  }
  return [...spans, ...parseMarkup(typed.slice(read))];
}
