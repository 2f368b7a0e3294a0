import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ensureBrowser, installedBrowser } from '../../build/browser.js';
import { findElectron, proxyEnvironment, readManifest, ROOT } from '../../build/tools.js';
import { scratchFolder } from '../support/scratch';
import { until } from '../support/until';

const isLinux = process.platform === 'linux';
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** Starts Node, and gathers what it prints. */
function startNode(args, env) {
  const child = spawn(process.execPath, args, { env });
  onTestFinished(() => void child.kill());
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (text) => (printed[stream] += text));
  }
  return { child, printed };
}

/** A server on this machine that refuses everything, as a mirror or as a proxy. */
async function refusingServer() {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  });
  server.on('connect', (request, socket) => {
    asked.push(request.url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { host: `127.0.0.1:${server.address().port}`, asked };
}

const withoutProxies = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/proxy/i.test(name)),
);

describe('the browser of the tests', () => {
  function folderWith(name, script) {
    const folder = scratchFolder();
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return folder;
  }

  test('is found on the PATH, and a wrong CHROME_PATH is named', () => {
    const folder = folderWith('google-chrome', 'echo Google Chrome 150');
    expect(installedBrowser({ PATH: folder })).toBe(join(folder, 'google-chrome'));
    expect(() => installedBrowser({ CHROME_PATH: join(folder, 'none') })).toThrow('does not exist');
  });

  test.runIf(isLinux)('is neither a snap nor the stub that asks for one', () => {
    const folders = ['exit 1', 'echo Chromium 150 snap'].map((script) =>
      folderWith('chromium-browser', script),
    );
    expect(installedBrowser({ PATH: folders.join(delimiter) })).toBeUndefined();
  });

  test.runIf(isLinux && process.arch === 'x64')(
    'is unpacked where none is installed, and draws text',
    async () => {
      const { executablePath, env } = await ensureBrowser({ PATH: scratchFolder() });
      expect(executablePath.startsWith(join(ROOT, '.cache'))).toBe(true);
      const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env } });
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      await page.setContent('<span>ρ</span>');
      expect((await page.locator('span').boundingBox()).width).toBeGreaterThan(4);
    },
    120_000,
  );

  test('is downloaded elsewhere, and a failure says why and what to do', async () => {
    const mirror = await refusingServer();
    const script = "await (await import('./build/browser.js')).downloadedChromium(process.env)";
    const { child, printed } = startNode(['--input-type=module', '--eval', script], {
      ...withoutProxies,
      PLAYWRIGHT_DOWNLOAD_HOST: `http://${mirror.host}`,
      PLAYWRIGHT_BROWSERS_PATH: scratchFolder(),
    });
    await once(child, 'close');
    expect(mirror.asked[0]).toMatch(/chrom.*\.zip$/);
    expect(printed.stdout + printed.stderr).toMatch(/404[^]*set CHROME_PATH/);
  });
});

describe('the version of Node', () => {
  function check(version) {
    const script = `Object.defineProperty(process.versions, 'node', { value: '${version}' });
      require('./build/check-node.cjs');`;
    return spawnSync(process.execPath, ['--eval', script], { encoding: 'utf8' });
  }

  test.each(['12.22.9', '20.18.3', '21.7.3', '22.11.0'])('%s is refused', (version) => {
    const { status, stderr } = check(version);
    expect(status).toBe(1);
    expect(stderr).toContain(`this is Node ${version}.\nInstall the current LTS release`);
  });

  test.each(['20.19.0', '22.12.0', '24.0.0'])('%s passes', (version) => {
    expect(check(version)).toMatchObject({ status: 0, stderr: '' });
  });

  test('is what the bundler asks for, and is checked before anything else', () => {
    const { engines, scripts } = readManifest(ROOT);
    expect(engines).toEqual(readManifest(join(ROOT, 'node_modules', 'vite')).engines);
    for (const name of ['start', 'test', 'build', 'prepare']) {
      expect(scripts[name]).toMatch(/^node build\/check-node\.cjs && /);
    }
  });
});

test('the lock file names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

describe('npm start', () => {
  const servedAt = (printed) => until(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(printed.stdout));

  test('-- --browser serves the page on loopback under its policy, and nothing else', async () => {
    const env = { ...process.env, BROWSER: 'none' };
    const [url] = await servedAt(startNode(['build/start.js', '--browser'], env).printed);
    const page = await fetch(url);
    expect(await page.text()).toMatch('<title>Wavefan</title>');
    expect(page.headers.get('Content-Security-Policy')).toMatch("default-src 'none'");
    for (const path of ['package.json', '..%2fmain%2fmain.js']) {
      expect((await fetch(url + path)).ok, path).toBe(false);
    }
  }, 120_000);

  test.skipIf(findElectron())(
    'asks for Electron through the proxy, shows the error, and opens the browser',
    async () => {
      const [proxy, mirror] = [await refusingServer(), await refusingServer()];
      const { printed } = startNode(['build/start.js'], {
        ...withoutProxies,
        BROWSER: 'none',
        npm_config_https_proxy: `http://${proxy.host}`,
        ELECTRON_MIRROR: `https://${mirror.host}/`,
        electron_config_cache: scratchFolder(),
      });
      await servedAt(printed);
      expect(proxy.asked).toContain(mirror.host);
      expect(printed.stderr).toMatch(/Error: .*\nIt was tried through your proxy/);
    },
    120_000,
  );

  test('uses no proxy where none is set', () => {
    expect(proxyEnvironment({ HOME: 'here' })).toEqual({ HOME: 'here' });
  });
});

test('the installers need no libfuse2, and serve both kinds of Mac', async () => {
  const { getConfig } = await import('app-builder-lib/out/util/config/config.js');
  const { toolsets, mac } = await getConfig(ROOT, 'build/electron-builder.yml');
  expect(toolsets.appimage).toMatch(/^[1-9]/);
  expect(mac.target).toEqual({ target: 'dmg', arch: ['arm64', 'x64'] });
  expect(read('docs/desktop.md')).toContain(`macOS ${parseInt(mac.minimumSystemVersion)} or later`);
});
