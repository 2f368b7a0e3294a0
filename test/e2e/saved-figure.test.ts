import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dropFile, savedFile } from '../support/chromium';
import { runCli } from '../support/cli';
import { svgTexts } from '../support/figures';
import { scratchFolder } from '../support/scratch';
import { eventually, openSolve } from '../support/solve-view';
import { presetDocument } from '../support/solver';

async function openFigure(options) {
  const view = await openSolve(options);
  const { page, button } = view;
  const save = async (format) =>
    (await savedFile(page, () => button(`Save ${format}`).click())).bytes;
  const tab = (name) => page.getByRole('tab', { name }).click();
  return { ...view, save, tab, svg: async () => String(await save('SVG')) };
}

async function openSod({ page, rows }) {
  const sod = presetDocument('sod');
  const document = {
    ...sod,
    grid: { ...sod.grid, cells: 50 },
    schemes: [{ id: 'Mine', flux: 'roe' }],
  };
  await dropFile(page, 'sod.json', JSON.stringify(document));
  await eventually(async () => (await rows())[0][0]).toBe('Mine');
}

test('a figure with TeX and an overlay is the same after a restart, and from its case and its PNG', async () => {
  const view = await openFigure();
  const { page, field, select, button } = view;
  await openSod(view);
  await dropFile(page, 'lab.csv', 'x,rho\n0.1,1\n0.6,0.42\n0.9,0.125\n');
  await page.getByTitle('Hide lab.csv').waitFor();
  await view.tab('Figure');
  await select('Font').selectOption('Serif');
  await field('One marker a cell').check();
  await field('dpi').fill('100');
  await field('y label').fill('$\\frac{\\rho}$');
  await page
    .locator('.field', { has: field('y label') })
    .getByText('Bad TeX: Missing argument for \\frac.')
    .waitFor();
  await page.getByText(/^The label of the axis rho: Bad TeX/).waitFor();
  expect(await button('Save PDF').isDisabled()).toBe(true);
  await field('y label').fill('Density $\\rho$');
  await page.getByRole('group', { name: 'Curve Mine' }).getByRole('button').click();
  await field('Name in the figure').fill('Mine, $N=50$');
  await field('Colour').fill('#123456');
  const svg = await view.svg();
  expect(svg).toMatch(/#123456[^]*aria-label="N=50"/);
  expect(svgTexts(svg)).toContain('lab.csv');
  expect(await page.getByText('The case has changed').count()).toBe(0);
  const png = await view.save('PNG');

  await page.reload();
  await view.rows();
  await view.tab('Figure');
  expect(await view.svg()).toBe(svg);
  const saved = await savedFile(page, () => page.keyboard.press('Control+s'));

  for (const [name, bytes] of [
    ['a.json', saved.bytes],
    ['a.png', png],
  ]) {
    const other = await openFigure();
    await dropFile(other.page, name, bytes);
    await eventually(async () => (await other.rows())[0][0]).toBe('Mine');
    await other.tab('Figure');
    expect(await other.svg()).toBe(svg);
    expect(await other.page.title()).not.toMatch(/[•*]/);
  }
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.png'), png);
  await runCli(['figure', 'a.png', '--out', 'a.svg'], { cwd });
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toBe(svg);
});

test('a figure of the dissipation is the one that a restart shows', async () => {
  const { page, field, select, tab, svg } = await openFigure();
  await tab('Dissipation');
  await field('νL value').fill('-0.5');
  await tab('Figure');
  await select('Font').selectOption('Serif');
  const before = await svg();
  await page.reload();
  await page.getByRole('tab', { name: 'Dissipation', selected: true }).waitFor();
  expect(await field('νL value').inputValue()).toBe('-0.5');
  await tab('Figure');
  expect(await svg()).toBe(before);
});

test('Export keeps the zoom, the hidden curves and the focus, and Undo works there', async () => {
  const scripts = [];
  const prepare = (page) => page.on('request', (request) => scripts.push(request.url()));
  const view = await openFigure({ prepare });
  const { page, field, button } = view;
  const shown = await view.picture();
  await page.getByTitle('Hide ES-Roe').click();
  await eventually(view.picture).not.toBe(shown);
  await view.plot.focus();
  await page.keyboard.press('+');
  await page.keyboard.press('Control+e');
  await eventually(() => page.evaluate(() => document.activeElement.innerText)).toBe('Save PNG');
  const limits = () => Promise.all(['x from', 'x to'].map((name) => field(name).inputValue()));
  expect(await limits()).toEqual(['-2.667', '2.667']);
  expect(svgTexts(await view.svg())).not.toContain('ES-Roe');

  await page.getByTitle('Hide Exact').click();
  await field('Minor ticks').check();
  await page.keyboard.press('Control+z');
  await eventually(() => field('Minor ticks').isChecked()).toBe(false);
  expect(await field('Exact').isChecked()).toBe(false);
  await page.keyboard.press('Control+z');
  await eventually(() => field('Exact').isChecked()).toBe(true);

  await view.tab('Solve');
  await button('Reset zoom').click();
  await page.getByTitle('Show ES-Roe').click();
  await view.tab('Figure');
  await eventually(limits).toEqual(['', '']);
  expect(await field('ES-Roe').isChecked()).toBe(true);

  const isTex = (url) => /\/tex-[^/]*\.js$/.test(url);
  expect(scripts.filter(isTex)).toEqual([]);
  await field('Title').fill('$t=1$');
  expect(await view.svg()).toContain('aria-label="t=1"');
  expect(scripts.filter(isTex)).toHaveLength(1);
});

test('at an earlier time the figure and the CSV beside it are of that time, and the replay is saved', async () => {
  const view = await openFigure();
  const { page, select, field } = view;
  await openSod(view);
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  await view.tab('Figure');
  await eventually(async () => svgTexts(await view.svg())).toContain(' = 0');
  await select('Data to save').selectOption({ index: 1 });
  const [, ...rows] = String(await view.save('CSV'))
    .trim()
    .split('\n');
  expect(new Set(rows.map((row) => Number(row.split(',')[1])))).toEqual(new Set([1, 0.125]));

  await field('dpi').fill('50');
  const gif = await view.save('GIF');
  expect(gif.toString('hex').match(/21f904........002c/g).length).toBeGreaterThan(10);
});
