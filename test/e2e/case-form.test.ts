import { expect, test } from 'vitest';
import { findPreset } from '../../src-solver/case/presets';
import { chooseFile, dropFile } from '../support/chromium';
import { eventually, openSolve } from '../support/solve-view';

/** A small case that leaves out all that it may, the schemes too. */
const TUBE = {
  name: 'Tube',
  system: { type: 'euler' },
  grid: { xmin: 0, xmax: 1, cells: 40 },
  initial: { x0: 0.5, left: { rho: 1, p: 1 }, right: { rho: 0.125, p: 0.1 } },
  time: { end: 0.1 },
};

async function openTube(changes) {
  const view = await openSolve();
  await dropFile(view.page, 'tube.json', JSON.stringify({ ...TUBE, ...changes }));
  await eventually(() => view.field('Name of the case').inputValue()).toBe('Tube');
  return view;
}

/** The error, warning or hint that is read out with a control. */
const noteOf = (control) =>
  control.evaluate(
    (element) => document.getElementById(element.getAttribute('aria-describedby'))?.innerText,
  );

test('presets are searched by keyboard, and unfold the fields that they use', async () => {
  const { page, select, field, choosePreset } = await openSolve();
  const list = page.getByRole('listbox', { name: 'Presets' });
  await select('Preset').fill('no such problem');
  await list.getByText(/No preset has/).waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await list.waitFor({ state: 'hidden' });

  await page.keyboard.type('shallow bump');
  const titles = await list.getByRole('option').evaluateAll((all) => all.map((o) => o.ariaLabel));
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await eventually(() => select('Preset').getAttribute('placeholder')).toBe(titles[1]);
  expect(await field('Bed').inputValue()).toMatch(/x/);
  expect(await field('Left boundary u').inputValue()).toMatch(/h/);

  await choosePreset('sedov');
  await eventually(() => select('Cross-section').inputValue()).toBe('spherical');
  await select('Preset').click();
  await list.getByRole('option', { name: /^Sod/ }).first().click();
  await select('Cross-section').waitFor({ state: 'detached' });
});

test('a preset that is too large to solve at each edit is run when it is chosen', async () => {
  const { page, rows, choosePreset } = await openSolve();
  await choosePreset('sedov');
  await page.getByText('Large case').waitFor();
  expect((await rows()).map(([name]) => name)).toEqual(['Recommended']);
});

test('a new law is not called an edited example', async () => {
  const { select, button, choosePreset } = await openSolve();
  const label = () => select('Preset').getAttribute('placeholder');
  await choosePreset('isothermal');
  await eventually(label).toMatch(/^Isothermal/);
  await button('New law…').click();
  await button('Done').click();
  await eventually(label).toBe('Choose a preset…');
});

test('a preset’s note stays for as long as its problem does', async () => {
  const { page, field, choosePreset } = await openSolve();
  const note = page.getByRole('region', { name: 'Preset' }).getByRole('note');
  await choosePreset('brio-wu');
  await field('Cells').fill('100');
  expect(await note.innerText()).toBe(findPreset('brio-wu').note);
  await field('Left p').fill('2');
  await note.waitFor({ state: 'detached' });
});

test('a scheme is chosen by name, and its details are one click away', async () => {
  const { rows, scheme, select, field, button } = await openTube();
  const name = async () => (await rows())[0][0];
  await eventually(name).toBe('Recommended');
  expect(await scheme(1).getByRole('combobox').count()).toBe(1);
  await select('Scheme').selectOption({ label: 'HLLC' });
  await eventually(name).toBe('HLLC');
  await select('Scheme').selectOption({ label: 'ES-HLL' });
  await button('More settings').click();
  await select('Reconstruction').selectOption('mc');
  await eventually(name).toBe('HLL, corrected, MC');
  await select('Reconstruction').selectOption('weno5');
  expect(await noteOf(select('Form'))).toMatch(/holds weno5 to second order/);
  await button('Map').click();
  expect(await noteOf(select('Reconstruction'))).toMatch(/needs a uniform grid/);

  await select('Reconstruction').selectOption('none');
  await select('Scheme').selectOption('custom');
  await field('Coefficient of ν^2').fill('nu');
  expect(await noteOf(field('Coefficient of ν^2'))).toMatch(/Unknown name "nu"/);
  await button('Remove the highest power').click();
  await button('Add scheme').click();
  await eventually(async () => (await rows())[1]?.[0]).toBe('Recommended');
});

test('a sphere, a source, an inflow and a parameter are set up, each with its errors', async () => {
  const { page, rows, select, field, button } = await openTube();
  await button('Cylinders, spheres and nozzles').click();
  await select('Cross-section').selectOption('spherical');
  expect(await select('Left boundary condition').inputValue()).toBe('wall');

  await button('Source terms').click();
  await field('Source of momentum').fill('-a*rho');
  expect(await noteOf(field('Source of momentum'))).toMatch(/Unknown name "a"/);
  await button('Named parameters').click();
  await button('Add parameter').click();
  await field('Adiabatic index').fill('0.4 + a');
  await field('Name of named parameter 1').fill('rho');
  expect(await noteOf(field('Name of named parameter 1'))).toMatch(/taken/);
  await field('Name of named parameter 1').fill('G');
  await page.keyboard.press('Enter');
  expect(await field('Source of momentum').inputValue()).toBe('-G*rho');
  expect(await field('Adiabatic index').inputValue()).toBe('0.4 + G');

  await select('Right boundary condition').selectOption('formulas');
  await field('Right boundary p').fill('t - G');
  expect(await noteOf(field('Right boundary p'))).toMatch(/Must be positive/);
  await field('Right boundary p').fill('(G + t)/10');
  await button('Output times').click();
  await field('Times to keep').fill('G/20 G');
  expect(await noteOf(field('Times to keep'))).toMatch(/1 is after the end time/);
  await field('Times to keep').fill('G/20');
  await field('CFL').fill('1.01*G');
  expect(await noteOf(field('CFL'))).toMatch(/1.01 is above 1/);
  await field('CFL').fill('G/2');
  expect((await rows()).join()).not.toMatch(/broke down|NaN/);
});

test('initial data come from a table, which can be replaced even while it is at fault', async () => {
  const { page, rows, field, button, select } = await openTube();
  const section = page.getByRole('region', { name: 'Initial data' });
  const load = (name, text) => chooseFile(page, () => button(name).click(), 'start.csv', text);
  await load('Table', 'x,rho\n0,1\n1,2\n');
  await page.getByText(/need a column for each of these too: p/).waitFor();

  await load('Table', 'x,rho,p\n5,1,1\n6,2,1\n');
  await section.getByText(/does not cover the domain/).waitFor();
  await load('Replace…', 'x,a,b\n0,2,1\n0.5,2,1\n1,2,1\n');
  await select('Column for rho').selectOption({ label: 'a' });
  await select('Column for p').selectOption({ label: 'b' });
  await button('Use as initial data').click();
  await section.getByText(/^3 rows of rho, p from x = 0 to 1/).waitFor();
  expect(await rows()).toHaveLength(1);

  await button('Two states').click();
  expect(await field('Right rho').inputValue()).toBe('2');
});
