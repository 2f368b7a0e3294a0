import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** By order: no reconstruction, piecewise linear, and PPM, which needs a build with 3 ghost cells. */
const METHODS = {
  1: { integrator: 'rk1', xorder: 1 },
  2: { integrator: 'vl2', xorder: 2 },
  3: { integrator: 'rk3', xorder: 3 },
};
const NAMES = { rho: 'd', p: 'p', u: 'u', v: 'v', w: 'w', B2: 'by', B3: 'bz' };

function inputFile({ system, grid, initial, time }, cells, order, steps) {
  const side = (state, suffix) => [
    [`bx${suffix}`, system.B1],
    ...Object.entries(NAMES).map(([key, name]) => [name + suffix, state[key]]),
  ];
  const across = (axis) => [
    [`nx${axis}`, 1],
    [`x${axis}min`, -0.5],
    [`x${axis}max`, 0.5],
    [`ix${axis}_bc`, 'periodic'],
    [`ox${axis}_bc`, 'periodic'],
  ];
  const blocks = {
    job: { problem_id: 'tube' },
    // Only a run to the end writes its solution.
    ...(steps
      ? {}
      : {
          output1: { file_type: 'tab', variable: 'prim', data_format: '%.9e', dt: 10 * time.end },
        }),
    time: {
      cfl_number: time.cfl,
      nlim: steps ?? -1,
      tlim: steps ? 1e9 : time.end,
      ncycle_out: 0,
      ...METHODS[order],
    },
    mesh: {
      ...{ nx1: cells, x1min: grid.xmin, x1max: grid.xmax, ix1_bc: 'outflow', ox1_bc: 'outflow' },
      ...Object.fromEntries([...across(2), ...across(3)]),
    },
    hydro: { gamma: system.gamma },
    problem: {
      ...{ shock_dir: 1, xshock: initial.x0 },
      ...Object.fromEntries([...side(initial.left, 'l'), ...side(initial.right, 'r')]),
    },
  };
  return Object.entries(blocks)
    .flatMap(([name, keys]) => [
      `<${name}>`,
      ...Object.entries(keys).map((pair) => pair.join(' = ')),
    ])
    .join('\n');
}

/**
 * Runs an Athena++ shock-tube binary on an MHD case, for some steps or to its end. The times are
 * its own, of its main loop.
 */
export function runAthena(binary, problem, { cells, order, steps = undefined }) {
  const folder = mkdtempSync(join(tmpdir(), 'wavefan-bench-'));
  try {
    writeFileSync(join(folder, 'input'), `${inputFile(problem, cells, order, steps)}\n`);
    const log = execFileSync(resolve(binary), ['-i', 'input'], { cwd: folder, encoding: 'utf8' });
    const printed = (label) => Number(new RegExp(`${label}\\s*=\\s*(\\S+)`).exec(log)[1]);
    const table = readdirSync(folder)
      .filter((name) => name.endsWith('.tab'))
      .sort()
      .at(-1);
    return {
      seconds: printed('cpu time used'),
      rate: printed('zone-cycles/cpu_second') / 1e6,
      table: table && readFileSync(join(folder, table)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
