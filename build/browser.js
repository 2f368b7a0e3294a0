// The browser of the end-to-end tests: an installed one, or else one that is got without root.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagedChromium } from './packaged-chromium.js';
import { proxyEnvironment, runBin } from './tools.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];
const UNDER_PROGRAM_FILES = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** @typedef {{ executablePath: string, env?: Record<string, string> }} Browser */

/** Ubuntu's chromium-browser is a stub or a snap, and a snap cannot see the tests' files in /tmp. */
function isUsable(path) {
  if (!existsSync(path)) return false;
  if (process.platform !== 'linux') return true;
  const { status, stdout } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  return status === 0 && !/\bsnap\b/.test(stdout);
}

/** @param {NodeJS.ProcessEnv} env */
export function installedBrowser(env) {
  if (env.CHROME_PATH) {
    if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH names ${env.CHROME_PATH}, which does not exist.`);
  }
  const under = (folders, files) =>
    folders.filter(Boolean).flatMap((folder) => files.map((file) => join(folder, file)));
  return [
    ...under(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...APPLICATIONS,
    ...under([env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA], UNDER_PROGRAM_FILES),
  ].find(isUsable);
}

/** @param {NodeJS.ProcessEnv} env @returns {Promise<Browser>} */
export async function downloadedChromium(env) {
  const { chromium } = await import('playwright-core');
  const executablePath = chromium.executablePath();
  if (existsSync(executablePath)) return { executablePath };
  const args = ['install', '--no-shell', 'chromium'];
  const options = { env: proxyEnvironment(env), stdio: ['ignore', 'inherit', 'pipe'] };
  const { stderr } = runBin('playwright-core', 'playwright-core', args, options);
  if (existsSync(executablePath)) return { executablePath };
  throw new Error(
    `${stderr}The tests need a browser. None is installed, and Chromium could not be downloaded. ` +
      'Install Chrome or Chromium, or set CHROME_PATH to its executable. ' +
      'The tests that need none run with: npm run test:quick',
  );
}

/** @returns {Promise<Browser>} `env` is what it needs beyond the environment of this process. */
export async function ensureBrowser(env = process.env) {
  const executablePath = installedBrowser(env);
  if (executablePath) return { executablePath };
  const isPackaged = process.platform === 'linux' && process.arch === 'x64';
  return isPackaged ? packagedChromium() : downloadedChromium(env);
}
