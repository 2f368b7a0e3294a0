import { chromium } from 'playwright-core';
import { ensureBrowser } from './browser.js';
import { servePage } from './serve.js';
import { ensureBuilt } from './targets.js';

/** Builds and serves the app, and starts a headless Chromium to open it in. */
export async function launchApp() {
  const { executablePath, env: needs } = await ensureBrowser();
  await ensureBuilt('app');
  const server = await servePage({ port: 0 });
  // On Linux without a UTF-8 locale, Chromium renames any download whose name is not ASCII.
  const locale = process.platform === 'linux' && { LC_ALL: 'C.UTF-8' };
  const env = { ...process.env, ...locale, ...needs };
  const browser = await chromium.launch({ executablePath, env, args: ['--disable-gpu'] });
  const close = async () => {
    await browser.close();
    await server.close();
  };
  return { browser, server, close };
}

/**
 * Calls `use` with a page that shows the app as at its first launch, solved.
 * @param {import('playwright-core').BrowserContextOptions} options
 * @param {(page: import('playwright-core').Page) => Promise<void>} use
 */
export async function withApp(options, use) {
  const { browser, server, close } = await launchApp();
  try {
    const page = await browser.newPage(options);
    await page.goto(server.url);
    await page.getByRole('table', { name: 'Results' }).waitFor();
    await use(page);
  } finally {
    await close();
  }
}
