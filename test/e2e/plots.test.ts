import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { resultFiles } from '../../src-solver/plots/data-files';
import { csvBytes } from '../../src-solver/base/csv';
import { runCase } from '../../src-solver/run/run-case';
import { dropFile, savedFile } from '../support/chromium';
import { eventually, openSolve } from '../support/solve-view';
import { caseWith, presetDocument } from '../support/solver';

const sod = { ...presetDocument('sod'), schemes: [{ flux: 'hll', form: 'corrected' }] };
const small = { viewport: { width: 1100, height: 700 } };

async function openCase(document, options) {
  const view = await openSolve(options);
  await dropFile(view.page, 'case.json', JSON.stringify(document));
  await eventually(() => view.page.title()).toContain('case.json');
  await eventually(async () => (await view.rows()).length).toBe(document.schemes.length);
  return {
    ...view,
    shows: (text) => eventually(() => view.plot.getAttribute('aria-label')).toMatch(text),
  };
}

test('named quantities and formulas are plotted, measured and exported', async () => {
  const { page, field, button, select, rows, shows } = await openCase(sod);
  await button('More quantities').click();
  await page.getByRole('checkbox', { name: /Temperature/ }).check();
  await field('Your own formula').fill('m = 2*rh');
  await page.keyboard.press('Enter');
  await page
    .getByRole('alert')
    .getByText(/Unknown name "rh"/)
    .waitFor();
  await field('Your own formula').fill('m = 2*rho');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await shows(/T against x.*m against x/);
  const [row] = await rows();
  expect(Number(row[5])).toBeCloseTo(2 * Number(row[1]), 5);

  await page.getByText(`Errors at the end time, t = ${sod.time.end}`).waitFor();
  await button('Export table…').click();
  await button('Markdown').click();
  await button('Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(row[5]);
  await button('LaTeX').click();
  const saved = await savedFile(page, () => button('Save…').click());
  expect(saved.name).toMatch(/errors\.tex$/);
  expect(saved.bytes.toString()).toContain('L1 $T$ & L1 $m$');

  await button('Phase').click();
  await select('Horizontal axis').selectOption({ label: 'T' });
  await shows('Plot of p against T');
});

test('typed times are kept by the case, and a result is continued in one step', async () => {
  const { page, field, button, select, picture, rows } = await openCase(sod);
  const plain = await picture();
  await button('Several times').click();
  await field('Times to keep').fill('0.05, 9');
  await page.keyboard.press('Enter');
  await page
    .getByRole('alert')
    .getByText(/9 is after the end time/)
    .waitFor();
  await field('Times to keep').fill('0.05, 1/10');
  await page.keyboard.press('Enter');
  const times = page.getByRole('group', { name: 'Times in the plot' });
  await eventually(() => times.getByRole('button', { pressed: true }).count()).toBe(3);
  await eventually(picture).not.toBe(plain);
  await page.keyboard.press('Escape');
  expect(await select('Scheme in the plot').count()).toBe(0);

  const before = await rows();
  await button('Continue from this result').click();
  await page.getByText(/The initial data are now the result of HLL/).waitFor();
  await field('Left p').waitFor({ state: 'detached' });
  await button('Undo').click();
  await eventually(async () => (await rows())[0][1]).toBe(before[0][1]);
});

test('the remedy for ringing is one click, and one undo', async () => {
  const { page, button, rows, select } = await openCase({ ...sod, schemes: [{ flux: 'lw' }] });
  const notice = page.getByRole('status').filter({ hasText: /The solution rings/ });
  await notice.getByRole('button', { name: 'Use the recommended scheme' }).click();
  await eventually(async () => (await rows())[0][0]).toBe('Recommended');
  expect(await select('Scheme').inputValue()).toBe('recommended');
  expect(await notice.count()).toBe(0);
  await button('Undo').click();
  await notice.waitFor();
  expect(await button('Undo').isDisabled()).toBe(true);
});

test('several remedies take one line, and are applied together', async () => {
  const { page, button, rows } = await openSolve();
  await page.getByText(/^\d of the schemes ring\.$/).waitFor();
  await button('Apply the remedies').click();
  await eventually(async () => (await rows()).map(([name]) => name)).toContain('Recommended');
  await button('Undo').click();
  await button('Details').click();
  await page.getByText(/^ES-HLLXω, ω = 0.925: The solution rings/).waitFor();
});

test('resolutions that are dropped together get orders, rows and names', async () => {
  const { page, field, button, rows, shows } = await openCase(sod);
  const runs = [50, 100].map((cells) => runCase(caseWith(sod, { 'grid.cells': cells })));
  const wrong = runCase(caseWith(sod, { 'grid.cells': 400, 'system.gamma': 2 }));
  const textOf = (result) => new TextDecoder().decode(csvBytes(resultFiles(result)[0].table()));
  await page.evaluate((texts) => {
    const dataTransfer = new DataTransfer();
    texts.forEach((text, k) => dataTransfer.items.add(new File([text], `run${k}.csv`)));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, runs.map(textOf));
  await shows(/L1 error against Cells/);
  const [coarse, fine] = runs.map(({ runs: [{ summary }] }) => summary.errors.rho.l1);
  expect((await rows())[1].slice(1, 4)).toEqual([
    '100',
    fine.toPrecision(5),
    Math.log2(coarse / fine).toFixed(2),
  ]);

  await button('Profiles').click();
  await field('Name of run0.csv').fill('<b>Mine</b>');
  await page.keyboard.press('Enter');
  await dropFile(page, 'run0.csv', textOf(wrong));
  await page
    .getByRole('table', { name: 'Results' })
    .getByText(/does not converge/)
    .waitFor();
  expect(await field('Name of <b>Mine</b>').count()).toBe(1);
  expect(await field('Name of run0.csv').count()).toBe(0);
});

test('in a small window the splitter gives the plot room, and notices cover nothing', async () => {
  const schemes = ['llf', 'hll', 'roe', 'hllc', 'lw', 'lf'].map((flux) => ({ flux }));
  const { page, plot } = await openCase({ ...sod, schemes }, small);
  const height = async () => (await plot.boundingBox()).height;
  const before = await height();
  const splitter = page.getByRole('separator', { name: 'Height of the table' });
  const { x, y } = await splitter.boundingBox();
  await page.mouse.move(x + 50, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 105);
  await page.mouse.up();
  await eventually(height).toBeCloseTo(before + 100, -1);
  await splitter.press('ArrowUp');
  await eventually(height).toBeLessThan(before + 90);
  await splitter.dblclick();
  await eventually(height).toBe(before);

  await dropFile(page, 'broken.json', '{');
  const notice = await page.getByRole('alert').filter({ hasText: 'broken.json' }).boundingBox();
  const view = await page.getByRole('tabpanel').boundingBox();
  expect(notice.y).toBeGreaterThanOrEqual(view.y + view.height);
});

test('Export is a few tab stops away, Ctrl+E keeps a focus, and the menu has help', async () => {
  const { page, field, button } = await openSolve();
  const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
  let stops = 0;
  for (; (await focused()) !== 'Export…' && stops < 20; stops++) await page.keyboard.press('Tab');
  expect(stops).toBeLessThanOrEqual(8);
  await button('Profiles').press('ArrowRight');
  expect(await focused()).toBe('Difference');

  await field('Left p').press('Control+e');
  await page.getByRole('tab', { name: 'Figure', selected: true }).waitFor();
  await eventually(() => page.evaluate(() => document.activeElement.tagName)).not.toBe('BODY');

  await button('Menu').click();
  await page.getByRole('menuitem', { name: 'About Wavefan' }).click();
  await page.getByRole('dialog', { name: `Wavefan ${version}` }).waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('F1');
  expect(await page.getByRole('table', { name: 'Shortcuts' }).innerText()).toMatch(
    /Export Figure\s+(Ctrl|⌘)\+E/,
  );
});
