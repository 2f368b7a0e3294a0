import { findRoot } from '../../formula/roots';
import type { Vector } from '../physics';
import type { RiemannSolution, RiemannSolver, Wave } from '../riemann/solution';
import { riemannSolver } from '../riemann/solver';
import { average } from '../vectors';
import type { LawFunctions } from './functions';

/*
 * Oleinik's solution of a scalar Riemann problem. From a lesser to a greater state it follows the
 * lower convex hull of the flux: a chord is a jump, and a stretch of the flux itself is a fan.
 * Falling data are turned into rising ones by z = −u.
 */

const INTERVALS = 4096;
const BISECTIONS = 80;
const REFINEMENTS = 8;
const ROUND_OFF = 64 * Number.EPSILON;
/** Speeds that differ by less than this share of the greatest are the same. */
const SAME_SPEED = 1e-9;

interface Graph {
  flux(z: number): number;
  speed(z: number): number;
}

/** The intervals from `first` up to `end`, with the mean slope of the flux over them. */
interface Block {
  first: number;
  end: number;
  slope: number;
}

/** A wave, and the state on its right. */
interface Piece extends Pick<Wave, 'kind' | 'from' | 'to'> {
  state: number;
}

/** The slope of a chord. Where that is the speed half way to within its round-off, it is that speed. */
function slopeOf({ flux, speed }: Graph, a: number, b: number, fluxSize: number): number {
  const [chord, middle] = [(flux(b) - flux(a)) / (b - a), speed(average(a, b))];
  return Math.abs(chord - middle) * (b - a) <= ROUND_OFF * fluxSize || a === b ? middle : chord;
}

/** Pools neighbours whose slopes do not rise. What is left has the slopes of the hull. */
function pooled(slopes: Vector, noise: number): Block[] {
  const blocks: Block[] = [];
  slopes.forEach((slope, k) => {
    let block = { first: k, end: k + 1, slope };
    for (let last; (last = blocks.at(-1)) && last.slope >= block.slope - noise; blocks.pop()) {
      const share = (last.end - last.first) / (block.end - last.first);
      block = {
        ...block,
        first: last.first,
        slope: block.slope + share * (last.slope - block.slope),
      };
    }
    blocks.push(block);
  });
  return blocks;
}

/** The point nearest to `outer` at which `holds` does, as it does from there to `inner`. */
function outermost(outer: number, inner: number, holds: (z: number) => boolean): number {
  if (holds(outer)) return outer;
  let [failing, holding] = [outer, inner];
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = average(failing, holding);
    if (holds(middle)) holding = middle;
    else failing = middle;
  }
  return holding;
}

/** The waves from `left` up to `right`. Undefined if the flux is not finite between them. */
function piecesOf(graph: Graph, left: number, right: number): Piece[] | undefined {
  const { flux, speed } = graph;
  const node = (k: number): number =>
    k >= INTERVALS ? right : left + ((right - left) * Math.max(k, 0)) / INTERVALS;
  const nodes = Array.from({ length: INTERVALS + 1 }, (_, k) => node(k));
  const fluxSize = Math.max(...nodes.map((z) => Math.abs(flux(z))));
  const slopes = nodes.slice(1).map((z, k) => slopeOf(graph, nodes[k], z, fluxSize));
  if (!slopes.every(Number.isFinite)) return undefined;
  const pace = Math.max(...slopes.map(Math.abs));
  const noise = ROUND_OFF * pace;
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_SPEED * pace;
  // A fan's speeds are taken this far inside it, as the flux may have a corner at its edge.
  const inset = ROUND_OFF * Math.max(Math.abs(left), Math.abs(right));

  const pieces: Piece[] = [];
  function addFan(end: number, next?: number): void {
    const { state: start = left, to: previous } = pieces.at(-1) ?? {};
    if (end - start <= 2 * inset) return;
    const edge = (z: number, inward: number, beside = speed(z)): number =>
      isSame(beside, speed(z + inward)) ? beside : speed(z + inward);
    const [from, to] = [edge(start, inset, previous), edge(end, -inset, next)];
    pieces.push({ kind: 'rarefaction', from, to, state: end });
  }

  for (const block of pooled(slopes, noise)) {
    const { first, end } = block;
    if (end - first === 1) continue;
    // Each end moves to where the flux has the chord's slope. That is Newton's method for the slope.
    let [a, b, slope] = [node(first), node(end), block.slope];
    for (let k = 0; k < REFINEMENTS; k++) {
      slope = slopeOf(graph, a, b, fluxSize);
      a = outermost(node(first - 1), node(first + 1), (z) => speed(z) >= slope - noise);
      b = outermost(node(end + 1), node(end - 1), (z) => speed(z) <= slope + noise);
    }
    addFan(a, slope);
    const inside = slopes.slice(first + 1, end - 1);
    const isStraight = inside.length > 0 && inside.every((s) => Math.abs(s - slope) <= 4 * noise);
    pieces.push({ kind: isStraight ? 'contact' : 'shock', from: slope, to: slope, state: b });
  }
  addFan(right);
  return pieces;
}

/** Waves that touch, with no constant state between them, are parts of a compound wave. */
function named(pieces: readonly Piece[]): Wave[] {
  return pieces.map(({ kind, from, to }, k) => {
    const isCompound = pieces[k - 1]?.to === from || pieces[k + 1]?.from === to;
    const family = isCompound ? 'compound' : kind === 'contact' ? 'contact' : 'wave';
    return { name: pieces.length > 1 ? `${family}-${k + 1}` : family, kind, from, to };
  });
}

export function hullRiemann(law: LawFunctions): RiemannSolver {
  const speed = (u: number): number => law.jacobian([u])[0][0];

  function solve(left: Vector, right: Vector): RiemannSolution | undefined {
    const [[a], [b]] = [left, right].map(law.conserved);
    const sign = a < b ? 1 : -1;
    const graph: Graph = {
      flux: (z) => sign * law.flux([sign * z])[0],
      speed: (z) => speed(sign * z),
    };
    const pieces = piecesOf(graph, sign * a, sign * b);
    if (!pieces) return undefined;
    const inner = pieces.slice(0, -1).map(({ state }) => law.primitive([sign * state]));
    return { waves: named(pieces), states: [left, ...inner, right], unique: true };
  }

  const solver = riemannSolver({
    solve,
    fan({ from, to }, left, right) {
      const [[a], [b]] = [left, right].map(law.conserved);
      const inFan = (u: number): number => (u === a ? from : u === b ? to : speed(u));
      return (xi) => law.primitive([findRoot((u) => inFan(u) - xi, a, b)]);
    },
    sizes: (state) => state.map(Math.abs),
  });
  return { ...solver, isEntropicByConstruction: true };
}
