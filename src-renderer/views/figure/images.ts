/* What the page supplies to the export pipeline that it shares with the command line. */
import italicUrl from 'dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf?url';
import regularUrl from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url';
import { Typeface } from '../../../src-solver/figure/export/typeface';

async function load(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} is missing from the app.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function fetchTypeface(): Promise<Typeface> {
  const [regular, italic] = await Promise.all([regularUrl, italicUrl].map(load));
  return new Typeface({ regular, italic });
}

/** Revoke it when it is no longer shown. */
export const svgUrl = (svg: string): string =>
  URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));

/** Draws off the screen, so that the result does not depend on what the window shows. */
export async function rasterize(svg: string): Promise<Uint8Array> {
  const image = new Image();
  image.src = svgUrl(svg);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
    // In main memory, because a graphics card may not hold the largest images.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('There is too little memory for an image of this size.');
    context.drawImage(image, 0, 0);
    const png = await canvas.convertToBlob({ type: 'image/png' });
    return new Uint8Array(await png.arrayBuffer());
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
