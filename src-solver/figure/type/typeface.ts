import { create, type Font } from 'fontkit';
import { InputError } from '../../base/errors';
import type { Span } from '../../base/label';
import type { FontName } from '../../case/figure/settings';
import { directedStretches } from './direction';
import { FORMULA_UNITS, type Formula, type Letter, type TextFont, type Typeset } from './formula';
import { serifSpans } from './serif-spans';

/** DejaVu Sans and its oblique, and CMU Serif (Computer Modern) and its italic. */
export type FontFile = `${FontName}-${'regular' | 'italic'}`;

interface Face {
  name: FontFile;
  file: Uint8Array;
  font: Font;
}

/** A stretch of a text in one font and one direction. `x` is where it starts, in ems. */
interface Run extends Face {
  text: string;
  x: number;
}

interface Glyph {
  /** The same for the same shape. */
  id: string;
  /** SVG path data. Like the position, it is in the units and directions of a formula. */
  path: string;
  x: number;
  y: number;
}

/** For programs that show an SVG's text themselves. */
const FAMILIES = { sans: 'DejaVu Sans, Verdana, sans-serif', serif: 'CMU Serif, serif' };
/** The widest and the tallest formula of a label, in ems. */
const LARGEST_FORMULA = [100, 8];

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const has = ({ font }: Face, character: string): boolean =>
  font.hasGlyphForCodePoint(codeOf(character));

/** Measures and outlines text from the fonts' own files, and so the same on every machine. */
export class Typeface implements TextFont {
  private readonly laidOut = new Map<string, { runs: Run[]; width: number }>();
  private typesetter?: Typeset;

  /** Of each slant, the first face that has a character draws it. */
  private constructor(
    readonly name: FontName,
    private readonly faces: readonly Face[],
  ) {}

  static async load(
    name: FontName,
    read: (file: FontFile) => Promise<Uint8Array>,
  ): Promise<Typeface> {
    const open = async (face: FontFile): Promise<Face> => {
      const file = await read(face);
      const font = create(file);
      if ('fonts' in font) throw new Error('A font file holds more than one font.');
      return { name: face, file, font };
    };
    const files = [...new Set([name, 'sans'] as const)].flatMap((family) =>
      (['regular', 'italic'] as const).map((slant) => open(`${family}-${slant}`)),
    );
    const typeface = new Typeface(name, await Promise.all(files));
    if (name === 'serif') await typeface.loadTex();
    return typeface;
  }

  async loadTex(): Promise<void> {
    const { typesetter } = await import('./tex');
    this.typesetter ??= typesetter(this);
  }

  get isSans(): boolean {
    return this.name === 'sans';
  }

  get family(): string {
    return FAMILIES[this.name];
  }

  readonly typeset = (tex: string): Formula => {
    if (!this.typesetter) throw new Error('TeX has not been loaded.');
    const formula = this.typesetter(tex);
    const [widest, tallest] = LARGEST_FORMULA;
    if (formula.width <= widest && formula.height + formula.depth <= tallest) return formula;
    throw new InputError({ message: 'It is too large for a label.' });
  };

  readonly restyle = (span: Span): Span[] => (this.isSans ? [span] : serifSpans(span));

  /** The characters that the fonts lack. */
  missing(text: string, italic: boolean): string[] {
    return [...text].filter((character) => !this.faceFor(character, italic));
  }

  /** At size 1. A character that the fonts lack is given a full square, as Chinese ones need. */
  readonly measure = (text: string, italic: boolean): number =>
    this.layOut(text, italic).width + 0.4 * this.missing(text, italic).length;

  runs(text: string, italic: boolean): Run[] {
    return this.layOut(text, italic).runs;
  }

  glyphs(text: string, italic: boolean): Glyph[] {
    return this.runs(text, italic).flatMap(({ name, font, text, x }) => {
      const { glyphs, positions } = font.layout(text);
      const scale = FORMULA_UNITS / font.unitsPerEm;
      let pen = x * font.unitsPerEm;
      return glyphs.map(({ id, path }, i) => {
        const { xAdvance, xOffset, yOffset } = positions[i];
        const place = { x: (pen + xOffset) * scale, y: yOffset * scale };
        pen += xAdvance;
        return { id: `${name}-${id}`, path: path.scale(scale).toSVG(), ...place };
      });
    });
  }

  letter(character: string, italic: boolean): Letter | undefined {
    const font = this.faceFor(character, italic)?.font;
    if (!font) return undefined;
    const glyph = font.glyphForCodePoint(codeOf(character));
    const scale = FORMULA_UNITS / font.unitsPerEm;
    const path = glyph.path.scale(scale);
    const { maxY, minY, maxX } = path.toSVG() ? path.bbox : { maxY: 0, minY: 0, maxX: 0 };
    const advance = glyph.advanceWidth * scale;
    return { path: path.toSVG(), advance, top: maxY, bottom: minY, right: maxX };
  }

  private facesOf(italic: boolean): Face[] {
    return this.faces.filter(({ name }) => name.endsWith('italic') === italic);
  }

  private faceFor(character: string, italic: boolean): Face | undefined {
    return this.facesOf(italic).find((face) => has(face, character));
  }

  private layOut(text: string, italic: boolean): { runs: Run[]; width: number } {
    const key = `${italic} ${text}`;
    const known = this.laidOut.get(key);
    if (known) return known;
    const runs: Run[] = [];
    let width = 0;
    const faces = this.facesOf(italic);
    for (const stretch of directedStretches(text)) {
      // A stretch stays in one font, as letters that join must.
      const lacks = faces.map((face) => [...stretch].filter((one) => !has(face, one)).length);
      const face = faces[lacks.indexOf(Math.min(...lacks))];
      runs.push({ ...face, text: stretch, x: width });
      width += face.font.layout(stretch).advanceWidth / face.font.unitsPerEm;
    }
    this.laidOut.set(key, { runs, width });
    return { runs, width };
  }
}
