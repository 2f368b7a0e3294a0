import { inField, mapAll } from '../base/problems';
import { countUpTo } from '../base/rising';
import { compileWithRoots } from '../formula/roots';
import type { Vector } from '../systems/physics';
import type { System, SystemSpec, Variable } from '../systems/system';
import type { Case, InitialTable } from './case';
import { buildGrid } from './grid';
import { namedConstants } from './parameters';

const MOST_SAMPLES = 64;

type Field = (x: number, t: number) => number;

/** Why a variable cannot have this value, if it cannot. */
export function valueFault({ sign }: Variable, value: number): string | undefined {
  if (!Number.isFinite(value)) return 'Must be a finite number';
  if (sign === 'positive' && value <= 0) return 'Must be positive';
  return sign === 'non-negative' && value < 0 ? 'Must not be negative' : undefined;
}

/** Compiles a formula of `x`, the system's constants, its `bed` and, for an exact solution, `t`. */
function compileField(text: string, spec: SystemSpec, system: System, timed: boolean): Field {
  const constants = namedConstants(spec);
  const { terrain } = system;
  const names = [...constants.keys(), 'x', ...(terrain ? ['bed'] : []), ...(timed ? ['t'] : [])];
  const evaluate = compileWithRoots(text, names);
  const values = names.map((name) => constants.get(name) ?? 0);
  return (x, t) => {
    values[constants.size] = x;
    if (terrain) values[constants.size + 1] = terrain(x);
    if (timed) values[values.length - 1] = t;
    return evaluate(values);
  };
}

/** Linear between the rows of a table, and constant beyond them. */
function interpolating(table: InitialTable, keys: readonly string[]): (x: number) => Vector {
  const { x: positions } = table;
  return (x) => {
    const above = countUpTo(positions, x);
    const below = Math.max(above - 1, 0);
    if (above === 0 || above === positions.length) return keys.map((key) => table[key][below]);
    const share = (x - positions[below]) / (positions[above] - positions[below]);
    return keys.map((key) => table[key][below] + share * (table[key][above] - table[key][below]));
  };
}

function initialVariables({ initial, system: spec }: Case, system: System): (x: number) => Vector {
  const keys = system.variables.map(({ key }) => key);
  if ('table' in initial) return interpolating(initial.table, keys);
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
  if ('x0' in initial && !system.terrain) return [stateAt(-Infinity), stateAt(Infinity)];
  const { centres } = buildGrid(grid);
  const stride = Math.ceil(centres.length / MOST_SAMPLES);
  return Array.from(
    centres.filter((_, index) => index % stride === 0),
    (x) => stateAt(x),
  );
}
