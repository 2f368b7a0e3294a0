import { expect } from 'vitest';
import { openApp } from './chromium';

/** Waits for as long as a test may last, since a busy machine is no failure. */
export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 50 });

/** The controls of the Solve view, by the names that a user sees. */
export function solveView(page) {
  const results = page.locator('[aria-busy=false]').getByRole('table', { name: 'Results' });
  const cellsOf = (table) =>
    table
      .locator('tbody tr')
      .evaluateAll((rows) =>
        rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim())),
      );
  const running = page.getByRole('table', { name: 'Progress of each scheme' });
  return {
    page,
    field: (name) => page.getByLabel(name, { exact: true }),
    select: (name) => page.getByRole('combobox', { name, exact: true }),
    button: (name) => page.getByRole('button', { name, exact: true }),
    scheme: (number) => page.getByRole('group', { name: `Scheme ${number}` }),
    plot: page.getByRole('img', { name: /^Plot of/ }),
    picture: () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL()),
    cellsOf,
    async choosePreset(name) {
      await page.getByRole('combobox', { name: 'Preset', exact: true }).fill(name);
      await page.keyboard.press('Enter');
    },
    /** The table of results, once it is up to date. */
    async rows() {
      await results.waitFor();
      return cellsOf(results);
    },
    /** The steps that the first scheme of an unfinished run has taken. */
    steps: async () => Number((await cellsOf(running))[0]?.at(-1) ?? 0),
  };
}

/** The app at its first launch, solved. */
export async function openSolve(options) {
  const { page } = await openApp(options);
  const view = solveView(page);
  await view.rows();
  return view;
}
