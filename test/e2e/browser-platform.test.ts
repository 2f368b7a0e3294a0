import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { servePage } from '../../build/serve.js';
import config from '../../electron.vite.config';
import { runCase } from '../../src-solver';
import { chooseFile, dropFile, openApp, savedFile } from '../support/chromium';
import { endlessCase, paperWith } from '../support/solving';

const outDir = resolve('.cache/platform-page');
await build({
  configFile: false,
  logLevel: 'error',
  root: 'test/e2e/platform-page',
  worker: config.renderer.worker,
  build: { outDir, emptyOutDir: true },
});
const server = await servePage({ port: 0, outDir });
afterAll(server.close);

const openPlatform = async (options) => (await openApp({ url: server.url, ...options })).page;

const solveForB2 = (page, problem) =>
  page.evaluate(async (problem) => {
    const { runs } = await window.platform.solver.solve({ case: problem }).result;
    return runs.map(({ profile }) => [...profile.values.B2]);
  }, problem);

test('Web Workers solve to the bits of Node, also after they have died in mid-run', async () => {
  const page = await openPlatform();
  const problem = paperWith({ 'grid.cells': 60 });
  const expected = runCase(problem).runs.map(({ profile }) => [...profile.values.B2]);
  for (const victim of ['task-worker', 'solver-worker']) {
    await page.evaluate(
      (problem) =>
        new Promise((onFrame) => {
          const solving = window.platform.solver.solve(
            { case: problem },
            { onFrame: () => onFrame() },
          );
          window.outcome = solving.result.catch(String);
        }),
      endlessCase(),
    );
    const victims = page.workers().filter((worker) => worker.url().includes(victim));
    await Promise.allSettled(victims.map((worker) => worker.evaluate(() => self.close())));
    expect(await page.evaluate(() => window.outcome)).toMatch('The solver stopped unexpectedly');
    expect(await solveForB2(page, problem)).toEqual(expected);
  }
});

test('with 128 cores reported, 64 schemes and a study do not run out of memories', async () => {
  const reportCores = `Object.defineProperty(navigator, 'hardwareConcurrency', { value: 128 });`;
  const prepare = (page) =>
    page.context().route(/solver-worker/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: reportCores + (await response.text()) });
    });
  const page = await openPlatform({ prepare });
  const schemes = Array.from({ length: 64 }, (_, k) => ({ flux: 'hll-omega', omega: k / 64 }));
  const withCells = (cells) => paperWith({ 'grid.cells': cells, 'time.end': 0.1, schemes });
  // A small case goes to one worker, and a larger one to as many as there may be.
  for (const cells of [20, 40, 20])
    expect(await solveForB2(page, withCells(cells))).toHaveLength(64);
  const references = await page.evaluate(
    (problem) => {
      const task = () =>
        window.platform.solver.run('findReference', { case: problem, reference: 'fine' });
      return Promise.all(Array.from({ length: 128 }, () => task().then(({ kind }) => kind)));
    },
    paperWith({ 'grid.cells': 4, 'time.end': 1e-4 }),
  );
  expect(references).toEqual(new Array(128).fill('fine'));
  const workers = page.workers().filter((worker) => worker.url().includes('task-worker'));
  expect(workers).toHaveLength(32 + 16 + 1);
}, 180_000);

test('files are uploaded, dropped and downloaded where there are no pickers', async () => {
  const page = await openPlatform();
  await page.evaluate(() => {
    window.opened = [];
    window.note = async (file) => {
      const { name, bytes } = await file;
      window.opened.push(`${name}: ${new TextDecoder().decode(bytes)}`);
    };
    window.platform.onFile(window.note);
  });
  const open = () => page.evaluate(() => void window.note(window.platform.openFile('case')));
  await chooseFile(page, open, 'a.json', 'chosen');
  await page.waitForFunction(() => window.opened.length === 1);
  await dropFile(page, 'b.csv', 'dropped');
  await expect
    .poll(() => page.evaluate(() => window.opened))
    .toEqual(['a.json: chosen', 'b.csv: dropped']);

  const request = { kind: 'csv', name: '../ω', contents: 'x,ρ' };
  const save = () => page.evaluate((request) => window.platform.saveFile(request), request);
  const { name, bytes } = await savedFile(page, save);
  expect([name, bytes.toString()]).toEqual(['_ω.csv', 'x,ρ']);
});

test('with pickers, a case is saved in place and stays recent; a folder keeps its appends', async () => {
  const page = await openPlatform();
  const outcome = await page.evaluate(async () => {
    const { platform } = window;
    const root = await navigator.storage.getDirectory();
    let prompts = 0;
    window.showSaveFilePicker = ({ suggestedName }) => (
      prompts++,
      root.getFileHandle(suggestedName, { create: true })
    );
    window.showOpenFilePicker = () => Promise.reject(new DOMException('', 'AbortError'));
    const { location } = await platform.saveFile({
      kind: 'case',
      name: 'tube',
      contents: 'the first',
    });
    await platform.saveFile({ kind: 'case', name: 'other', contents: 'second', location });
    const recent = await platform.recentFiles();
    const folder = await platform.chooseFolder();
    await Promise.all([
      folder.write('runs', 'a'),
      folder.append('runs', 'b'),
      folder.append('runs', 'c'),
    ]);
    return {
      prompts,
      cancelled: await platform.openFile('case'),
      recent: recent.map(({ name }) => name),
      text: new TextDecoder().decode((await platform.openRecent(location)).bytes),
      folder: [await folder.list(), await folder.read('runs'), await folder.read('none')],
    };
  });
  expect(outcome).toEqual({
    prompts: 1,
    recent: ['tube.json'],
    text: 'second',
    folder: [['runs'], 'abc', undefined],
  });
});

test('shortcuts, the clipboard, the prompt on leaving and stored state work', async () => {
  const page = await openPlatform();
  await page.evaluate(
    async (png) => {
      const { platform } = window;
      window.commands = [];
      platform.onCommand((command) => window.commands.push(command));
      platform.setDocument({ name: 'tube.json', dirty: true });
      await platform.storeState('session', 'edits');
      await platform.copyImage(Uint8Array.from(png));
    },
    [...readFileSync('build/icons/16x16.png')],
  );
  for (const keys of ['s', 'Control+s', 'Control+Shift+S', 'Meta+Enter'])
    await page.keyboard.press(keys);
  expect(await page.evaluate(() => window.commands)).toEqual(['save', 'save-as', 'run']);
  expect(await page.title()).toBe('tube.json • – Wavefan');
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual([
    'image/png',
  ]);

  const prompts = [];
  page.on('dialog', (dialog) => (prompts.push(dialog.type()), dialog.accept()));
  await page.reload();
  expect(prompts).toEqual(['beforeunload']);
  expect(await page.evaluate(() => window.platform.loadState('session'))).toBe('edits');
});
