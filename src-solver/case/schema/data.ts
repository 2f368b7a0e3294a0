import { InputError, type Problem } from '../../base/errors';
import { collect, mapAll } from '../../base/problems';
import { formatBriefly } from '../../base/wording';
import { SIDES } from '../../systems/boundaries';
import type { Vector } from '../../systems/physics';
import type { System } from '../../systems/system';
import { drivenBoundary } from '../boundary';
import type { Case, InitialTable } from '../case';
import { crossSectionOn } from '../cross-section';
import { buildGrid, cellCount, gridExtent } from '../grid';
import { exactFields, initialState, sampleInitialStates, valueFault } from '../initial';
import { isDriven, sourceCheck } from '../source';

const at = (x: number): string => `at x = ${formatBriefly(x)}`;

const atStart = (fault: Problem, x: number): Problem => ({
  ...fault,
  message: `${fault.message} ${at(x)}, t = 0.`,
});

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
  const sourceFault = sourceCheck(checked, system);
  const { variables } = system;
  const kind = 'table' in checked.initial ? 'table' : 'formulas';
  for (const x of centres) {
    const w = stateAt(x);
    if (system.terrain && !Number.isFinite(w[variables.length])) {
      throw new InputError({ field: 'system.bed', message: `Is not a finite number ${at(x)}.` });
    }
    if (variables.some((variable, k) => valueFault(variable, w[k]))) {
      const problems = variables.flatMap((variable, k) => {
        const fault = valueFault(variable, w[k]);
        const message = `${fault}, but is ${formatBriefly(w[k])} ${at(x)}.`;
        return fault ? [{ field: `initial.${kind}.${variable.key}`, message }] : [];
      });
      throw new InputError(...problems);
    }
    if (!canStart(w)) throw new InputError(...startProblems(system, w, `initial.${kind}`, at(x)));
    const fault = sourceFault(w, x, 0);
    if (fault) throw new InputError(atStart(fault, x));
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
  if (!('x0' in initial)) return [];
  const canStart = startTest(system);
  return (['left', 'right'] as const).flatMap((side) => {
    const w = system.variables.map(({ key }) => initial[side][key]);
    if (system.terrain) w.push(0);
    return canStart(w) ? [] : startProblems(system, w, `initial.${side}`, `on the ${side}`);
  });
}

/** A table of cell centres stops short of the ends, by no more than its own spacing. */
function coverageProblems({ x }: InitialTable, { grid }: Case): Problem[] {
  const [xmin, xmax] = gridExtent(grid);
  const last = x.length - 1;
  if (2 * x[0] - x[1] <= xmin && 2 * x[last] - x[last - 1] >= xmax) return [];
  const [covered, domain] = [
    [x[0], x[last]],
    [xmin, xmax],
  ].map((range) => range.map(formatBriefly).join(' to '));
  return [
    {
      field: 'initial.table.x',
      message: `Runs from ${covered}, which does not cover the domain from ${domain}.`,
    },
  ];
}

function checkBoundaries(checked: Case, system: System, centres: Float64Array): void {
  mapAll(SIDES, (side) => {
    const boundary = drivenBoundary(checked, system, side);
    if (!boundary) return;
    const inside = initialState(checked, system)(centres[side === 'left' ? 0 : centres.length - 1]);
    const fault = boundary.faultOf(boundary.stateAt(inside, 0));
    if (fault) throw new InputError(atStart(fault, boundary.x));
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
  const { area } = system;
  if ('table' in initial) problems.push(...coverageProblems(initial.table, checked));
  const variesByCell = !('x0' in initial) || system.terrain !== undefined || isDriven(checked);
  if (problems.length === 0 && (variesByCell || exact || area || 'map' in grid)) {
    for (const cells of cellCounts(checked)) {
      const built = collect(problems, () => buildGrid(grid, cells));
      if (!built) break;
      const centres = spread(built.centres, mostCells);
      if (variesByCell) collect(problems, () => checkInitialCells(checked, system, centres));
      if (problems.length === 0) collect(problems, () => checkBoundaries(checked, system, centres));
      if (area) {
        const sampled = cells > mostCells ? buildGrid(grid, mostCells) : built;
        collect(problems, () => crossSectionOn(sampled, area, checked.boundary));
      }
      collect(problems, () => checkExactCells(checked, system, centres));
      if (problems.length > 0) break;
    }
  }
  if (problems.length > 0) return problems;
  const hasWall = SIDES.some((side) => checked.boundary[side] === 'wall');
  return system.problems?.(sampleInitialStates(checked, system), hasWall) ?? [];
}

/** A slider or a sweep changes the schemes far more often than the data. */
let latestSound: string | undefined;

/** What is wrong with the grid, the initial data or the other formulas in up to `mostCells`. */
export function dataProblems(checked: Case, system: System, mostCells: number): Problem[] {
  const { grid, initial, exact, time } = checked;
  if ('faces' in grid || 'table' in initial) return findProblems(checked, system, mostCells);
  const key = JSON.stringify([
    checked.system,
    grid,
    initial,
    exact,
    checked.source,
    checked.boundary,
    time.end,
    cellCounts(checked),
    mostCells,
  ]);
  const problems = key === latestSound ? [] : findProblems(checked, system, mostCells);
  if (problems.length === 0) latestSound = key;
  return problems;
}
