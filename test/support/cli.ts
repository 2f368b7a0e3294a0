import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ensureBuilt } from '../../build/targets.js';
import { ROOT } from '../../build/tools.js';

await ensureBuilt('cli');

export const builtFile = (name) => join(ROOT, 'out', 'cli', name);
export const CLI = builtFile('main.js');

/** Starts the built command line. `finished` gives its exit code and all that it printed. */
export function startCli(args, { nodeArgs = [], ...options } = {}) {
  const child = spawn(process.execPath, [...nodeArgs, CLI, ...args], options);
  const output = { stdout: '', stderr: '' };
  child.stdout?.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
  return { child, finished };
}

/** Runs the built command line to its end: `{ code, stdout, stderr }`. */
export function runCli(args, options = {}) {
  return startCli(args, options).finished;
}
