import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SYSTEMS } from '../../src-solver/systems';
import { dropFile, savedFile } from '../support/chromium';
import { runCli } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { eventually, openSolve } from '../support/solve-view';

const firstTwo = (rows) => rows.map((row) => row.slice(0, 2));

test('the first launch shows Fig. 2 of the paper, and every plot of it', async () => {
  const { page, rows, plot, button, field, picture, cellsOf } = await openSolve();
  expect(firstTwo(await rows())).toEqual([
    ['ES-Roe', '0.086657'],
    ['ES-HLLXω, ω = 0.925', '0.053573'],
    ['ES-HLLXω, ω = 0.25', expect.stringMatching(/^0\.081/)],
  ]);
  const shows = (text) => eventually(() => plot.getAttribute('aria-label')).toBe(`Plot of ${text}`);
  await shows('B2 against x, B3 against x');
  await button('TV').click();
  expect((await rows())[0][1]).toBe('1.1005');

  await button('B3').click();
  await button('rho').click();
  await button('Difference').click();
  await shows('Error in ρ against x, Error in B2 against x');
  await button('Entropy').click();
  await shows('Entropy change ΔS against t, Entropy production against x');
  await button('Waves').click();
  const states = await cellsOf(page.getByRole('table', { name: 'States of the exact solution' }));
  expect(states.map((row) => row.at(-2)).join()).toBe(
    'Fast shock,Alfvén rotation,Slow rarefaction,Contact,Slow shock,Alfvén rotation,Fast rarefaction,',
  );
  await button('x–t').click();
  await shows('t against x');

  await button('Profiles').click();
  const atTheEnd = await picture();
  const time = page.getByRole('slider', { name: 'Time' });
  await time.fill('0.5');
  await eventually(async () => Number(await time.getAttribute('aria-valuetext'))).toBeCloseTo(
    0.5,
    1,
  );
  expect(await picture()).not.toBe(atTheEnd);
  await time.fill('0.95');
  await button('Replay').click();
  await eventually(() => time.getAttribute('aria-valuetext')).toBe('1');
  expect(await field('Adiabatic index').inputValue()).toBe('5/3');
});

test('edits are solved live, and a bad one is marked while the last plot stays', async () => {
  const { page, rows, field, scheme, plot, button } = await openSolve();
  const before = await rows();
  await scheme(2).getByRole('slider').fill('0.25');
  const moved = await rows();
  expect(moved[1].slice(1, -1)).toEqual(before[2].slice(1, -1));
  // The same time to the last digit: Roe's run was not repeated.
  expect(moved[0]).toEqual(before[0]);

  await field('Left p').fill('-1');
  await page.getByText('Out of date.').waitFor();
  expect(await field('Left p').getAttribute('aria-invalid')).toBe('true');
  expect(await page.getByRole('complementary').getByRole('alert').innerText()).toMatch(/positive/);
  expect(await plot.isVisible()).toBe(true);
  expect(await button('Run').isDisabled()).toBe(true);

  const errors = [];
  for (const spelling of ['0,5', '1/2', '5e-1']) {
    await field('Left p').fill(spelling);
    errors.push((await rows())[0][1]);
    expect(await field('Left p').inputValue()).toBe(spelling);
  }
  expect(new Set(errors).size).toBe(1);
  expect(errors[0]).not.toBe(before[0][1]);
});

test('an unstable choice gets a warning, and a breakdown its time, place and remedy', async () => {
  const { page, rows, field, scheme, choosePreset } = await openSolve();
  await field('CFL').fill('1.5');
  await page
    .getByRole('status')
    .getByText(/CFL number of 1.5 is above 1/)
    .waitFor();

  await choosePreset('blast');
  await page.getByRole('button', { name: 'Don’t save' }).click();
  await scheme(2).getByRole('button', { name: 'More settings' }).click();
  await scheme(2).getByRole('checkbox').uncheck();
  expect((await rows())[1][0]).toMatch(/broke down/);
  expect(await page.getByRole('alert').innerText()).toMatch(/t = \d.*x = \d.*safeguard/s);

  await choosePreset('brio-wu');
  await page.getByRole('button', { name: 'Don’t save' }).click();
  await page
    .getByRole('status')
    .getByText(/compound wave/)
    .waitFor();
});

test('every system has a form, and says why if it has no Roe flux', async () => {
  const { page, rows, select, scheme } = await openSolve();
  for (const { type, title, constants } of SYSTEMS) {
    await select('System').selectOption({ label: title });
    for (const folded of await page.getByRole('button', { name: /cross-section|nozzles/ }).all()) {
      if ((await folded.getAttribute('aria-expanded')) === 'false') await folded.click();
    }
    for (const constant of constants) await page.getByLabel(constant.title).first().waitFor();
    expect((await rows()).join(), type).not.toMatch(/broke down|NaN/);
  }
  await select('System').selectOption('custom');
  expect(await scheme(1).getByRole('option', { name: 'Roe' }).count()).toBe(0);
  await page.getByText('Why is there no Roe flux?').click();
  await page.getByText(/needs eigenvectors/).waitFor();
});

