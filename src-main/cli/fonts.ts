import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { FontName } from '../../src-solver/case/figure/settings';
import { Typeface, type FontFile } from '../../src-solver/figure/type/typeface';

const dejaVu = (name: string): Promise<Uint8Array> =>
  readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

async function bundled(module: Promise<{ default: string }>): Promise<Uint8Array> {
  const { default: url } = await module;
  return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
}

/** The serif fonts are bundled, as their package holds 19 MB of others. */
const FONT_FILES: Record<FontFile, () => Promise<Uint8Array>> = {
  'sans-regular': () => dejaVu('DejaVuSans'),
  'sans-italic': () => dejaVu('DejaVuSans-Oblique'),
  'serif-regular': () => bundled(import('computer-modern/fonts/cmu-serif-500-roman.ttf?inline')),
  'serif-italic': () => bundled(import('computer-modern/fonts/cmu-serif-500-italic.ttf?inline')),
};

const loaded: Partial<Record<FontName, Promise<Typeface>>> = {};

export const loadTypeface = (name: FontName): Promise<Typeface> =>
  (loaded[name] ??= Typeface.load(name, (file) => FONT_FILES[file]()));
