/*
 * TeX by MathJax. Import it only when there is TeX to set: it is large. It has no packages that
 * define macros, load files or write HTML, and no loader.
 */
import { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { HTMLDocument } from '@mathjax/src/js/handlers/html/HTMLDocument.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { InputError } from '../../base/errors';
import { FORMULA_UNITS, type Formula, type TextFont, type Typeset } from './formula';
import { MathFont } from './math-font';
import { outlinesIn, rounded } from './outlines';

/** What the loaded packages have for linking, defining and setting attributes. */
const REFUSED = /\\(mmlToken|label|ref|eqref|tag|DeclareMathOperator|newcolumntype)(?![a-zA-Z])/;
/** Others number their lines, or take a count of columns that is not bounded. */
const OTHER_ENVIRONMENT = /\\begin(?!\{(cases|aligned|gathered|(small|[pbBvV])?matrix)\})/;
/** A macro such as \pmb repeats its argument, so nested ones would take exponential time. */
const MOST_NODES = { atFirst: 200, perCharacter: 8 };
const MOST_REMEMBERED = 500;

function refuse(message: string): never {
  throw new InputError({ message });
}

function check(tex: string): void {
  const [command] = REFUSED.exec(tex) ?? [];
  if (command) refuse(`${command} cannot be used here.`);
  if (OTHER_ENVIRONMENT.test(tex)) {
    refuse('Only the environments cases, aligned, gathered and the matrices can be used here.');
  }
}

const elementIn = (parent: unknown): LiteElement | undefined =>
  parent instanceof LiteElement
    ? parent.children.find((child) => child instanceof LiteElement)
    : undefined;

function formulaIn(container: unknown): Formula {
  const svg = elementIn(container);
  const content = elementIn(svg);
  const [, top, width, total] = String(svg?.attributes.viewBox)
    .split(' ')
    .map((length) => Number(length) / FORMULA_UNITS);
  if (!content || !Number.isFinite(top + width + total)) refuse('This cannot be set on a line.');
  return { paths: outlinesIn(content).map(rounded), width, height: -top, depth: total + top };
}

/** Without a text's font, the mathematics is in Computer Modern. */
export function typesetter(text?: TextFont): Typeset {
  const input = new TeX({
    packages: ['base', 'ams', 'boldsymbol', 'textmacros'],
    formatError: (_: unknown, { message }: Error) => refuse(message.replace(/\.?$/, '.')),
  });
  const document = new HTMLDocument(liteAdaptor().parse(''), liteAdaptor(), {
    InputJax: input,
    OutputJax: new SVG({
      fontData: new MathFont(text),
      fontCache: 'none',
      linebreaks: { inline: false },
    }),
  });
  // MathJax's own limit on macros starts anew in each argument. Every parser makes its nodes here.
  let nodesLeft = 0;
  const { mmlFactory } = document;
  const create = mmlFactory.create.bind(mmlFactory);
  mmlFactory.create = (...parts) =>
    nodesLeft-- > 0 ? create(...parts) : refuse('It is too intricate.');
  const convert = (tex: string): Formula => {
    check(tex);
    nodesLeft = MOST_NODES.atFirst + MOST_NODES.perCharacter * tex.length;
    try {
      return formulaIn(document.convert(tex, { display: false }));
    } catch (error) {
      // MathJax stumbles over some bad TeX, and runs out of stack on the very deep.
      throw error instanceof InputError ? error : refuse('This TeX cannot be read.');
    }
  };
  const formulas = new Map<string, Formula>();
  return (tex) => {
    if (formulas.size > MOST_REMEMBERED) formulas.clear();
    const formula = formulas.get(tex) ?? convert(tex);
    formulas.set(tex, formula);
    return formula;
  };
}
