import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { COMMAND_NAMES } from '../../../src-solver/service/desktop/commands';
import { copyOfApp, launch, platformOf } from '../../support/electron-stand-in/launch';
import { isPrevented } from '../../support/electron-stand-in/window';
import { scratchFolder } from '../../support/scratch';
import { pretendToBe } from '../../support/system-name';
import { until } from '../../support/until';

const text = ({ bytes }) => new TextDecoder().decode(bytes);

function fileWith(name, contents) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

async function closeAndExit(system) {
  system.window.close();
  await until(() => system.exitCode === 0);
}

describe('the built app against a stand-in for Electron', () => {
  test('opens and saves a case, and after a restart knows it, its state and its size', async () => {
    const first = await launch();
    const location = fileWith('tube.json', 'one');
    first.system.answers.push(undefined, location);
    expect(await first.platform.openFile('case')).toBeUndefined();
    expect(text(await first.platform.openFile('case'))).toBe('one');
    first.system.window.bounds = { x: 3000, y: 20, width: 1111, height: 777 };
    for (const state of ['a'.repeat(1e6), 'last']) void first.platform.storeState('session', state);
    await first.platform.recentFiles();
    await closeAndExit(first.system);

    const { system, platform } = await launch({ userData: first.userData });
    expect(system.window.bounds).toEqual({ x: 1920 - 1111, y: 20, width: 1111, height: 777 });
    expect(await platform.loadState('session')).toBe('last');
    expect(await platform.recentFiles()).toEqual([{ name: 'tube.json', location }]);
    await platform.saveFile({ kind: 'case', name: 'tube', contents: 'two', location });
    expect(system.dialogs).toEqual([]);
    expect(readFileSync(location, 'utf8')).toBe('two');

    rmSync(location);
    await expect(platform.openRecent(location)).rejects.toThrow('no such file');
    expect(await platform.recentFiles()).toEqual([]);
  });

  test('never saves a case over an input file, nor an image under another type’s name', async () => {
    const { system, platform } = await launch();
    const location = fileWith('athinput.sod', '<problem>');
    system.answers.push(location, undefined);
    await platform.openFile('case');
    await platform.saveFile({ kind: 'case', name: 'sod', contents: '{}', location });
    expect(readFileSync(location, 'utf8')).toBe('<problem>');

    const image = { kind: 'png', name: 'figure', contents: Uint8Array.of(1, 2) };
    const typed = join(scratchFolder(), 'figure.pdf');
    system.answers.push(typed, typed, 0);
    expect((await platform.saveFile(image)).name).toBe('figure.pdf.png');
    expect(await platform.saveFile({ ...image, contents: 'other' })).toBeUndefined();
    expect(system.dialogs.at(-1).message).toMatch('exists already');
    expect([...readFileSync(`${typed}.png`)]).toEqual([1, 2]);
  });

  test('once installed, saves a new case so that a double click opens it', async () => {
    const { system, platform } = await launch();
    const save = (name) => platform.saveFile({ kind: 'case', name, contents: '{}' });
    system.answers.push(join(scratchFolder(), 'typed'), join(scratchFolder(), 'typed.json'));
    expect([(await save('sod')).name, (await save('sod.json')).name]).toEqual([
      'typed.wavefan',
      'typed.json',
    ]);
    system.app.isPackaged = false;
    await save('sod');
    expect(system.dialogs.map(({ defaultPath }) => basename(defaultPath))).toEqual([
      'sod.wavefan',
      'sod.json',
      'sod.json',
    ]);
  });

  test.for(['darwin', 'win32', 'linux'])('keeps to the calls and menus of %s', async (name) => {
    const folder = copyOfApp();
    const [userData, file] = [scratchFolder(), fileWith('tube.json', '{}')];
    pretendToBe(name);
    const { system, platform } = await launch({ folder, userData });
    system.answers.push(file);
    await platform.openFile('case');
    const { request } = system.window.webContents.page.wavefan;
    expect(await request('set-document', { name: 'a', dirty: true })).toEqual({ value: undefined });
    expect(system.menu.some(({ role }) => role === 'quit')).toBe(name !== 'darwin');
  });

  test('passes on files from its command line, the system, a second instance, a drop and the menu', async () => {
    const paths = ['a', 'b', 'c', 'd'].map((name) => fileWith(`${name} é.wavefan`, name));
    const second = await launch({ files: [pathToFileURL(paths[2]).href], isFirstInstance: false });
    expect(second.system).toMatchObject({ exitCode: 0, children: [] });

    const { system, platform } = await launch({
      files: [paths[0]],
      beforeReady: ({ app }) => expect(isPrevented(app, 'open-file', paths[1])).toBe(true),
    });
    const opened = [];
    platform.onFile(async (file) => opened.push(text(await file)));
    await until(() => opened.length === 2);
    system.window.minimized = true;
    system.app.emit('second-instance', {}, [], '/', second.system.lockData);
    expect(system.window).toMatchObject({ minimized: false, focused: true });
    await until(() => opened.length === 3);
    const files = [{ pathOnDisk: paths[3] }, new File(['e'], 'made by a script')];
    window.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: { files } }));
    await until(() => opened.length === 5);
    system.menu.find(({ label }) => label === paths[0]).click();
    await until(() => opened.length === 6);
    expect(opened.sort().join('')).toBe('aabcde');
  });

  test('has every command in its menu, sets the theme, copies an image and keeps a study', async () => {
    const { system, platform } = await launch();
    const commands = [];
    platform.onCommand((command) => commands.push(command));
    system.menu.forEach((item) => item.id && item.click());
    await until(() => commands.length === COMMAND_NAMES.length);
    expect(commands).toEqual(COMMAND_NAMES);

    platform.setTheme('dark');
    await platform.copyImage(Uint8Array.of(7));
    expect(system.theme.themeSource).toBe('dark');
    expect(await system.clipboard['image/png'].text()).toBe('\x07');

    system.answers.push(scratchFolder());
    const folder = await platform.chooseFolder();
    await folder.write('runs', 'a');
    await folder.append('runs', 'b');
    expect([await folder.list(), await folder.read('runs')]).toEqual([['runs'], 'ab']);
  });

  test('closes a window with unsaved work only when the page agrees', async () => {
    const { system, platform } = await launch();
    const replies = [false, true];
    platform.onCloseRequest(async () => replies.shift());
    platform.setDocument({ name: 'tube.json', dirty: true });
    await until(() => system.window.title === 'tube.json • – Wavefan');
    system.window.minimized = true;
    system.app.quit();
    await until(() => replies.length === 1);
    expect(system.window).toMatchObject({ minimized: false, focused: true });
    await platform.recentFiles();
    expect(system.window.isDestroyed()).toBe(false);
    await closeAndExit(system);
    expect(replies).toEqual([]);
  });

  test('lets a hung page close, and loads a crashed one again with its state, but not for ever', async () => {
    const hung = await launch();
    hung.platform.setDocument({ name: 'a', dirty: true });
    await until(() => hung.system.window.title);
    hung.system.window.emit('unresponsive');
    await closeAndExit(hung.system);

    const { system, platform } = await launch();
    const crash = () =>
      system.window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await platform.storeState('session', 'edits');
    crash();
    await until(() => system.window.loads === 2);
    expect(await platformOf(system).loadState('session')).toBe('edits');
    crash();
    expect(system.error).toMatch('keeps failing (oom)');
  });

  test('opens settings of format 1', async () => {
    const userData = scratchFolder();
    copyFileSync('test/fixtures/formats/v1/settings.json', join(userData, 'settings.json'));
    const { system } = await launch({ userData });
    expect(system.window).toMatchObject({
      bounds: { x: 40, width: 1200 },
      maximized: true,
      shown: true,
    });
    expect(system.theme.themeSource).toBe('dark');
    expect(system.menu.map(({ label }) => label)).toContain('/cases/R&&D tube.json');
  });

  test('starts with damaged settings, says so once, and keeps them aside', async () => {
    const damaged = fileWith('settings.json', '{"version": 1, "bou');
    const { system, userData } = await launch({ userData: join(damaged, '..') });
    expect(system.window.bounds.width).toBe(1440);
    await until(() => system.dialogs.length > 0);
    expect(system.dialogs[0].message).toMatch(`kept as ${damaged}.unread`);
    await closeAndExit(system);
    expect(readFileSync(`${damaged}.unread`, 'utf8')).toBe('{"version": 1, "bou');

    const next = await launch({ userData });
    await next.platform.recentFiles();
    expect(next.system.dialogs).toEqual([]);
  });

  test('leaves newer settings as they are', async () => {
    const newer = fileWith('settings.json', '{"version": 2, "theme": "dark"}');
    const { system } = await launch({ userData: join(newer, '..') });
    await until(() => system.dialogs.length > 0);
    expect(system.dialogs[0].message).toMatch('newer Wavefan (format 2');
    await closeAndExit(system);
    expect(readFileSync(newer, 'utf8')).toBe('{"version": 2, "theme": "dark"}');
  });
});
