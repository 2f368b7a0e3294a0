// npm start [-- FILE] [-- --browser]: sets up whatever is missing, then opens the app.
import { spawnSync } from 'node:child_process';
import { findElectron, installIfMissing, proxyEnvironment, ROOT, runBin } from './tools.js';

/** The browser keeps the app's state for each port, so the same one is tried first every time. */
const PORT = 47310;
const DOWNLOAD_MILLISECONDS = 600_000;
/** Electron that fails within this time has not opened a window. */
const LAUNCH_MILLISECONDS = 5000;

/** Returns why it failed, in the installer's own words without its stack. */
function downloadElectron() {
  console.error('Downloading Electron…');
  const env = proxyEnvironment(process.env);
  const options = { env, stdio: ['ignore', 'inherit', 'pipe'], timeout: DOWNLOAD_MILLISECONDS };
  const { stderr, error } = runBin('electron', 'install-electron', [], options);
  const cause = String(error ?? stderr).replace(/^\s+at .*\n/gm, '');
  const remedy = env.HTTPS_PROXY
    ? 'It was tried through your proxy.'
    : 'Behind a proxy, set HTTPS_PROXY.';
  return `${cause.trim()}\n${remedy} ELECTRON_MIRROR names another place to download from.`;
}

/** Runs the app in Electron. Returns why it cannot, if it cannot. */
function runElectron(args) {
  const failure = findElectron() ? undefined : downloadElectron();
  const electron = findElectron();
  if (!electron) {
    console.error(failure);
    return 'Electron’s binary cannot be downloaded';
  }
  // An editor's terminal may set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const began = Date.now();
  const options = { cwd: process.env.INIT_CWD, env, stdio: 'inherit' };
  const { status, signal } = spawnSync(electron, [ROOT, ...args], options);
  const hasFailed = status !== 0 && signal !== 'SIGINT';
  if (hasFailed && Date.now() - began < LAUNCH_MILLISECONDS) return 'Electron does not start here';
  process.exitCode = hasFailed ? 1 : 0;
  return undefined;
}

async function runInBrowser(obstacle) {
  const { servePage } = await import('./serve.js');
  const { url } = await servePage({ port: PORT, open: true });
  const lead = obstacle ? `${obstacle}, so the same app opens` : 'Wavefan opens';
  console.log(`${lead} in the browser at ${url} (Ctrl+C ends it).`);
}

try {
  installIfMissing();
  const { ensureBuilt } = await import('./targets.js');
  await ensureBuilt('app');
  const args = process.argv.slice(2);
  const wantsBrowser = args.includes('--browser');
  const obstacle = wantsBrowser ? undefined : runElectron(args);
  if (wantsBrowser || obstacle) await runInBrowser(obstacle);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
