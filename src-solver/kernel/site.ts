import type { Vector } from '../systems/physics';

/*
 * A pass is a function of one site, a cell or the face on its left. A kernel runs it over a range
 * of sites. Numbers live in blocks of rows, one row for each quantity.
 */

/** In the order in which a loop takes their addresses. */
export const BLOCKS = ['state', 'start', 'next', 'grid', 'scratch'] as const;

export type Block = (typeof BLOCKS)[number];

/** Sites in a tile. A tile's scratch rows stay in the cache from one pass to the next. */
export const TILE = 512;
/** Room beyond each end of a row, for the widest stencil. It is one cache line. */
export const GHOSTS = 8;
/** An odd number of cache lines, so that the rows of one site fall into different cache sets. */
export const SCRATCH_STRIDE = TILE + 3 * GHOSTS;

export interface Kept {
  /** What the form of the flux needs. */
  form: object;
  /** Empty unless the limiter needs them. */
  entropyVariables: Vector;
  /** In a cross-section, the pressure on the walls. */
  pressure?: number;
}

export interface Site {
  /** A number that is the same at every site. */
  scalar(index: number): number;
  read(block: Block, row: number, offset?: number): number;
  write(block: Block, row: number, value: number): void;
  /** Holds a cell's data for the passes over this tile's faces. */
  keep(data: Kept): void;
  kept(offset: number): Kept;
}

/**
 * Runs a pass on the sites from `from` up to but not including `to`: at least two, some of which
 * it may visit twice. Addresses count doubles and name site 0 of a block's first row. It gives the
 * greatest number that the pass returned, or 0.
 */
export type Loop = (
  from: number,
  to: number,
  stride: number,
  state: number,
  start: number,
  next: number,
  grid: number,
  scratch: number,
) => number;
