/* What the page supplies to the export pipeline that it shares with the command line. */
import serifItalic from 'computer-modern/fonts/cmu-serif-500-italic.ttf?url';
import serifRegular from 'computer-modern/fonts/cmu-serif-500-roman.ttf?url';
import sansItalic from 'dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf?url';
import sansRegular from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url';
import type { FontFile } from '../../../src-solver/figure/type/typeface';

const FONT_URLS: Record<FontFile, string> = {
  'sans-regular': sansRegular,
  'sans-italic': sansItalic,
  'serif-regular': serifRegular,
  'serif-italic': serifItalic,
};

export async function fetchFont(file: FontFile): Promise<Uint8Array> {
  const response = await fetch(FONT_URLS[file]);
  if (!response.ok) throw new Error(`${FONT_URLS[file]} is missing from the app.`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Revoke it when it is no longer shown. */
export const svgUrl = (svg: string): string =>
  URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));

/** Draws off the screen, so that the result does not depend on what the window shows. */
async function draw(svg: string): Promise<OffscreenCanvasRenderingContext2D> {
  const image = new Image();
  image.src = svgUrl(svg);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
    // In main memory, because a graphics card may not hold the largest images.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('There is too little memory for an image of this size.');
    context.drawImage(image, 0, 0);
    return context;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function rasterize(svg: string): Promise<Uint8Array> {
  const png = await (await draw(svg)).canvas.convertToBlob({ type: 'image/png' });
  return new Uint8Array(await png.arrayBuffer());
}

export async function paint(svg: string): Promise<Uint8Array> {
  const context = await draw(svg);
  const { width, height } = context.canvas;
  return new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
}
