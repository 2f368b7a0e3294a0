import { expect, test } from 'vitest';
import { openApp, savedFile } from '../support/chromium';
import { svgTexts } from '../support/figures';
import { openSolve } from '../support/solve-view';

const soon = (read) => expect.poll(read, { timeout: 30_000 });

test('a law is typed in, mended where it is marked, solved and exported', async () => {
  const { page } = await openApp();
  await page.getByRole('combobox', { name: 'System' }).selectOption('custom');
  await page.getByRole('button', { name: 'Edit the law…' }).click();
  const editor = page.getByRole('dialog');
  const field = (name) => editor.getByRole('textbox', { name, exact: true });
  const faults = () => editor.getByRole('alert').allTextContents();
  const passedChecks = () => editor.getByRole('listitem').filter({ hasText: ': passed' }).count();
  async function rename(label, name) {
    await field(label).fill(name);
    await field(label).press('Enter');
  }
  await soon(passedChecks).toBe(3);

  // From isothermal gas to shallow water. A new name follows into the formulas.
  await rename('Name of variable 1', 'm');
  await soon(faults).toEqual([expect.stringContaining('given twice')]);
  await rename('Name of variable 1', 'eta');
  await rename('Name of parameter 1', 'g');
  expect(await field('Flux of m').inputValue()).toBe('m^2/eta + g^2*eta');

  await field('Flux of m').fill('m^2/eta + g*etta^2/2');
  await soon(faults).toEqual([expect.stringContaining('Did you mean "eta"?')]);
  expect(await editor.locator('mark').textContent()).toBe('etta');
  await field('Flux of m').fill('m^2/eta + g*eta^2/2');
  await soon(() =>
    editor.locator('[role=math]:has(path)').evaluateAll((all) => all.map((one) => one.ariaLabel)),
  ).toContainEqual(expect.stringContaining('\\frac{g \\, {η}^{2}}{2}'));

  await field('Entropy').fill('m^2/(2*eta) - g*eta^2/2');
  await soon(faults).toEqual([expect.stringContaining('not convex')]);
  await field('Entropy').fill('m^2/(2*eta) + g*eta^2/2');
  await soon(faults).toEqual([expect.stringContaining('does not belong')]);
  await field('Entropy flux').fill('m^3/(2*eta^2) + g*eta*m');
  await soon(faults).toEqual([expect.stringContaining('speeds are too small')]);
  await editor.getByRole('button', { name: 'Add a definition' }).click();
  await rename('Name of definition 1', 'c');
  await field('Value of c').fill('sqrt(g*eta)');
  await field('Speed 1').fill('m/eta - c');
  await field('Speed 2').fill('m/eta + c');
  await soon(passedChecks).toBe(3);
  await editor.getByRole('button', { name: 'Done' }).click();
  expect(await page.getByRole('textbox', { name: 'Left eta' }).inputValue()).toBe('3');

  await page.getByRole('button', { name: 'Export…' }).click();
  const save = (kind) =>
    savedFile(page, () => page.getByRole('button', { name: `Save ${kind}` }).click());
  // The middle state of a dam break from 3 to 1, where the fan's and the shock's velocities agree.
  const mismatch = (h) =>
    2 * (Math.sqrt(3) - Math.sqrt(h)) - (h - 1) * Math.sqrt((h + 1) / (2 * h));
  await soon(async () => {
    const [header, ...rows] = (await save('CSV')).bytes
      .toString()
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    const middle = rows.find(([x]) => Number(x) > 0.55);
    return Math.abs(mismatch(Number(middle[header.findLastIndex((name) => name.includes('eta'))])));
  }).toBeLessThan(0.01);
  expect((await save('SVG')).bytes.toString()).toContain('η');
});

/** The columns of the plot's CSV file, by name. */
async function exportedColumns({ page, button }) {
  await button('Export…').click();
  const { bytes } = await savedFile(page, () => button('Save CSV').click());
  const [header, ...rows] = bytes
    .toString()
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  return Object.fromEntries(header.map((name, k) => [name, rows.map((row) => Number(row[k]))]));
}

test('a scalar law is typed from blank, and is plotted with its exact solution', async () => {
  const view = await openSolve();
  const { page, button, field, select } = view;
  await select('System').selectOption('custom');
  // A law that loses its momentum is another law, and needs no mirror image.
  await button('Edit the law…').click();
  await button('Remove variable m').click();
  await field('Flux of rho').fill('rho^2');
  await button('Done').click();
  expect(await field('Name of the case').inputValue()).toBe('My own law');
  await soon(() => page.getByRole('alert').count()).toBe(0);

  await button('New law…').click();
  expect(await page.getByRole('dialog').getByRole('alert').count()).toBe(0);
  await page.keyboard.type('u^2/(u^2 + (1 - u)^2)');
  await soon(() => page.getByRole('listitem').filter({ hasText: ': passed' }).count()).toBe(3);
  await button('Done').click();
  await soon(async () => (await view.rows()).map(([name]) => name)).toEqual(['Recommended']);

  await button('Waves').click();
  await soon(() => page.locator('main').innerText()).toMatch(
    /Compound shock[^]*0\.7071|0\.7071[^]*Compound shock/,
  );
  await button('Profiles').click();
  const { x, reference_u_at_x: exact, recommended_u: solved } = await exportedColumns(view);
  // The shock falls from √½ to 0, at the speed (1 + √2)/2.
  for (const values of [exact, solved]) {
    const front = x[values.findIndex((u) => u < 0.35)];
    expect(Math.abs(front - (1 + Math.SQRT2) / 8)).toBeLessThan(0.02);
  }
});

test('a flux is designed, judged as it is typed, added to the case and run', async () => {
  const view = await openSolve();
  const { page, button, field } = view;
  const before = await view.rows();
  await page.getByRole('tab', { name: 'Dissipation' }).click();
  const verdicts = () =>
    page
      .getByRole('list', { name: 'Properties of your flux' })
      .locator('p')
      .allTextContents()
      .then((texts) => texts.map((text) => text.replaceAll('\u00a0', ' ')));

  await field('Your own d(ν)').fill('abs(nu)');
  await soon(() => page.getByRole('alert').textContent()).toContain('polynomial in nu');
  await field('Your own d(ν)').fill('2*nu^2 - 0.08');
  await soon(async () => (await verdicts())[0]).toBe('only for −0.6 ≤ ν ≤ −0.2 and 0.2 ≤ ν ≤ 0.9');
  expect(await page.getByRole('status').allTextContents()).toContainEqual(
    expect.stringContaining('A negative d is not entropy stable'),
  );
  const faulty = await view.picture();

  // Lax–Wendroff's d and Lax–Friedrichs's, blended.
  await field('Your own d(ν)').fill('1 - ω + ω*ν^2');
  await soon(verdicts).toEqual(Array(3).fill('everywhere from νL to νR'));
  await soon(view.picture).not.toBe(faulty);
  await button('Export…').click();
  const { bytes } = await savedFile(page, () => button('Save SVG').click());
  expect(svgTexts(bytes)).toContain('Custom');

  await page.getByRole('tab', { name: 'Dissipation' }).click();
  await button('Add to the case').click();
  await soon(async () => (await view.rows()).length).toBe(before.length + 1);
  const [name, error] = (await view.rows()).at(-1);
  expect(name).toBe('ES-Custom, ω = 0.4');
  expect(error).toMatch(/^\d/);
});