test('other forms of the same grid and data give the same solution', async () => {
  const { rows, button, field, select } = await openSolve();
  await button('TV').click();
  const before = firstTwo(await rows());
  await button('Faces').click();
  await button('Formulas').click();
  expect(await field('Initial B2').inputValue()).toBe('x <= 0 ? 0.5 : 1.6');
  expect(firstTwo(await rows())).toEqual(before);
  await select('Left boundary condition').selectOption('periodic');
  expect(await select('Right boundary condition').inputValue()).toBe('periodic');
  expect(firstTwo(await rows())).not.toEqual(before);
});

test('Run finds a fault in a cell that the check while typing passes over', async () => {
  const { page, field, button } = await openSolve();
  await field('Cells').fill('80000');
  await button('Formulas').click();
  await field('Initial p').fill('-3.9999 < x < -3.9998 ? -1 : 1');
  await button('Run').click();
  await page.getByText(/initial.formulas.p: Must be positive.*x = -3.999/).waitFor();
});

test('a large run streams, pauses, stops, and survives the death of the solver', async () => {
  const { page, rows, field, button, steps, picture } = await openSolve();
  await button('Add scheme').click();
  await field('Left B2').fill('0.4');
  await field('Cells').fill('100000');
  await page.getByText('Press Run to solve it.').waitFor();

  await button('Run').click();
  await eventually(steps).toBeGreaterThan(0);
  const [early, earlyPicture] = [await steps(), await picture()];
  await eventually(steps).toBeGreaterThan(early);
  await eventually(picture).not.toBe(earlyPicture);
  await page.getByText(/%, .* left/).waitFor();
  await button('Pause').click();
  await page.getByText(/paused/).waitFor();
  await button('Resume').click();
  await button('Stop').click();
  await page.getByText('Stopped before the end time').waitFor();
  expect(await steps()).toBeGreaterThan(early);

  await page.keyboard.press('Control+Enter');
  await button('Stop').waitFor();
  await field('Right p').fill('2');
  const solver = page.workers().find((worker) => worker.url().includes('solver-worker'));
  await solver.evaluate(() => void setTimeout(close));
  await page.getByText(/The solver stopped unexpectedly/).waitFor();
  expect(await field('Left B2').inputValue()).toBe('0.4');
  expect(await field('Right p').inputValue()).toBe('2');
  await field('Cells').fill('200');
  expect(await rows()).toHaveLength(4);
});

test('a watched run exports the command line’s bits, and a PNG that opens its case', async () => {
  const { page, rows, field, button, select } = await openSolve();
  const out = scratchFolder();
  const settings = ['--set', 'grid.cells=2500', '--set', 'initial.left.p=2'];
  await runCli(['run', 'paper', ...settings, '--out', out]);
  await field('Left p').fill('2');
  await field('Cells').fill('2500');
  await button('Run').click();
  await rows();

  await button('Export…').click();
  await select('Data to save').selectOption('hllx-0.925.csv');
  const csv = await savedFile(page, () => button('Save CSV').click());
  expect(csv.bytes.equals(readFileSync(join(out, 'hllx-0.925.csv')))).toBe(true);

  const png = await savedFile(page, () => button('Save PNG').click());
  await page.keyboard.press('Control+1');
  await field('Left p').fill('3');
  await dropFile(page, png.name, png.bytes);
  await button('Don’t save').click();
  await eventually(() => field('Left p').inputValue()).toBe('2');
});

test('two layers are shown on their bed, and another system drops the preset', async () => {
  const { rows, select, button, plot, choosePreset } = await openSolve();
  expect(await button('Surfaces').count()).toBe(0);
  await choosePreset('lake-at-rest');
  await button('Surfaces').click();
  await eventually(() => plot.getAttribute('aria-label')).toBe('Plot of Height against x');
  await select('System').selectOption('burgers');
  await rows();
  await eventually(() => plot.getAttribute('aria-label')).toBe('Plot of u against x');
  expect(await select('Preset').getAttribute('placeholder')).toBe('Choose a preset…');
});

test('the form says when it goes on below, and the focus outlives a removed scheme', async () => {
  const { page, button, field, scheme } = await openSolve({
    viewport: { width: 1440, height: 890 },
  });
  await button('More below').click();
  await button('More below').waitFor({ state: 'detached' });
  const bottom = async (part) => part.boundingBox().then(({ y, height }) => y + height);
  expect(await bottom(field('Name of the case'))).toBeLessThan(await bottom(button('Add scheme')));

  await scheme(3).getByRole('button', { name: 'Remove scheme' }).press('Enter');
  await eventually(() => page.locator(':focus').allInnerTexts()).toEqual(['Add scheme']);
});

test('the plateaus of the exact solution are level on screen', async () => {
  const recordLines = () => {
    window.lines = [];
    const { prototype } = CanvasRenderingContext2D;
    for (const name of ['moveTo', 'lineTo']) {
      const draw = prototype[name];
      prototype[name] = function (x, y) {
        if (name === 'lineTo' && this.pen) window.lines.push([x - this.pen[0], y - this.pen[1]]);
        this.pen = [x, y];
        draw.call(this, x, y);
      };
    }
  };
  const { page } = await openSolve({ prepare: (fresh) => fresh.addInitScript(recordLines) });
  const rises = () =>
    page.evaluate(() => window.lines.filter(([dx]) => dx > 20).map(([, dy]) => Math.abs(dy)));
  await eventually(async () => (await rises()).length).toBeGreaterThan(10);
  expect(Math.max(...(await rises()))).toBeLessThan(0.01);
});
