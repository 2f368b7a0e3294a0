import { Resvg } from '@resvg/resvg-js';
import { loadTypeface } from '../../src-main/cli/fonts';
import { composeFigure } from '../../src-solver/figure/export/figure';
import { DEFAULT_STYLE } from '../../src-solver/case/figure/settings';

export const typeface = await loadTypeface('sans');

export const figureOf = (plot, options = {}, font = typeface) =>
  composeFigure(plot, { ...DEFAULT_STYLE, font: font.name, ...options }, font);

/** A plot of one panel. */
export const plotOf = (curves, more = {}) => ({
  name: 'test',
  panels: [{ x: { label: 'x' }, y: { label: 'y' }, curves, ...more }],
});

/** Renders as a machine without any font would. */
export function renderSvg(svg, width) {
  const image = new Resvg(svg, {
    font: { loadSystemFonts: false },
    fitTo: { mode: 'width', value: width },
    logLevel: 'off',
  }).render();
  return {
    width: image.width,
    height: image.height,
    pixels: image.pixels,
    png: () => image.asPng(),
  };
}

export function decodePng(png) {
  const [width, height] = [16, 20].map((offset) => Buffer.from(png).readUInt32BE(offset));
  const href = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
  const size = `width="${width}" height="${height}"`;
  return renderSvg(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${href}"/></svg>`,
    width,
  );
}

/** How many pixels have about this colour, which is written `#rrggbb`. */
export function countColor({ pixels }, color) {
  const [r, g, b] = Buffer.from(color.slice(1), 'hex');
  let count = 0;
  for (let i = 0; i < pixels.length; i += 4) {
    const distance =
      Math.abs(pixels[i] - r) + Math.abs(pixels[i + 1] - g) + Math.abs(pixels[i + 2] - b);
    if (distance < 24) count++;
  }
  return count;
}

/** The dpi that a PNG records. */
export function dpiOf(png) {
  const bytes = Buffer.from(png);
  return Math.round(bytes.readUInt32BE(bytes.indexOf('pHYs') + 4) * 0.0254);
}

/** The contents of an SVG's text elements, with entities read. */
export const svgTexts = (svg) =>
  [...String(svg).matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
