import fc from 'fast-check';
import { sampleInitialStates } from '../../src-solver/case/initial';
import { PRESETS } from '../../src-solver/case/presets';
import { parseCase } from '../../src-solver/case/schema';
import { FLUXES, PAPER_FLUXES } from '../../src-solver/schemes/fluxes';
import { defineSystem, SYSTEMS } from '../../src-solver/systems';

/** Evenly spread, unlike `fc.double`, which mostly gives numbers next to 0. */
export const between = (least, most) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => least + ((most - least) * k) / 1e6);

/** A user's law holds only near its own data; a built-in one for any admissible state. */
function statesOf(problem, system) {
  if (problem.system.type === 'custom') {
    const samples = sampleInitialStates(problem, system);
    const ranges = system.variables.map((_, k) => samples.map((w) => w[k]));
    return fc.tuple(...ranges.map((values) => between(Math.min(...values), Math.max(...values))));
  }
  const variables = system.variables.map(({ sign }) =>
    sign ? between(-1, 1).map((exponent) => 10 ** exponent) : between(-2, 2),
  );
  return fc.tuple(...variables, ...(system.terrain ? [between(0, 1)] : []));
}

function describeLaw({ name, document }) {
  const problem = parseCase(document);
  const system = defineSystem(problem.system);
  const fluxes = PAPER_FLUXES.filter((flux) => FLUXES[flux].polynomial || !system.whyNoRoe);
  const physics = system.physics(system.parameters);
  return { name, spec: problem.system, system, physics, fluxes, states: statesOf(problem, system) };
}

/** Every listed system with the constants of its first preset, and each user's law with an entropy pair. */
export const LAWS = SYSTEMS.flatMap(({ type }) => {
  const presets = PRESETS.filter(({ document }) => document.system.type === type);
  if (presets.length === 0) throw new Error(`The system ${type} needs a preset.`);
  const withPair = presets.filter(({ document }) => document.system.entropyFlux);
  return (type === 'custom' ? withPair : [{ ...presets[0], name: type }]).map(describeLaw);
});

export const schemeOf = (flux, omega) => (FLUXES[flux].takesOmega ? { flux, omega } : { flux });

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 2017, numRuns });

/** Jumps mild enough to need no repair, followed for a dozen steps or so. */
export function mildTubes({ spec, system, physics, states }) {
  const named = (w) => Object.fromEntries(system.variables.map(({ key }, k) => [key, w[k]]));
  const constants = system.terrain ? { ...spec, bed: '0' } : spec;

  return fc.tuple(states, states).map(([left, far]) => {
    const right = left.map(
      (entry, k) => entry + 0.1 * Math.min(Math.abs(entry), 1) * Math.tanh(far[k] - entry),
    );
    const speed = Math.max(...[left, right].flatMap((w) => physics.speeds(w)).map(Math.abs), 0.1);
    return {
      version: 1,
      system: constants,
      grid: { xmin: 0, xmax: 1, cells: 21 },
      initial: { x0: 0.4, left: named(left), right: named(right) },
      boundary: { left: 'outflow', right: 'dirichlet' },
      time: { end: 0.5 / speed },
    };
  });
}

/** The powers of mass, length and time in each quantity, where they are not all 0. */
const VELOCITY = [0, 1, -1];
const FIELD = [0.5, -0.5, -1];
const DEPTH = [0, 1, 0];
const DIMENSIONS = {
  ...Object.fromEntries(['u', 'v', 'w', 'u1', 'u2', 'speed'].map((key) => [key, VELOCITY])),
  ...{ B1: FIELD, B2: FIELD, B3: FIELD, h: DEPTH, h1: DEPTH, h2: DEPTH },
  ...{ rho: [1, -3, 0], p: [1, -1, -2], g: [0, 1, -2] },
};
/** Their equations are written without units, so only length and time can change, together. */
const DIMENSIONLESS = ['moments13', 'custom'];

export const unitExponents = fc.array(between(-12, 12), { minLength: 3, maxLength: 3 });

/** A tube in units of mass, length and time that differ by these powers of ten. */
export function inOtherUnits(tube, [mass, length, drawn]) {
  const isDimensionless = DIMENSIONLESS.includes(tube.system.type);
  const time = isDimensionless ? length : drawn;
  const unit = (key) => {
    const [m, l, t] =
      key === 'tau' ? [0, 0, 1] : (!isDimensionless && DIMENSIONS[key]) || [0, 0, 0];
    return 10 ** (m * mass + l * length + t * time);
  };
  const mapped = (values, change) =>
    Object.fromEntries(Object.entries(values).map(([key, x]) => [key, change(x, unit(key))]));
  const convert = (values) => mapped(values, (x, size) => (typeof x === 'number' ? x * size : x));
  const { left, right, x0 } = tube.initial;
  return {
    document: {
      ...tube,
      system: convert(tube.system),
      grid: { ...tube.grid, xmax: 10 ** length },
      initial: { x0: x0 * 10 ** length, left: convert(left), right: convert(right) },
      time: { end: tube.time.end * 10 ** time },
    },
    inPlainUnits: ({ values }) => ({
      values: mapped(values, (column, size) => column.map((x) => x / size)),
    }),
  };
}
