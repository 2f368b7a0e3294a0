import type { Span } from '../../base/label';

/** Raised digits, signs, and lower-case Greek. */
const PIECES = /([⁰¹²³⁴-⁹⁻⁺]+)|([≤≥≈≠∂∇∞√∑∫∝∼≡])|([α-ω])|[^]/gu;

/**
 * Computer Modern's text fonts lack most raised digits and mathematical signs, and their italic
 * is not that of a symbol in a formula. These become scripts and mathematics.
 */
export function serifSpans(span: Span): Span[] {
  if (span.tex) return [span];
  if (span.italic && /^[A-Za-z]$/.test(span.text)) return [{ ...span, tex: true }];
  const spans: Span[] = [];
  let plain: Span | undefined;
  for (const [text, raised, sign, greek] of span.text.matchAll(PIECES)) {
    if (raised || sign || (greek && span.italic)) {
      const { script } = span;
      const formula = { text: sign ? `{${sign}}` : text, tex: true, script };
      spans.push(raised ? { text: raised.normalize('NFKC'), script: 'super' } : formula);
      plain = undefined;
    } else if (plain) plain.text += text;
    else spans.push((plain = { ...span, text }));
  }
  return spans;
}
