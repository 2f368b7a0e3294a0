import { formatBriefly } from '../../base/wording';
import type { Case, RiemannData } from '../../case/case';
import { gridExtent } from '../../case/grid';
import { initialState } from '../../case/initial';
import { isDriven, sourceFormulas } from '../../case/source';
import { defineSystem } from '../../systems';
import { SIDES, type Side } from '../../systems/boundaries';
import type { Vector } from '../../systems/physics';
import type { RiemannSolution, Wave } from '../../systems/riemann/solution';
import type { System } from '../../systems/system';
import type { Reference } from '../result';
import { noReference } from './none';
import { joinSolutions, wallSolution } from './walls';

interface Event {
  time: number;
  what: string;
}

/** The first of the events before the end time, as the start of a sentence. */
function firstEvent(events: Event[], { time }: Case): string | undefined {
  const [first] = events.filter((event) => event.time < time.end).sort((a, b) => a.time - b.time);
  return first && `${first.what} at t = ${formatBriefly(first.time)}`;
}

/** When a wave reaches the boundary on one side. */
function arrival({ grid }: Case, side: Side, x0: number, { origin = x0, from, to }: Wave): number {
  const [xmin, xmax] = gridExtent(grid);
  const [distance, speed] = side === 'left' ? [origin - xmin, -from] : [xmax - origin, to];
  return speed > 0 ? distance / speed : Infinity;
}

/** Where waves meet a wall, or waves that started elsewhere. */
function collisions(problem: Case, x0: number, { waves }: RiemannSolution): Event[] {
  const withWalls = SIDES.filter((side) => problem.boundary[side] === 'wall').flatMap((side) =>
    waves.map((wave) => ({
      time: arrival(problem, side, x0, wave),
      what: `A wave meets the ${side} wall`,
    })),
  );
  const withWaves = waves.slice(1).flatMap((next, k) => {
    const gap = (next.origin ?? x0) - (waves[k].origin ?? x0);
    const closing = waves[k].to - next.from;
    const what = 'A wave from a wall meets another wave';
    return gap > 0 && closing > 0 ? [{ time: gap / closing, what }] : [];
  });
  return [...withWalls, ...withWaves];
}

/**
 * Where waves reach a boundary that goes on holding the initial state. A numerical flux reflects
 * part of that jump, unless every signal behind the wave runs outwards.
 */
function reflections(problem: Case, system: System, x0: number, of: RiemannSolution): Event[] {
  const physics = system.physics(system.parameters);
  return SIDES.filter((side) => problem.boundary[side] === 'dirichlet').flatMap((side) =>
    of.waves.flatMap((wave, k) => {
      const [slowest, fastest] = physics.speeds(of.states[side === 'left' ? k + 1 : k]);
      const what = `A wave reaches the ${side} Dirichlet boundary`;
      const reflects = side === 'left' ? fastest > 0 : slowest < 0;
      return reflects ? [{ time: arrival(problem, side, x0, wave), what }] : [];
    }),
  );
}

/** What the case has that the Riemann problem of its system lacks. */
function beyondPlainTube(problem: Case, system: System): string | undefined {
  if (sourceFormulas(problem)) return 'a source';
  if (isDriven(problem)) return 'a boundary that formulas drive';
  if (system.physics(system.parameters).frictionLength) return 'friction';
  if (system.terrain) return 'a bed';
  return system.area && 'a cross-section';
}

function differ(system: System, a: Vector, b: Vector): boolean {
  const physics = system.physics(system.parameters);
  const other = physics.conserved(b);
  return physics.conserved(a).some((value, k) => value !== other[k]);
}

/** The exact solution of Riemann data, or why it does not apply. Undefined if none is found. */
export function riemannReference(problem: Case, { x0 }: RiemannData): Reference | undefined {
  const system = defineSystem(problem.system);
  const { riemann: solver, mirror = [] } = system;
  const spoilt = (cause: string): Reference =>
    noReference(`${cause}, so the exact Riemann solution does not apply.`);
  if (system.source) return spoilt('The system has a source term');
  if (!solver) return noReference('This system has no exact Riemann solver.');
  const extra = beyondPlainTube(problem, system);
  if (extra) return spoilt(`The case has ${extra}`);

  // A jump that is not inside the domain leaves all of it in one state.
  const [xmin, xmax] = gridExtent(problem.grid);
  const stateAt = initialState(problem, system);
  const [left, right] = [stateAt(x0 > xmin ? xmin : xmax), stateAt(xmax)];
  if (problem.boundary.left === 'periodic' && differ(system, left, right))
    return spoilt('The two states also meet at the periodic boundaries, and make waves there');

  const fromWall = (side: Side, x: number, state: Vector): (RiemannSolution | undefined)[] => {
    const image = state.map((value, k) => value * mirror[k]);
    const makesWaves = problem.boundary[side] === 'wall' && differ(system, state, image);
    return makesWaves ? [wallSolution(solver, { side, x, mirror }, state)] : [];
  };
  const parts = [
    ...fromWall('left', xmin, left),
    solver.solve(left, right),
    ...fromWall('right', xmax, right),
  ];
  if (!parts.every((part) => part !== undefined)) return undefined;
  const riemann = joinSolutions(parts);
  const collision = firstEvent(collisions(problem, x0, riemann), problem);
  if (collision) return spoilt(collision);

  const reflection = firstEvent(reflections(problem, system, x0, riemann), problem);
  const walls = parts.length > 1 ? ', with the waves that start at a wall' : '';
  const note = [
    riemann.note ?? `The exact solution of the Riemann problem${walls}.`,
    ...(reflection
      ? [
          `${reflection}. Runs reflect part of it, which this solution leaves out, so errors against it do not rank schemes. Use an earlier end time or a longer domain.`,
        ]
      : []),
  ].join(' ');
  return { kind: 'exact', note, ranks: riemann.unique && !reflection, riemann };
}
