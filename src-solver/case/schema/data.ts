import { InputError, type Problem } from '../../base/errors';
import { collect } from '../../base/problems';
import { formatBriefly } from '../../base/wording';
import type { Vector } from '../../systems/physics';
import type { System } from '../../systems/system';
import type { Case } from '../case';
import { buildGrid, cellCount } from '../grid';
import { exactFields, initialState, sampleInitialStates } from '../initial';
import { valueFault } from './system';

const at = (x: number): string => `at x = ${formatBriefly(x)}`;

/** The numbers of cells that the case's schemes and its exact solution are computed on. */
function cellCounts({ grid, schemes }: Case): number[] {
  return [...new Set([cellCount(grid), ...schemes.flatMap(({ cells }) => cells ?? [])])];
}

/** A test of whether the kernel can start from a state: round-off may lose a tiny pressure. */
function startTest(system: System): (w: Vector) => boolean {
  const physics = system.physics(system.parameters);
  return (w) => {
    const stored = physics.primitive(physics.conserved(w));
    return stored.every(Number.isFinite) && physics.admissible(stored);
  };
}

/** Why a state whose variables are each in range failed the start test. */
function startProblems(system: System, w: Vector, field: string, place: string): Problem[] {
  const own = system.problems?.([w]) ?? [];
  const message = `The state ${place} is not admissible once it is stored as conserved variables: its values are too large, or too far apart in size.`;
  return own.length > 0 ? own : [{ field, message }];
}

function checkInitialCells(checked: Case, system: System, centres: Float64Array): void {
  const stateAt = initialState(checked, system);
  const canStart = startTest(system);
  const { variables } = system;
  for (const x of centres) {
    const w = stateAt(x);
    if (system.terrain && !Number.isFinite(w[variables.length])) {
      throw new InputError({ field: 'system.bed', message: `Is not a finite number ${at(x)}.` });
    }
    if (!('formulas' in checked.initial)) continue;
    if (variables.some((variable, k) => valueFault(variable, w[k]))) {
      const problems = variables.flatMap((variable, k) => {
        const fault = valueFault(variable, w[k]);
        const message = `${fault}, but is ${formatBriefly(w[k])} ${at(x)}.`;
        return fault ? [{ field: `initial.formulas.${variable.key}`, message }] : [];
      });
      throw new InputError(...problems);
    }
    if (!canStart(w)) throw new InputError(...startProblems(system, w, 'initial.formulas', at(x)));
  }
}

function checkExactCells(checked: Case, system: System, centres: Float64Array): void {
  const { end } = checked.time;
  for (const [key, field] of exactFields(checked, system)) {
    const x = centres.find((centre) => !Number.isFinite(field(centre, end)));
    if (x === undefined) continue;
    const message = `Is not a finite number ${at(x)}, t = ${formatBriefly(end)}.`;
    throw new InputError({ field: `exact.${key}`, message });
  }
}

function riemannProblems(checked: Case, system: System): Problem[] {
  const { initial } = checked;
  if ('formulas' in initial) return [];
  const canStart = startTest(system);
  return (['left', 'right'] as const).flatMap((side) => {
    const w = system.variables.map(({ key }) => initial[side][key]);
    if (system.terrain) w.push(0);
    return canStart(w) ? [] : startProblems(system, w, `initial.${side}`, `on the ${side}`);
  });
}

function spread(centres: Float64Array, most: number): Float64Array {
  if (centres.length <= most) return centres;
  const stride = (centres.length - 1) / (most - 1);
  return Float64Array.from({ length: most }, (_, k) => centres[Math.round(k * stride)]);
}

function findProblems(checked: Case, system: System, mostCells: number): Problem[] {
  const problems = riemannProblems(checked, system);
  const { grid, initial, exact } = checked;
  const variesByCell = 'formulas' in initial || system.terrain !== undefined;
  if (variesByCell || exact || 'map' in grid) {
    for (const cells of cellCounts(checked)) {
      const centres = collect(problems, () => spread(buildGrid(grid, cells).centres, mostCells));
      if (!centres) break;
      if (variesByCell) collect(problems, () => checkInitialCells(checked, system, centres));
      collect(problems, () => checkExactCells(checked, system, centres));
      if (problems.length > 0) break;
    }
  }
  if (problems.length > 0) return problems;
  return system.problems?.(sampleInitialStates(checked, system)) ?? [];
}

/** A slider or a sweep changes the schemes far more often than the data. */
let latestSound: string | undefined;

/** What is wrong with the grid, the initial data or the exact solution in up to `mostCells`. */
export function dataProblems(checked: Case, system: System, mostCells: number): Problem[] {
  const { grid, initial, exact, time } = checked;
  if ('faces' in grid) return findProblems(checked, system, mostCells);
  const key = JSON.stringify([
    checked.system,
    grid,
    initial,
    exact,
    time.end,
    cellCounts(checked),
    mostCells,
  ]);
  const problems = key === latestSound ? [] : findProblems(checked, system, mostCells);
  if (problems.length === 0) latestSound = key;
  return problems;
}
