import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openApp, savedFile } from '../support/chromium';
import { rowsOf } from '../support/studies';

async function openStudies() {
  // With one worker, the study takes long enough to be stopped on any machine.
  const oneCore = () => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 });
  const { page } = await openApp({ prepare: (fresh) => fresh.addInitScript(oneCore) });
  await page.getByRole('tab', { name: 'Studies' }).click();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const state = page.getByTestId('study-state');
  const reaches = (text) => state.filter({ hasText: text }).waitFor({ timeout: 120_000 });
  return { page, button, state, reaches };
}

/** The share of the plot that is neither paper nor ink. */
function colouredShare(page) {
  return page.locator('.plot-view canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let coloured = 0;
    for (let i = 0; i < data.length; i += 4) {
      const [r, g, b] = [data[i], data[i + 1], data[i + 2]];
      if (Math.max(r, g, b) - Math.min(r, g, b) > 30) coloured++;
    }
    return (4 * coloured) / data.length;
  });
}

/** In the page, so that it is pressed in the very frame in which the first runs are drawn. */
function stopAtFirstResults() {
  const observer = new MutationObserver(() => {
    if (!(document.querySelector('progress[aria-label="Runs done"]')?.value > 0)) return;
    observer.disconnect();
    [...document.querySelectorAll('button')].find((b) => b.innerText.trim() === 'Stop').click();
  });
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
}

async function saveAllRuns(button) {
  await button('Export table…').click();
  await button('Save all runs as CSV…').click();
}

it('fills a heat map, stops, continues, opens a point and exports the table', async () => {
  const { page, button, state, reaches } = await openStudies();
  await page.getByLabel('Second parameter').selectOption({ label: 'CFL number' });
  await page.getByLabel('ω: values').fill('0:1:21');
  await page.evaluate(stopAtFirstResults);
  await button('Run in a folder…').click();
  await reaches('Stopped');
  const stopped = await state.innerText();
  expect(stopped).toMatch(/^Stopped: [1-9]\d* of 418 runs$/);
  const partly = await colouredShare(page);

  await page.reload();
  await page.getByRole('tab', { name: 'Studies' }).click();
  await button('Open a study…').click();
  await reaches(stopped);
  await button('Continue').click();
  await reaches('Finished: 418 of 418 runs');
  await expect.poll(() => colouredShare(page)).toBeGreaterThan(Math.max(partly, 0.5));
  expect(partly).toBeLessThan(0.5);

  const table = await savedFile(page, () => saveAllRuns(button));
  const rows = rowsOf(table.bytes.toString());
  expect(rows).toHaveLength(418);
  expect(rows.find(({ omega, cfl }) => omega === 0.25 && cfl === 0.9).l1_B2).toBeCloseTo(
    0.081327,
    6,
  );

  const plot = page.getByRole('img', { name: /Plot of CFL number against ω/ });
  await plot.focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  const cfl = page.getByLabel('CFL', { exact: true });
  const omega = page.getByLabel('ω value');
  expect([await omega.inputValue(), await cfl.inputValue()]).toEqual(['0.5', '0.55']);

  await page.getByRole('tab', { name: 'Studies' }).click();
  const { width, height } = await plot.boundingBox();
  await plot.click({ position: { x: width / 4, y: height / 4 } });
  expect(Number(await omega.inputValue())).toBeLessThan(0.4);
  expect(Number(await cfl.inputValue())).toBeGreaterThan(0.7);
}, 180_000);

it('finds the best ω at once, names a bad value, and saves the study', async () => {
  const { page, button, reaches } = await openStudies();
  const values = page.getByLabel('ω: values');
  await values.fill('0:2:5');
  await page.getByText(/Cannot be 2/).waitFor();
  expect(await button('Run').isDisabled()).toBe(true);
  await values.fill('0:1:41');
  await button('Run').click();
  await reaches('Finished: 42 of 42 runs');
  const findings = page.getByRole('table', { name: 'Findings' });
  expect(await findings.innerText()).toMatch(
    /0\.086657.*baseline[^]*best ω[.\n][^]*overshoot ≤ 1%/,
  );

  await button('Save to a folder…').click();
  await page.getByText('in study').waitFor();
  await button('Convergence').click();
  await page.getByLabel('Cells: values').fill('50, 100');
  await button('Run in a folder…').click();
  await page.getByText(/study holds a different study/).waitFor();
  await button('Run').click();
  await reaches('Finished: 6 of 6 runs');
  expect(await findings.innerText()).toMatch(/Order[^]*ES-Roe\s+100\s+\S+\s+0\.\d\d/);

  const orders = await savedFile(page, () => saveAllRuns(button));
  expect(rowsOf(orders.bytes.toString())[1].order_l1_B2).toBeGreaterThan(0);

  await button('Error against time').click();
  await page.getByRole('img', { name: /against Run time/ }).waitFor();
  await button('Export…').click();
  await page.getByRole('tab', { name: 'Figure', selected: true }).waitFor();
});

it('opens a study that the command line made', async () => {
  const { page, button, reaches } = await openStudies();
  const source = 'test/fixtures/formats/v1/study';
  const files = readdirSync(source).map((name) => [name, readFileSync(join(source, name), 'utf8')]);
  await page.evaluate(async (files) => {
    const folder = await showDirectoryPicker();
    for (const [name, text] of files) {
      const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await stream.write(text);
      await stream.close();
    }
  }, files);
  await button('Open a study…').click();
  await reaches('Finished: 16 of 16 runs');
  await page.getByText('4 of 16 runs broke down').waitFor();
  const table = await savedFile(page, () => saveAllRuns(button));
  expect(table.bytes.toString()).toBe(new Map(files).get('results.csv'));
});
