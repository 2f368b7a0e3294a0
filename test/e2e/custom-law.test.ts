import { expect, test } from 'vitest';
import { openApp, savedFile } from '../support/chromium';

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
