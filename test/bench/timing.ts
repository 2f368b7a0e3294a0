import { execFileSync } from 'node:child_process';
import { enableNativeCode } from '../../src-main/native/host';
import { Simulation } from '../../src-solver/run/simulation';
import { caseWith, presetDocument } from '../support/solver';

enableNativeCode({ isLongLived: true });

/** Where `native` cannot run, a warning says so, and its figures are those of `simd`. */
export const KERNELS = ['native', 'simd'];

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Takes the measurements in turns, so that all see the same machine, and gives their medians. */
export async function inTurns(measurements, rounds = 7) {
  const samples = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [k, measure] of measurements.entries()) samples[k].push(await measure());
  }
  return samples.map(median);
}

/** Smooth MHD flow in which every variable varies and no cell can be skipped. */
export function smoothDocument(cells, scheme) {
  const wave = (mean, size, phase) => `${mean} + ${size}*sin(2*pi*x + ${phase})`;
  const formulas = {
    rho: wave(1, 0.1, 0),
    u: wave(0.1, 0.05, 1),
    v: wave(0, 0.05, 2),
    w: wave(0, 0.05, 3),
    p: wave(1, 0.1, 4),
    B2: wave(1, 0.1, 5),
    B3: wave(0.5, 0.1, 6),
  };
  const { version, name, system, time } = presetDocument('paper');
  return {
    version,
    name,
    system,
    grid: { xmin: 0, xmax: 1, cells },
    initial: { formulas },
    time: { ...time, end: 100 },
    boundary: { left: 'periodic', right: 'periodic' },
    schemes: [scheme],
  };
}

export const smoothCase = (cells, scheme) => caseWith(smoothDocument(cells, scheme));

const WARM_UP_MILLISECONDS = 400;

/** Warms the code of a run. `measure` gives million cell updates a second. */
export function meterOf(simulation, cells, milliseconds) {
  simulation.advance({ milliseconds: WARM_UP_MILLISECONDS });
  function measure() {
    const [began, before] = [performance.now(), simulation.steps];
    simulation.advance({ milliseconds });
    if (simulation.done) throw new Error('The run ended before it was measured.');
    return ((simulation.steps - before) * cells) / (performance.now() - began) / 1000;
  }
  return { measure, dispose: () => simulation.dispose() };
}

export const rateMeter = (problem, options = {}, milliseconds = 50) =>
  meterOf(new Simulation(problem, problem.schemes[0], options), problem.grid.cells, milliseconds);

/** How long Node takes with these arguments. */
export function commandSeconds(...args) {
  const began = performance.now();
  execFileSync(process.execPath, args, { stdio: 'ignore' });
  return (performance.now() - began) / 1000;
}

/** Many short turns, since the speed of a shared machine drifts from one second to the next. */
export async function ratesInTurns(meters, rounds = 61) {
  const rates = await inTurns(
    meters.map(({ measure }) => measure),
    rounds,
  );
  meters.forEach(({ dispose }) => dispose?.());
  return rates;
}

export const digits = (value) => Number(value.toPrecision(3));
