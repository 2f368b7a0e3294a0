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

/** Every listed system with the constants of its first preset, and every preset of a user's law. */
export const LAWS = SYSTEMS.flatMap(({ type }) => {
  const presets = PRESETS.filter(({ document }) => document.system.type === type);
  if (presets.length === 0) throw new Error(`The system ${type} needs a preset.`);
  return (type === 'custom' ? presets : [{ ...presets[0], name: type }]).map(describeLaw);
});

export const schemeOf = (flux, omega) => (FLUXES[flux].takesOmega ? { flux, omega } : { flux });

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 2017, numRuns });
