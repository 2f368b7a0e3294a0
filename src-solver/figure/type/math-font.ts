import { MathJaxNewcmFont } from '@mathjax/mathjax-newcm-font/js/svg.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/calligraphic.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/double-struck.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/fraktur.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/math.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/monospace.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/sans-serif.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/script.js';
import type { SvgCharData } from '@mathjax/src/js/output/svg/FontData.js';
import { FORMULA_UNITS, type TextFont } from './formula';

/** What sans-serif mathematics takes from the text's font. Radicals and accents fit any letters. */
const FROM_SANS_TEXT = /[A-Za-z0-9Α-ϵ +−=<>()[\]{}|/,.:;!?%±∓×·⋅≤≥≪≫≈≠≡∼∝∞∂∇→∈-]/u;
/** Serif mathematics is a little bolder than the text, which would show in numbers and words. */
const FROM_SERIF_TEXT = /[A-Za-z0-9]/;
/** Unicode's mathematical alphabets: their first and last letters, and where the sans-serif starts. */
const BOLD_ALPHABETS = [
  [0x1d400, 0x1d433, 0x1d5d4],
  [0x1d468, 0x1d49b, 0x1d63c],
  [0x1d6a8, 0x1d6e1, 0x1d756],
  [0x1d71c, 0x1d755, 0x1d790],
  [0x1d7ce, 0x1d7d7, 0x1d7ec],
];
const ITALIC = /[\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d71b}ℎ]/u;
/** Normalising these would make them the other form of their letter. */
const VARIANT_FORMS: Record<string, string> = { 𝜖: 'ϵ', 𝜗: 'ϑ', 𝜘: 'ϰ', 𝜙: 'ϕ', 𝜚: 'ϱ', 𝜛: 'ϖ' };
/** In ems: DejaVu Sans has taller letters, a higher minus sign and thicker strokes. */
const SANS_METRICS = { x_height: 0.547, axis_height: 0.313, rule_thickness: 0.07, sub1: 0.2 };
/** How far an accent moves right on an italic letter, in ems. */
const ITALIC_SKEW = 0.06;

/**
 * New Computer Modern, with the alphabets imported above. It never fetches another: a character
 * that it lacks comes from the text's font.
 */
export class MathFont extends MathJaxNewcmFont {
  constructor(private readonly text?: TextFont) {
    super();
    for (const file of Object.values(this.CLASS.dynamicFiles)) file.setup(this);
    if (text?.isSans) Object.assign(this.params, SANS_METRICS);
  }

  override getChar(variant: string, code: number): SvgCharData {
    const own = (point: number): SvgCharData | undefined => {
      const data = this.variant[variant].chars[point];
      return Array.isArray(data) ? data : undefined;
    };
    const character = String.fromCodePoint(code);
    const isItalicCode = ITALIC.test(character);
    const plain = isItalicCode
      ? (VARIANT_FORMS[character] ?? character.normalize('NFKC'))
      : character;
    const isItalic = isItalicCode || (/italic|mathit/.test(variant) && /\p{L}/u.test(plain));
    const bold = BOLD_ALPHABETS.find(([first, last]) => code >= first && code <= last);
    const isSans = this.text?.isSans;
    const isOfText = isSans
      ? /^(normal|italic|-tex-mathit)$/.test(variant) && FROM_SANS_TEXT.test(plain)
      : variant === 'normal' && FROM_SERIF_TEXT.test(character);
    const preferred =
      isSans && bold ? own(code - bold[0] + bold[2]) : isOfText && this.borrow(plain, isItalic);
    // MathJax's type omits that it takes undefined for a character that no font has.
    return (preferred || (own(code) ?? this.borrow(plain, isItalic))) as SvgCharData;
  }

  private borrow(character: string, italic: boolean): SvgCharData | undefined {
    const letter = this.text?.letter(character, italic);
    if (!letter) return undefined;
    const { top, bottom, advance, right, path } = letter;
    const [height, depth, width, overhang] = [top, -bottom, advance, right - advance].map(
      (length) => length / FORMULA_UNITS,
    );
    const slant = italic ? { ic: Math.max(overhang, 0), sk: ITALIC_SKEW } : {};
    // MathJax writes the first M and the last Z itself.
    return [height, depth, width, { p: path.slice(1, -1), ...slant }];
  }
}
