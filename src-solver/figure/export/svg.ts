import type { Text } from '../layout/shapes';
import { BASELINE_DROP, FORMULA_UNITS } from '../type/formula';
import type { Figure } from './figure';

const short = (value: number, decimals = 2): number => Number(value.toFixed(decimals));
const escapeXml = (text: string): string =>
  text.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A white page with `content` on it. Its size is in millimetres unless pixels are given. */
export function svgPage(figure: Figure, content: string, pixels?: readonly number[]): string {
  const [width, height] =
    pixels ?? [figure.width, figure.height].map((side) => `${short(side, 3)}mm`);
  const [right, bottom] = figure.extent.map((side) => short(side));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${right} ${bottom}"${pixels ? ' preserveAspectRatio="none"' : ''}>`,
    `<rect width="${right + 1}" height="${bottom + 1}" fill="#ffffff"/>`,
    content,
    '</svg>\n',
  ].join('\n');
}

/**
 * Letters are drawn as outlines, because few programs besides browsers read a font that is embedded
 * in an SVG. The text itself lies unseen on top, to be searched, selected and read aloud.
 */
function lettering({ texts, typeface, ink }: Figure): string {
  const outlines = new Map<string, string>();
  const inFontUnits = (size: number, elements: string[], attributes = ''): string => {
    const scale = short(size / FORMULA_UNITS, 6);
    return `<g transform="scale(${scale} ${-scale})"${attributes}>${elements.join('')}</g>`;
  };
  const letters = ({ text, size, italic }: Text): string => {
    const canOutline = typeface.missing(text, italic).length === 0;
    const glyphs = canOutline ? typeface.glyphs(text, italic).filter(({ path }) => path) : [];
    for (const { id, path } of glyphs) outlines.set(id, `<path id="${id}" d="${path}"/>`);
    const uses = glyphs.map(
      ({ id, x, y }) => `<use xlink:href="#${id}" x="${short(x)}" y="${short(y)}"/>`,
    );
    return [
      inFontUnits(size, uses),
      `<text font-size="${short(size)}"${italic ? ' font-style="italic"' : ''}`,
      `${canOutline ? ' fill-opacity="0"' : ''} xml:space="preserve">${escapeXml(text)}</text>`,
    ].join('');
  };
  const set = (item: Text): string => {
    const { text, x, y, size, angle, formula } = item;
    const turn = angle ? ` rotate(${short((-180 * angle) / Math.PI)})` : '';
    const paths = formula?.paths.map((path) => `<path d="${path}"/>`);
    return [
      `<g transform="translate(${short(x)} ${short(y)})${turn} translate(0 ${short(BASELINE_DROP * size)})">`,
      paths ? inFontUnits(size, paths, ` aria-label="${escapeXml(text)}"`) : letters(item),
      '</g>',
    ].join('');
  };
  const groups = texts.map(set);
  return [
    '<defs>',
    ...outlines.values(),
    '</defs>',
    `<g fill="${ink}" font-family="${typeface.family}">`,
    ...groups,
    '</g>',
  ].join('\n');
}

export function svgOf(figure: Figure, pixels?: readonly number[]): string {
  return svgPage(figure, `${figure.graphics}\n${lettering(figure)}`, pixels);
}
