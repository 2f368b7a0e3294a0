/** Typeset mathematics: nothing but outlines, so it can hold no link, style or script. */
export interface Formula {
  /** SVG path data in thousandths of an em, from the left end of the baseline, y growing upwards. */
  paths: string[];
  /** In ems. The height is above the baseline, and the depth below it. */
  width: number;
  height: number;
  depth: number;
}

export const FORMULA_UNITS = 1000;
/** How far the baseline lies below the middle of a line, in ems: half the height of a digit. */
export const BASELINE_DROP = 0.36;

/** A letter of the text's font, in the units of a formula. */
export interface Letter {
  path: string;
  advance: number;
  top: number;
  bottom: number;
  right: number;
}

/** What the mathematics takes from the text around it. */
export interface TextFont {
  isSans: boolean;
  letter(character: string, italic: boolean): Letter | undefined;
}

/** Throws an `InputError` that says what is wrong with bad TeX. */
export type Typeset = (tex: string) => Formula;
