'use kernel';
import { classicalFlux, greatestSpeed, sideOf } from '../../schemes/classical-flux';
import { dissipationOf } from '../../schemes/dissipation';
import {
  correctedFlux,
  entropyCell,
  entropyProduction,
  type EntropyCell,
  type RusanovParts,
} from '../../schemes/entropy-correction';
import { levelFace } from '../../schemes/hydrostatic';
import { differenceFlux } from '../../schemes/weno';
import type { Side, Vector } from '../../systems/physics';
import { jump, midpoint } from '../../systems/vectors';
import type { Context } from './context';
import { edgesOf } from './edges';
import type { Forcing } from './forcing';
import {
  faceConditions,
  faceSpeeds,
  levelRusanov,
  levelRusanovParts,
  plainRusanov,
  type Form,
} from './form';

/** What a cell keeps for its faces. Each part costs stores and loads, so only what is used is there. */
interface Cell {
  /** Without a reconstruction, the primitive state. */
  w?: Vector;
  edges?: Vector[];
  /** The state between the edges, over a bed. */
  centre?: Vector;
  forced?: Vector;
  flux?: Vector;
  entropy?: EntropyCell;
}

/** The classical flux between the edges of two cells and, in the corrected form, its correction. */
export function classicalForm(context: Context, forcing?: Forcing): Form {
  const { program, site, physics, rows, read, primitive } = context;
  const { bed } = physics;
  const dissipation = dissipationOf(program);
  const isCorrected = program.form === 'corrected';
  const isFiltered = program.reconstruction === 'weno5';
  const kept = (offset: number): Cell => site.kept(offset).form;
  const bothCells = <Value>(of: (offset: number) => Value): Value[] => [of(-1), of(0)];

  /* A cell as the correction takes it: what it kept, or else what follows from its state. */
  const stateOf = (at: number): Vector => kept(at).forced ?? kept(at).w ?? primitive(at);
  const fluxOf = (at: number): Vector => kept(at).flux ?? physics.flux(stateOf(at));
  const entropyOf = (at: number): EntropyCell =>
    kept(at).entropy ?? entropyCell(physics, stateOf(at));
  const conservedOf = (at: number): Vector =>
    kept(at).forced ? sideOf(physics, stateOf(at)).q : read('state', 0, rows.variables, at);

  function entropyCells(): EntropyCell[] {
    const [left, right] = bothCells(entropyOf);
    const potential = physics.potentialJump?.(stateOf(-1), stateOf(0));
    if (potential === undefined) return [left, right];
    return [
      { ...left, potential: 0 },
      { ...right, potential },
    ];
  }

  function rusanovParts(): RusanovParts {
    if (bed) return levelRusanovParts(context, bed, bothCells(stateOf));
    return {
      central: midpoint(fluxOf(-1), fluxOf(0)),
      speed: greatestSpeed(faceSpeeds(context)),
      stateJump: jump(conservedOf(-1), conservedOf(0)),
    };
  }

  const finished = (flux: Vector): Vector =>
    isCorrected ? correctedFlux(flux, entropyCells(), rusanovParts()) : flux;

  const wholeCell = (at: number): Side => ({
    w: stateOf(at),
    q: conservedOf(at),
    flux: fluxOf(at),
    speeds: [site.read('state', rows.slowest, at), site.read('state', rows.fastest, at)],
  });

  function riemannFlux(): Vector {
    const solve = (sides: readonly Side[], product?: Vector): Vector =>
      classicalFlux(physics, program, dissipation, sides, faceConditions(context), product);
    const toSides = (states: readonly Vector[]): Side[] => states.map((w) => sideOf(physics, w));
    const [left, right] = bothCells(kept);
    const edges = left.edges && right.edges && [left.edges[1], right.edges[0]];
    if (!bed) return solve(edges ? toSides(edges) : bothCells(wholeCell));
    const centres = bothCells((at) => kept(at).centre ?? stateOf(at));
    const { sides, product, coupling } = levelFace(bed, centres, edges);
    return [...solve(toSides(sides), product), ...coupling];
  }

  return {
    describe() {
      const edges = program.reconstruction === 'none' ? undefined : edgesOf(context, forcing);
      const w = edges ? read('scratch', rows.primitive, rows.fields) : primitive();
      const cell: Cell = edges ? { edges: [edges.left, edges.right] } : { w };
      if (bed) cell.centre = edges?.centre;
      if (isCorrected) {
        cell.forced = edges?.forced;
        cell.entropy = entropyCell(physics, cell.forced ?? w);
      }
      if (!bed && (isCorrected || !edges)) cell.flux = physics.flux(cell.forced ?? w);
      return { form: cell, w, centre: edges?.centre };
    },
    flux: () => (isFiltered ? riemannFlux() : finished(riemannFlux())),
    ...(isFiltered && {
      filter() {
        const faces = [-2, -1, 0, 1, 2].map((at) =>
          read('scratch', rows.unfiltered, rows.variables, at),
        );
        return finished(faces[0].map((_, k) => differenceFlux(faces.map((flux) => flux[k]))));
      },
    }),
    rusanov: () => (bed ? levelRusanov(context, bed) : plainRusanov(context)),
    production() {
      const { central } = rusanovParts();
      return entropyProduction(read('scratch', 0, central.length), entropyCells(), central);
    },
  };
}
