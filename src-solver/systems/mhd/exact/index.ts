import type { Vector } from '../../physics';
import { isVacuum, sideOf } from '../../riemann/sides';
import type { RiemannSolution, RiemannSolver, Wave } from '../../riemann/solution';
import { riemannSolver, type Fan } from '../../riemann/solver';
import { fastFan } from './fast';
import { interpolateFan, type FanPoint } from './interpolate';
import { withRotationNote, withSplittingNote } from './notes';
import { solveOblique } from './oblique';
import { perpendicularFan, solvePerpendicular } from './perpendicular';
import { directionOf, place, plasmaOf, type Constants, type Crossing } from './plasma';
import { slowFan } from './slow';

/* Ideal MHD, for states (ρ, u, v, w, p, B2, B3). */

const FAN_TOLERANCE = 1e-14;

function sizes(state: Vector, { gamma, B1 }: Constants): Vector {
  const [rho, u, v, w, p, B2, B3] = state;
  const field = Math.sqrt(gamma * p + B1 * B1 + B2 * B2 + B3 * B3);
  const speed = Math.hypot(u, v, w) + (isVacuum(state) ? 0 : field / Math.sqrt(rho));
  return [rho, speed, speed, speed, p, field, field];
}

function crossings(
  { name, path = [] }: Wave,
  ahead: Vector,
  constants: Constants,
): (extent: number) => Crossing {
  const plasma = plasmaOf(ahead, constants);
  if (constants.B1 === 0 || name.endsWith('acoustic'))
    return perpendicularFan(plasma, constants.gamma);
  if (name.endsWith('fast')) return fastFan(plasma, constants);
  const [, surplus, b] = path;
  return slowFan({ ...plasma, surplus, b }, constants);
}

function fan(wave: Wave, left: Vector, right: Vector, constants: Constants): Fan {
  const side = sideOf(wave);
  const ahead = side < 0 ? left : right;
  const direction = directionOf(left[5] + right[5], left[6] + right[6]);
  const crossingAt = crossings(wave, ahead, constants);
  const pointAt = (extent: number): FanPoint => {
    const leg = place(crossingAt(extent), '', ahead, side, direction, constants.B1);
    const tolerances = sizes(leg.state, constants).map((size) => FAN_TOLERANCE * size);
    return { speed: side < 0 ? leg.wave.to : leg.wave.from, state: leg.state, tolerances };
  };
  const [extent] = wave.path ?? [0];
  return side < 0 ? interpolateFan(pointAt, 0, extent) : interpolateFan(pointAt, extent, 0);
}

/** With no transverse field and no shear, B1 exerts no force. */
function solveParallel(left: Vector, right: Vector, gamma: number): RiemannSolution {
  const solution = solvePerpendicular(left, right, gamma);
  const waves = solution.waves.map((wave) => ({
    ...wave,
    name: wave.name.replace('fast', 'acoustic'),
  }));
  return { ...solution, waves };
}

function solve(left: Vector, right: Vector, constants: Constants): RiemannSolution {
  if (constants.B1 === 0) return solvePerpendicular(left, right, constants.gamma);
  const hasField = [left, right].some(([, , , , , B2, B3]) => B2 !== 0 || B3 !== 0);
  if (hasField || left[2] !== right[2] || left[3] !== right[3])
    return withRotationNote(solveOblique(left, right, constants), constants.B1);
  return withSplittingNote(solveParallel(left, right, constants.gamma), constants.B1);
}

export function mhdRiemann(gamma: number, B1: number): RiemannSolver {
  const constants = { gamma, B1 };
  return riemannSolver({
    solve: (left, right) => solve(left, right, constants),
    fan: (wave, left, right) => fan(wave, left, right, constants),
    sizes: (state) => sizes(state, constants),
  });
}
