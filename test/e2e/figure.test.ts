import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { THEMES } from '../../src-solver/plots/palette';
import { dropFile, savedFile } from '../support/chromium';
import { runCli } from '../support/cli';
import { countColor, decodePng, dpiOf, svgTexts } from '../support/figures';
import { scratchFolder } from '../support/scratch';
import { eventually, openSolve } from '../support/solve-view';
import { presetDocument } from '../support/solver';

async function showFigure({ page, button }) {
  await page.getByRole('tab', { name: 'Figure' }).click();
  return (format) => savedFile(page, () => button(`Save ${format}`).click());
}

async function fromCli(line, file) {
  const cwd = scratchFolder();
  expect(await runCli(line.split(' '), { cwd })).toMatchObject({ code: 0 });
  return readFileSync(join(cwd, file));
}

test("every export is what its name says, and equals the command line's", async () => {
  const view = await openSolve({ colorScheme: 'dark' });
  const save = await showFigure(view);

  const png = await save('PNG');
  const image = decodePng(png.bytes);
  expect([png.name, image.width, dpiOf(png.bytes)]).toEqual(['Magnetic shock tube.png', 2008, 600]);
  expect(countColor(image, '#ffffff')).toBeGreaterThan(0.9 * image.width * image.height);
  for (const color of THEMES.light.series.slice(0, 3))
    expect(countColor(image, color)).toBeGreaterThan(2000);

  const pdf = await save('PDF');
  expect(pdf.name).toMatch(/\.pdf$/);
  expect(pdf.bytes.toString('latin1')).toMatch(/^%PDF-[^]*DejaVuSans-Oblique[^]*%%EOF/);

  await view.page.getByText('Saved Magnetic shock tube.pdf.').waitFor();
  expect(await view.page.getByText(/^Saved /).count()).toBe(1);

  await view.select('Data to save').selectOption('roe.csv');
  expect((await save('CSV')).bytes.equals(await fromCli('run paper --out .', 'roe.csv'))).toBe(
    true,
  );

  await view.button('Two columns').click();
  await view.select('Unit').selectOption('inches');
  await view.field('Height').fill('2,5');
  await view.field('Font size (pt)').fill('9');
  await view.select('Legend').selectOption('Below');
  for (const name of ['Markers', 'Greyscale', 'Enlarge a part']) await view.field(name).check();
  await view.field('Inset from').fill('1/2');
  await view.field('y label').fill('*B*_y');
  await view.field('x from').fill('-3');
  const flags =
    '--width 180mm --height 2.5in --font-size 9 --legend bottom --markers --greyscale --inset 0.5:1.6 --ylabel *B*_y --xlim -3:';
  const svg = String((await save('SVG')).bytes);
  expect(svg).toBe(String(await fromCli(`figure paper --out f.svg ${flags}`, 'f.svg')));
  await view.page.getByText('7.09 × 2.5 in. As a PNG, 4252 × 1500 pixels at 600 dpi.').waitFor();

  await view.field('dpi').fill('100');
  await view.button('Copy').click();
  await view.page.getByText('Copied the figure.').waitFor();
  const copiedWidth = await view.page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).width;
  });
  expect(copiedWidth).toBe(709);

  await view.field('x to').fill('-5');
  await view.page.getByText('The lower limit of x must be below the upper one.').waitFor();
  expect(await view.button('Save PNG').isDisabled()).toBe(true);
});

test("a user's names stay text, and a run that ends behind a hidden view is exported whole", async () => {
  const NAME = '<b>&"=1+1';
  const view = await openSolve();
  const { page } = view;
  const schemes = [
    { id: NAME, flux: 'roe' },
    { id: '=1+1', flux: 'hll' },
  ];
  const document = { ...presetDocument('sod'), name: '../x', schemes };
  await dropFile(page, 'odd.json', JSON.stringify(document));
  await eventually(async () => (await view.rows())[0][0]).toBe(NAME);
  await view.plot.hover({ position: { x: 150, y: 150 } });
  expect(await page.getByRole('tooltip').innerText()).toContain(NAME);
  expect(await page.locator('b').count()).toBe(0);

  await view.field('Cells').fill('3000');
  const save = await showFigure(view);
  await eventually(async () => String((await save('CSV')).bytes).split('\n').length).toBe(3002);
  const csv = await save('CSV');
  expect(csv.name).not.toMatch(/^\.|[/\\]/);
  expect(String(csv.bytes)).toMatch(/^x,"<b>&""=1\+1_rho",'=1\+1_rho,/);
  const svg = (await save('SVG')).bytes;
  expect(svgTexts(svg)).toContain(NAME);
  await view.field('dpi').fill('300');
  expect(countColor(decodePng((await save('PNG')).bytes), THEMES.light.series[1])).toBeGreaterThan(
    1000,
  );
});

test('the size and style are back at the next start', async () => {
  const view = await openSolve();
  const { page, button, field, select } = view;
  await showFigure(view);
  await button('Two columns').click();
  await select('Unit').selectOption('inches');
  await field('Greyscale').check();
  await page.reload();
  await showFigure(view);
  expect(await field('Width').inputValue()).toBe('7.0866');
  expect(await field('Greyscale').isChecked()).toBe(true);
});

test('a look at Studies without a study leaves the last plot to export', async () => {
  const view = await openSolve();
  await view.page.getByRole('tab', { name: 'Studies' }).click();
  await view.page.getByText('No study yet').waitFor();
  const save = await showFigure(view);
  expect((await save('CSV')).name).toBe('Magnetic shock tube.csv');
});
