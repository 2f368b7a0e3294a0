#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../../src-solver/base/errors';
import { enableNativeCode } from '../native/host';
import { needsRestart, restart } from '../workers/address-space';
import { COMMANDS } from './commands';
import { EXIT, complain, flushOutput, watchOutput } from './terminal';

if (needsRestart()) await restart();

const program = new Command('wavefan')
  .description('Hybrid entropy-stable Riemann solvers for 1D conservation laws.')
  .version(version)
  .exitOverride();

watchOutput();
enableNativeCode({ warn: (message) => complain('warning', message) });
const [first, second] = process.argv.slice(2);
for (const { name, summary, load } of COMMANDS) {
  const command = program.command(name).description(summary);
  if (name === (first === 'help' ? second : first)) (await load()).define(command);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    // It has printed its message, or the help that was asked for.
    if (error.exitCode !== 0) process.exitCode = EXIT.badInput;
  } else if (error instanceof InputError) {
    complain('error', error.message);
    process.exitCode = EXIT.badInput;
  } else {
    console.error('Wavefan itself failed. Please report this:', error);
    process.exitCode = EXIT.fault;
  }
}

// Node would otherwise wait for its compiler to optimise code that has finished.
await flushOutput();
process.exit();
