import { GIFEncoder, applyPalette, quantize } from 'gifenc/dist/gifenc.esm.js';
import type { Figure } from './figure';
import { toPixels } from './options';
import { svgOf } from './svg';

/** Turns an SVG whose size is in pixels into their red, green, blue and alpha bytes. */
export type Painter = (svg: string) => Promise<Uint8Array>;

/** A projector's pixels, which a GIF does not outgrow whatever the dpi. */
const SCREEN = [1920, 1080];
/** In milliseconds. Viewers slow down frames that are shorter. */
const SHORTEST_FRAME = 20;
const LAST_FRAME = 2000;
const COLORS = 254;
const WHITE = [255, 255, 255];
const KEEP_THE_LAST_FRAME = 1;

/** It repeats for ever, and rests on its last frame each time. */
export async function gifOf(
  figures: readonly Figure[],
  seconds: number,
  paint: Painter,
): Promise<Uint8Array> {
  const last = figures[figures.length - 1];
  const sides = [last.width, last.height].map((side) => toPixels(side, last.dpi));
  const shrink = Math.min(1, ...sides.map((side, i) => SCREEN[i] / side));
  const [width, height] = sides.map((side) => Math.max(Math.round(side * shrink), 1));
  const pixelsOf = (figure: Figure): Promise<Uint8Array> => paint(svgOf(figure, [width, height]));
  // One palette for all frames, so that nothing flickers.
  const palette = [WHITE, ...quantize(await pixelsOf(last), COLORS)];
  const unchanged = palette.length;
  const delay = Math.max((1000 * seconds) / Math.max(figures.length - 1, 1), SHORTEST_FRAME);

  const gif = GIFEncoder();
  let shown: Uint8Array | undefined;
  for (const figure of figures) {
    const [before, indices] = [shown, applyPalette(await pixelsOf(figure), palette)];
    const changes = before && indices.map((index, i) => (index === before[i] ? unchanged : index));
    gif.writeFrame(changes ?? indices, width, height, {
      palette: before ? undefined : [...palette, WHITE],
      delay: figure === last ? LAST_FRAME : delay,
      transparent: before !== undefined,
      transparentIndex: unchanged,
      dispose: KEEP_THE_LAST_FRAME,
    });
    shown = indices;
  }
  gif.finish();
  return gif.bytes();
}
