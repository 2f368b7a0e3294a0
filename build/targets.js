import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { lock } from 'proper-lockfile';
import { addFontLicence, keepTypesCompatible } from './finish.js';
import { binPath, ROOT } from './tools.js';

const OUT = join(ROOT, 'out');
const SHARED_SOURCES = ['src-solver', 'src-main', 'build', 'package.json', 'package-lock.json'];
/** A lock that has not been renewed for this long belongs to a process that was killed. */
const STALE_MILLISECONDS = 20_000;

/** What can be built: from which sources, into which folders of out/, and by which tool. */
export const TARGETS = {
  app: {
    sources: [...SHARED_SOURCES, 'src-renderer', 'electron.vite.config.ts'],
    folders: ['main', 'preload', 'renderer'],
    tool: 'electron-vite',
    args: ['build', '--logLevel', 'warn'],
    finish: () => addFontLicence('renderer'),
  },
  cli: {
    sources: SHARED_SOURCES,
    folders: ['cli'],
    tool: 'vite',
    args: ['build', '--config', 'build/cli.vite.config.ts', '--logLevel', 'warn'],
    finish: () => addFontLicence('cli'),
  },
  types: {
    sources: SHARED_SOURCES,
    folders: ['types'],
    tool: 'dts-bundle-generator',
    args: ['--silent', '--config', 'build/declarations.config.json'],
    finish: keepTypesCompatible,
  },
};

/** @param {string} path @returns {string[]} */
function describe(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) return readdirSync(path).flatMap((name) => describe(join(path, name)));
  return [`${path} ${status?.size} ${status?.mtimeMs}`];
}

/** @param {keyof typeof TARGETS} name */
async function buildIfStale(name) {
  const { sources, folders, tool, args, finish } = TARGETS[name];
  const files = sources.flatMap((source) => describe(join(ROOT, source)));
  const fingerprint = createHash('sha256').update(files.join('\n')).digest('hex');
  const stamp = join(OUT, `${name}.stamp`);
  const isThere = [stamp, ...folders.map((folder) => join(OUT, folder))].every(existsSync);
  if (isThere && readFileSync(stamp, 'utf8') === fingerprint) return;
  rmSync(stamp, { force: true });
  // A test runner sets NODE_ENV, which would give a development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  const run = promisify(execFile)(process.execPath, [binPath(tool, tool), ...args], {
    cwd: ROOT,
    env,
  });
  const { stdout, stderr } = await run.catch((error) => {
    throw new Error(`The ${name} could not be built:\n${error.stdout}${error.stderr}`);
  });
  process.stderr.write(`${stdout}${stderr}`);
  finish();
  writeFileSync(stamp, fingerprint);
}

/**
 * Builds a target unless it is up to date. Test files call this from several processes at once.
 * @param {keyof typeof TARGETS} name
 */
export async function ensureBuilt(name) {
  mkdirSync(OUT, { recursive: true });
  const release = await lock(join(OUT, `${name}.stamp`), {
    realpath: false,
    stale: STALE_MILLISECONDS,
    retries: { retries: 3000, factor: 1, minTimeout: 200 },
  });
  try {
    await buildIfStale(name);
  } finally {
    await release();
  }
}
