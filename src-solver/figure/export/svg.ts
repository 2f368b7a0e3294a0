import type { Text } from '../layout/shapes';
import type { Figure } from './figure';
import { BASELINE_DROP, FONT_FAMILY } from './typeface';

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
  const set = ({ text, x, y, size, italic, angle }: Text): string => {
    const canOutline = typeface.missing(text, italic).length === 0;
    const glyphs = canOutline ? typeface.glyphs(text, italic).filter(({ path }) => path) : [];
    for (const { id, path } of glyphs) outlines.set(id, `<path id="${id}" d="${path}"/>`);
    const scale = short(size / typeface.unitsPerEm, 6);
    const turn = angle ? ` rotate(${short((-180 * angle) / Math.PI)})` : '';
    return [
      `<g transform="translate(${short(x)} ${short(y)})${turn} translate(0 ${short(BASELINE_DROP * size)})">`,
      `<g transform="scale(${scale} ${-scale})">`,
      ...glyphs.map((glyph) => `<use xlink:href="#${glyph.id}" x="${glyph.x}" y="${glyph.y}"/>`),
      `</g><text font-size="${short(size)}"${italic ? ' font-style="italic"' : ''}`,
      `${canOutline ? ' fill-opacity="0"' : ''} xml:space="preserve">${escapeXml(text)}</text></g>`,
    ].join('');
  };
  const groups = texts.map(set);
  return [
    '<defs>',
    ...outlines.values(),
    '</defs>',
    `<g fill="${ink}" font-family="${FONT_FAMILY}, Verdana, sans-serif">`,
    ...groups,
    '</g>',
  ].join('\n');
}

export function svgOf(figure: Figure, pixels?: readonly number[]): string {
  return svgPage(figure, `${figure.graphics}\n${lettering(figure)}`, pixels);
}
