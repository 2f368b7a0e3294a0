import type { Axis, Numbers, Plot } from '../../plots/plot';
import type { Drawing } from '../layout/drawing';
import type { Text } from '../layout/shapes';
import type { Typeface } from '../type/typeface';

export function missingCharacters(texts: readonly Text[], typeface: Typeface): string[] {
  const lettered = texts.filter(({ formula }) => !formula);
  return [...new Set(lettered.flatMap(({ text, italic }) => typeface.missing(text, italic)))];
}

function losesNegatives({ panels }: Plot): boolean {
  const loses = ({ scale }: Axis, values: Numbers): boolean =>
    scale === 'log' && values.some((value) => value < 0);
  return panels.some(({ x, y, curves }) =>
    curves.some((curve) => loses(x, curve.x) || loses(y, curve.y)),
  );
}

/** A formula is never broken across lines, so it may be longer than its place. */
function isCutOff({ texts, width, height }: Drawing): boolean {
  return texts.some(({ formula, x, y, size, angle }) => {
    if (!formula) return false;
    const length = formula.width * size;
    const [right, top] = [x + length * Math.cos(angle), y - length * Math.sin(angle)];
    return x < 0 || right > width || top < 0 || y > height;
  });
}

/** What the user should know before publishing a figure. */
export function warningsOf(plot: Plot, drawing: Drawing, typeface: Typeface): string[] {
  const { texts, unnamed, isCovered } = drawing;
  const missing = missingCharacters(texts, typeface);
  return [
    missing.length > 0 &&
      `The figure's font lacks ${missing.join(' ')}. A PNG or SVG takes these from the computer's fonts, and a PDF shows boxes.`,
    unnamed > 0 &&
      `The legend has no room for ${unnamed} of its entries. Make the figure larger, or move the legend.`,
    isCovered && 'The legend covers a curve. Move it, or make the figure larger.',
    isCutOff(drawing) && 'A formula runs off the figure. Shorten it, or make the figure larger.',
    losesNegatives(plot) && 'Negative values are left out of a log axis.',
  ].filter((warning) => warning !== false);
}
