import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadTypeface } from '../../../src-main/cli/fonts';
import { imageOf } from '../../../src-solver/figure/export/image';
import { copyOfApp, launch } from '../../support/electron-stand-in/launch';
import { figureOf, plotOf, typeface } from '../../support/figures';
import { scratchFolder } from '../../support/scratch';

test("under the stand-in for Electron, the page gets the figures' fonts and saves a PDF whole", async () => {
  const folder = copyOfApp();
  const { system, platform } = await launch({ folder });
  const assets = readdirSync(join(folder, 'out/renderer/assets'));
  const served = [];
  for (const name of assets.filter((file) => file.endsWith('.ttf'))) {
    const response = await system.fetch(`wavefan://app/assets/${name}`);
    served.push(Buffer.from(await response.arrayBuffer()));
  }
  const fonts = [typeface, await loadTypeface('serif')].flatMap((family) =>
    [false, true].map((italic) => family.runs('a', italic)[0].file),
  );
  for (const font of fonts) expect(served.some((bytes) => bytes.equals(font))).toBe(true);

  const contents = await imageOf(
    figureOf(plotOf([{ name: 'ω', x: [0, 1], y: [0, 1], style: 0 }])),
    'pdf',
  );
  const path = join(scratchFolder(), 'figure.pdf');
  system.answers.push(path);
  await platform.saveFile({ kind: 'pdf', name: 'figure', contents });
  expect(readFileSync(path).equals(contents)).toBe(true);
});
