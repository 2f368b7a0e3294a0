import { italicOmegas, spansOf, type Label, type Span } from '../../base/label';
import { BASELINE_DROP, type Formula } from '../type/formula';
import type { Page } from './page';
import type { Point, Text } from './shapes';

/** In ems. */
export const LINE_HEIGHT = 1.3;
const SCRIPT_SIZE = 0.74;
const SCRIPT_DROP = { sub: 0.27, super: -0.32 };
const ITALIC_OVERHANG = 0.04;
const CLEARANCE = 0.05;
const MOST_LINES = 3;

type Font = Pick<Page, 'em' | 'measure' | 'typeset' | 'restyle'>;

/** XML cannot hold these, and a line break would leave the place that was measured. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

function printable(label: Label, { restyle }: Font): Span[] {
  const spans: Span[] = [];
  for (const span of spansOf(label)) {
    spans.push(...italicOmegas({ ...span, text: span.text.replace(UNPRINTABLE, ' ') }));
  }
  return restyle ? spans.flatMap(restyle) : spans;
}

const sizeOf = (span: Span, font: Font): number => font.em * (span.script ? SCRIPT_SIZE : 1);

const formulaOf = ({ text, tex }: Span, font: Font): Formula | undefined =>
  tex ? font.typeset?.(text) : undefined;

function spanWidth(span: Span, font: Font): number {
  const italic = span.italic ?? false;
  const width =
    formulaOf(span, font)?.width ??
    font.measure(span.text, italic) + (italic ? ITALIC_OVERHANG : 0);
  return sizeOf(span, font) * width;
}

export function labelWidth(label: Label, font: Font): number {
  return printable(label, font).reduce((width, span) => width + spanWidth(span, font), 0);
}

export const widest = (labels: readonly Label[], font: Font): number =>
  Math.max(0, ...labels.map((label) => labelWidth(label, font)));

/** How far a line reaches above and below its middle. A tall formula makes it reach further. */
export function reachOf(line: Label, font: Font): [above: number, below: number] {
  let [above, below] = [LINE_HEIGHT / 2, LINE_HEIGHT / 2];
  for (const span of spansOf(line)) {
    const { height = 0, depth = 0 } = formulaOf(span, font) ?? {};
    above = Math.max(above, height - BASELINE_DROP + CLEARANCE);
    below = Math.max(below, depth + BASELINE_DROP + CLEARANCE);
  }
  return [above * font.em, below * font.em];
}

export const linesHeight = (lines: readonly Label[], font: Font): number =>
  lines.flatMap((line) => reachOf(line, font)).reduce((sum, reach) => sum + reach, 0);

/** `align` is the fraction of the label that lies before the point: 0.5 centres it. */
export function setLabel(
  label: Label,
  [x, y]: Point,
  align: number,
  font: Font,
  angle = 0,
): Text[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let along = -align * labelWidth(label, font);
  return printable(label, font).flatMap((span) => {
    const drop = span.script ? SCRIPT_DROP[span.script] * font.em : 0;
    const text = {
      text: span.text,
      formula: formulaOf(span, font),
      x: x + along * cos + drop * sin,
      y: y - along * sin + drop * cos,
      size: sizeOf(span, font),
      italic: span.italic ?? false,
      angle,
    };
    along += spanWidth(span, font);
    return span.text.trim() ? [text] : [];
  });
}

/** Lines one below the other. The point is on the top of the first. */
export function setLines(
  lines: readonly Label[],
  [x, y]: Point,
  align: number,
  font: Font,
  angle = 0,
): Text[] {
  return lines.flatMap((line, i) => {
    const drop = linesHeight(lines.slice(0, i), font) + reachOf(line, font)[0];
    const start: Point = [x + drop * Math.sin(angle), y + drop * Math.cos(angle)];
    return setLabel(line, start, align, font, angle);
  });
}

function rejoin(characters: readonly Span[]): Span[] {
  const spans: Span[] = [];
  for (const character of characters) {
    const last = spans.at(-1);
    const isAlike = last?.script === character.script && last?.italic === character.italic;
    if (last && isAlike && !last.tex && !character.tex) last.text += character.text;
    else spans.push({ ...character });
  }
  return spans;
}

/** Breaks at spaces where it can, and never in a formula. What outgrows three lines ends in "…". */
export function wrapLabel(label: Label, width: number, font: Font): Label[] {
  const whole = labelWidth(label, font);
  if (whole <= width) return whole > 0 ? [label] : [];
  let rest = printable(label, font).flatMap((span) =>
    span.tex ? span : [...span.text].map((text) => ({ ...span, text })),
  );
  const lines: Label[] = [];
  while (rest.length > 0 && lines.length < MOST_LINES) {
    let fit = 1;
    while (fit < rest.length && labelWidth(rejoin(rest.slice(0, fit + 1)), font) <= width) fit++;
    if (fit < rest.length && lines.length === MOST_LINES - 1) {
      return [...lines, [...rejoin(rest.slice(0, Math.max(fit - 2, 0))), '…']];
    }
    const space = rest.slice(0, fit + 1).findLastIndex((character) => character.text === ' ');
    const atSpace = fit < rest.length && space > 0;
    lines.push(rejoin(rest.slice(0, atSpace ? space : fit)));
    rest = rest.slice(atSpace ? space + 1 : fit);
  }
  return lines;
}
