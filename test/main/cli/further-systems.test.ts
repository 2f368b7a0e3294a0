import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';

test.each([
  ['moments-tube', 'x,rho,u,theta,sigma,q', 'l1_sigma', 'σ'],
  ['lake-at-rest', 'x,h1,u1,h2,u2', 'l1_h2', 'ES-HLL'],
])('%s is exported, drawn and swept like any case', async (name, header, column, label) => {
  const cwd = scratchFolder();
  const written = (...path) => readFileSync(join(cwd, ...path), 'utf8');
  for (const args of [
    ['run', name, '--out', 'run'],
    ['figure', name, '--vars', header.slice(2), '--out', 'figure.svg'],
    ['sweep', name, '--vary', 'cells=20,40', '--jobs', '1', '--out', 'sweep'],
  ]) {
    expect((await runCli(args, { cwd })).code).toBe(0);
  }
  expect(written('run', 'limiter.csv').split('\n')[0]).toBe(header);
  expect(written('figure.svg')).toContain(label);
  expect(written('sweep', 'results.csv')).toContain(column);
  expect(written('sweep', 'results.csv').match(/finished/g)).toHaveLength(8);
});
