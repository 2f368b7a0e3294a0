import { inField, mapAll } from '../base/problems';
import { compileFormula } from '../formula';
import type { Vector } from '../systems/physics';
import type { System, SystemSpec } from '../systems/system';
import type { Case } from './case';
import { buildGrid } from './grid';

const MOST_SAMPLES = 64;

type Field = (x: number, t: number) => number;

/** The numbers of a system that formulas may name: its constants, or a custom law's parameters. */
function namedConstants(spec: SystemSpec): Map<string, number> {
  const entries = Object.entries(spec).flatMap(([name, value]): [string, unknown][] =>
    typeof value === 'object' && !Array.isArray(value) ? Object.entries(value) : [[name, value]],
  );
  return new Map(
    entries.filter((entry): entry is [string, number] => typeof entry[1] === 'number'),
  );
}

/** Compiles a formula of `x`, the system's constants, its `bed` and, for an exact solution, `t`. */
function compileField(text: string, spec: SystemSpec, system: System, timed: boolean): Field {
  const constants = namedConstants(spec);
  const { terrain } = system;
  const names = [...constants.keys(), 'x', ...(terrain ? ['bed'] : []), ...(timed ? ['t'] : [])];
  const evaluate = compileFormula(text, names);
  const values = names.map((name) => constants.get(name) ?? 0);
  return (x, t) => {
    values[constants.size] = x;
    if (terrain) values[constants.size + 1] = terrain(x);
    if (timed) values[values.length - 1] = t;
    return evaluate(values);
  };
}

function initialVariables({ initial, system: spec }: Case, system: System): (x: number) => Vector {
  const keys = system.variables.map(({ key }) => key);
  if ('formulas' in initial) {
    const fields = mapAll(keys, (key) =>
      inField(`initial.formulas.${key}`, () =>
        compileField(initial.formulas[key], spec, system, false),
      ),
    );
    return (x) => fields.map((field) => field(x, 0));
  }
  const [left, right] = [initial.left, initial.right].map((state) => keys.map((key) => state[key]));
  return (x) => (x <= initial.x0 ? left : right);
}

/** The primitive state at each position when the run starts, with the terrain appended. */
export function initialState(checked: Case, system: System): (x: number) => Vector {
  const variables = initialVariables(checked, system);
  const { terrain } = system;
  return terrain ? (x) => [...variables(x), terrain(x)] : variables;
}

/** The case's `exact` formulas as functions of x and t, for the variables that have one. */
export function exactFields({ exact, system: spec }: Case, system: System): Map<string, Field> {
  return new Map(
    mapAll(Object.entries(exact ?? {}), ([key, text]) => [
      key,
      inField(`exact.${key}`, () => compileField(text, spec, system, true)),
    ]),
  );
}

/** A few states that stand for the initial data, for checks that are too dear for every cell. */
export function sampleInitialStates(checked: Case, system: System): Vector[] {
  const { grid, initial } = checked;
  const stateAt = initialState(checked, system);
  if (!('formulas' in initial) && !system.terrain) return [stateAt(-Infinity), stateAt(Infinity)];
  const { centres } = buildGrid(grid);
  const stride = Math.ceil(centres.length / MOST_SAMPLES);
  return Array.from(
    centres.filter((_, index) => index % stride === 0),
    (x) => stateAt(x),
  );
}
