import { create, type Font } from 'fontkit';

/** The files of DejaVu Sans and DejaVu Sans Oblique. */
interface FontFiles {
  regular: Uint8Array;
  italic: Uint8Array;
}

interface Glyph {
  /** The same for the same shape. */
  id: string;
  /** SVG path data in font units, with y growing upwards. */
  path: string;
  x: number;
  y: number;
}

export const FONT_FAMILY = 'DejaVu Sans';
/** How far the baseline lies below the middle of a line, in ems: half the height of a digit. */
export const BASELINE_DROP = 0.36;

function open(file: Uint8Array): Font {
  const font = create(file);
  if ('fonts' in font) throw new Error('A font file holds more than one font.');
  return font;
}

/** Measures and outlines text from the font's own file, and so the same on every machine. */
export class Typeface {
  private readonly fonts: Record<keyof FontFiles, Font>;
  private readonly widths = new Map<string, number>();

  constructor(readonly files: FontFiles) {
    this.fonts = { regular: open(files.regular), italic: open(files.italic) };
  }

  get unitsPerEm(): number {
    return this.fonts.regular.unitsPerEm;
  }

  /** The characters that the font lacks. */
  missing(text: string, italic: boolean): string[] {
    const font = this.font(italic);
    return [...text].filter(
      (character) => !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
    );
  }

  /** At size 1. A character that the font lacks is given a full square, as Chinese ones need. */
  readonly measure = (text: string, italic: boolean): number => {
    const key = `${italic} ${text}`;
    const width =
      this.widths.get(key) ??
      this.font(italic).layout(text).advanceWidth / this.unitsPerEm +
        0.4 * this.missing(text, italic).length;
    this.widths.set(key, width);
    return width;
  };

  glyphs(text: string, italic: boolean): Glyph[] {
    const { glyphs, positions } = this.font(italic).layout(text);
    let pen = 0;
    return glyphs.map(({ id, path }, i) => {
      const { xAdvance, xOffset, yOffset } = positions[i];
      const x = pen + xOffset;
      pen += xAdvance;
      return { id: `${italic ? 'italic' : 'regular'}-${id}`, path: path.toSVG(), x, y: yOffset };
    });
  }

  private font(italic: boolean): Font {
    return italic ? this.fonts.italic : this.fonts.regular;
  }
}
