import { expect, test } from 'vitest';
import { savedFile } from '../support/chromium';
import { svgTexts } from '../support/figures';
import { eventually, openSolve } from '../support/solve-view';

async function openDissipation(options) {
  const view = await openSolve(options);
  await view.page.getByRole('tab', { name: 'Dissipation' }).click();
  const curves = view.page.getByRole('img', { name: /^Plot of d\(ν\)/ });
  await curves.waitFor();
  return { ...view, curves };
}

test('ω moves the curves and the weights, and panels have their own settings', async () => {
  const view = await openDissipation();
  const { page } = view;
  const weight = (name) =>
    page.getByLabel(name, { exact: true }).getByRole('math').getAttribute('aria-label');
  // With νL = −0.6 and νR = 0.9, α = 1.2/2.25, and β2 = ω + (1 − ω) α.
  expect(await view.field('ω value').inputValue()).toBe('0.4');
  expect(await weight('β2')).toBe('= 0.7200');
  const before = await view.picture();
  await page.getByRole('slider', { name: 'ω' }).press('End');
  await eventually(() => Promise.all(['β0', 'β1', 'β2'].map(weight))).toEqual([
    '= 0.0000',
    '= 0.0000',
    '= 1.0000',
  ]);
  await eventually(view.picture).not.toBe(before);

  await view.button('Add a panel to compare').click();
  const second = page.getByRole('region', { name: 'Panel 2' });
  await second.getByLabel('ω value').fill('1/4');
  await second.getByLabel('νL value').fill('0,95');
  expect(await second.getByLabel('νR value').inputValue()).toBe('0.95');

  const exported = async () => {
    await view.button('Export…').click();
    const { bytes } = await savedFile(page, () => view.button('Save SVG').click());
    await page.getByRole('tab', { name: 'Dissipation' }).click();
    return svgTexts(bytes);
  };
  expect(await exported()).toEqual(
    expect.arrayContaining([' = 1', ' = 0.25', 'Stable: ', 'Monotone: |']),
  );
  await view.button('One panel per flux').click();
  await view.field('EC').uncheck();
  await view.field('Where the scheme is monotone').uncheck();
  const texts = await exported();
  expect(texts.filter((text) => /^(EC|ES-)/.test(text))).toHaveLength(7);
  expect(texts).not.toContain('Monotone: |');
});

test('a face of the solution gives its Courant numbers and the dissipation of each wave', async () => {
  const view = await openDissipation();
  await view.button('Pick a face of the solution').click();
  const solution = view.page.getByRole('img', { name: 'Plot of B2 against x' });
  const { width, height } = await solution.boundingBox();
  await solution.click({ position: { x: 0.94 * width, y: 0.4 * height } });
  const table = view.page.getByRole('table');
  await table.waitFor();
  const rows = await view.cellsOf(table);
  const of = (flux) => rows.find(([name]) => name === flux).slice(1);
  const fastest = await view.field('νR value').inputValue();
  expect(await view.field('νL value').inputValue()).toBe(`-${fastest}`);
  expect(of('ES-LLF')).toEqual(Array(7).fill(fastest));
  // No wave has reached the right state, which is at rest. These are its seven speeds.
  [2.4246, 1.5, 0.7987, 0, 0.7987, 1.5, 2.4246].forEach((speed, wave) =>
    expect(of('ES-Roe')[wave] / fastest).toBeCloseTo(speed / 2.4246, 2),
  );
});

test('a chart zooms, reads out values and follows the window, also after being hidden', async () => {
  const view = await openDissipation();
  const { page, curves } = view;
  const readAt = async (fraction) => {
    const { width, height } = await curves.boundingBox();
    await curves.hover({ position: { x: fraction * width, y: height / 2 } });
    const text = await page.getByRole('tooltip').innerText();
    return ['Courant number ν', 'ES-Roe'].map((name) =>
      Number(text.split(name)[1].trim().split(/\s/)[0].replace('−', '-')),
    );
  };
  const [nu, roe] = await readAt(0.3);
  expect(roe).toBeCloseTo(-nu, 1);
  const [further] = await readAt(0.4);
  const { x, y, width, height } = await curves.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width, y + height / 2);
  await page.mouse.up();
  await eventually(async () => (await readAt(0.9))[0]).toBeLessThan(further);
  expect((await readAt(0.1))[0]).toBeGreaterThan(nu);
  await page.mouse.wheel(0, 5000);
  await eventually(async () => (await readAt(0.3))[0]).toBe(nu);
  await curves.press('+');
  await view.button('Reset zoom').click();
  await eventually(async () => (await readAt(0.3))[0]).toBe(nu);

  const misfit = async () => {
    const [canvas, plot] = await Promise.all(
      [page.locator('canvas'), curves].map((part) => part.boundingBox()),
    );
    return Math.abs(canvas.width - plot.width) + Math.abs(canvas.height - plot.height);
  };
  await page.setViewportSize({ width: 1920, height: 1080 });
  await eventually(misfit).toBeLessThan(2);
  await page.getByRole('tab', { name: 'Solve' }).click();
  await page.setViewportSize({ width: 1100, height: 700 });
  await page.getByRole('tab', { name: 'Dissipation' }).click();
  await eventually(misfit).toBeLessThan(2);
  const overflows = (part) =>
    part.scrollWidth > part.clientWidth || part.scrollHeight > part.clientHeight;
  for (const part of ['.stage', '.detail'])
    expect(await page.locator(part).evaluate(overflows)).toBe(false);
});
