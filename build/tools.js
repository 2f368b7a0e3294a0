// The scripts in JavaScript run before anything is installed or compiled.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/**
 * The script behind a command of an installed package, to be run by Node without a shell.
 * @param {string} name the package
 * @param {string} command
 */
export function binPath(name, command) {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = readManifest(folder);
  return join(folder, bin[command] ?? bin);
}

/**
 * @param {string} name the package
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runBin(name, command, args, options) {
  const script = binPath(name, command);
  return spawnSync(process.execPath, [script, ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    ...options,
  });
}

/**
 * Runs the npm that started this script, and throws if it fails.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Start this script through npm.');
  const result = spawnSync(process.execPath, [npm, ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    ...options,
  });
  if (result.status !== 0) throw new Error(`npm ${args.join(' ')} failed.`);
  return result;
}

function isAsLocked(name, packages) {
  const folder = join(ROOT, 'node_modules', name);
  const isThere = existsSync(join(folder, 'package.json'));
  return isThere && readManifest(folder).version === packages[`node_modules/${name}`]?.version;
}

/** Installs the dependencies if one is missing or out of date, as after a clone or a pull. */
export function installIfMissing() {
  const { dependencies, devDependencies } = readManifest(ROOT);
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  if (names.every((name) => isAsLocked(name, packages))) return;
  console.error('Installing the dependencies…');
  runNpm([
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]);
}

/**
 * The environment for a tool that downloads. A proxy that only npm knows of is passed on, and
 * Electron, which would ignore any proxy, is told to use it.
 * @param {NodeJS.ProcessEnv} env
 */
export function proxyEnvironment(env) {
  const proxy =
    env.https_proxy ||
    env.HTTPS_PROXY ||
    env.npm_config_https_proxy ||
    env.http_proxy ||
    env.HTTP_PROXY ||
    env.npm_config_proxy;
  if (!proxy) return env;
  const exempt = env.npm_config_noproxy && { NO_PROXY: env.npm_config_noproxy };
  return { ...exempt, ...env, HTTPS_PROXY: proxy, ELECTRON_GET_USE_PROXY: 'true' };
}

/** Electron's executable, if it has been downloaded. Importing `electron` would download it. */
export function findElectron() {
  const folder = join(ROOT, 'node_modules', 'electron');
  const pathFile = join(folder, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const executable = join(folder, 'dist', readFileSync(pathFile, 'utf8'));
  return statSync(executable, { throwIfNoEntry: false })?.isFile() ? executable : undefined;
}
