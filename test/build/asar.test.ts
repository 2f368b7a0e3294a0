import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from 'vitest';
import { ROOT, runBin } from '../../build/tools.js';
import { launch } from '../support/electron-stand-in/launch';
import { FASTEST_KERNEL } from '../support/native/processor';
import { scratchFolder } from '../support/scratch';
import { endlessCase, paperWith, watch } from '../support/solving';
import { until } from '../support/until';

/** How @electron/fuses finds the fuses in an executable, then a version, a count and all "on". */
const FUSE_WIRE = `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09${'1'.repeat(9)}`;

const slashed = (path) => path.replaceAll('\\', '/');

function filesUnder(folder, base = folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => slashed(relative(base, join(entry.parentPath, entry.name))))
    .sort();
}

/** Packs the app around a placeholder for Electron, which checks the configuration too. */
function packAroundPlaceholder() {
  const [placeholder, output] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(placeholder, 'resources'));
  mkdirSync(join(placeholder, 'locales'));
  writeFileSync(join(placeholder, 'locales', 'en-US.pak'), '');
  writeFileSync(join(placeholder, 'electron'), FUSE_WIRE);
  const settings = [`-c.electronDist=${placeholder}`, `-c.directories.output=${output}`];
  const args = ['--config', 'build/electron-builder.yml', '--linux', 'dir', '--x64', ...settings];
  const { status, stdout, stderr } = runBin('electron-builder', 'electron-builder', args, {
    stdio: 'pipe',
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return join(output, 'linux-unpacked');
}

test('app.asar holds the app alone, has its fuses set, and solves from the unpacked layout', async () => {
  const packed = packAroundPlaceholder();
  const archive = join(packed, 'resources', 'app.asar');
  const extracted = join(packed, 'extracted');
  extractAll(archive, extracted);

  const built = ['main', 'preload', 'renderer'].flatMap((part) =>
    filesUnder(join(ROOT, 'out', part), ROOT),
  );
  const isOfKoffi = (path) => /^node_modules\/(@koromix\/)?koffi/.test(path);
  const [koffi, own] = [true, false].map((is) =>
    filesUnder(extracted).filter((path) => isOfKoffi(path) === is),
  );
  expect(own).toEqual(['LICENSE', ...built, 'package.json']);
  expect(filesUnder(`${archive}.unpacked`).filter(isOfKoffi)).toEqual(koffi);
  expect(built).toContain('out/renderer/THIRD-PARTY-LICENSES.md');
  expect(listPackage(archive).join()).not.toMatch(/\.map\b|\.ts\b|\.cc\b/);
  expect(filesUnder(`${archive}.unpacked`)).not.toContain('out/main/main.js');

  const fuses = await getCurrentFuseWire(join(packed, 'wavefan-app'));
  const isOn = (name) => String.fromCharCode(fuses[FuseV1Options[name]]) === '1';
  const off = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
  ];
  expect([...off, 'GrantFileProtocolExtraPrivileges'].filter(isOn)).toEqual([]);
  expect(['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'].every(isOn)).toBe(true);

  // Electron shows the archive as a folder. Its threads are not to rely on that.
  rmSync(archive);
  rmSync(join(extracted, 'out', 'main', 'worker.js'));
  renameSync(extracted, archive);
  const { system, platform } = await launch({ folder: archive });
  async function expectToSolveWith(kernel) {
    const solve = () => platform.solver.solve({ case: paperWith(), replay: false }).result;
    // So short a run gets native code when it is repeated.
    const { runs } = await solve().then(solve);
    const { summary } = runs[0];
    expect([summary.errors.B2.l1.toFixed(6), summary.kernel]).toEqual(['0.086657', kernel]);
    expect(system.children.at(-1).stderr).toBe('');
  }
  await expectToSolveWith(FASTEST_KERNEL);
  rmSync(join(`${archive}.unpacked`, 'node_modules'), { recursive: true, force: true });
  // Only a new solver process looks for koffi again.
  const { result, frames } = watch(platform.solver, { case: endlessCase() });
  await until(() => frames.length > 0);
  system.children[0].kill();
  await expect(result).rejects.toThrow();
  await expectToSolveWith('simd');
}, 180_000);
