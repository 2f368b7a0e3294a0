// npm test [-- VITEST ARGUMENTS]: sets up whatever is missing, then runs the tests.
import { ensureBrowser } from './browser.js';
import { installIfMissing, runBin } from './tools.js';

try {
  installIfMissing();
  const args = process.argv.slice(2);
  // In a partial run, each test that needs a browser or a build asks for it.
  if (args.length === 0) {
    await ensureBrowser();
    const { ensureBuilt } = await import('./targets.js');
    await ensureBuilt('app');
    await ensureBuilt('cli');
  }
  process.exitCode = runBin('vitest', 'vitest', ['run', ...args]).status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
