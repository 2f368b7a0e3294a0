'use kernel';
import { defineSystem } from '../../systems';
import type { Physics, Vector } from '../../systems/physics';
import type { System } from '../../systems/system';
import type { Program } from '../program';
import { GRID_ROW, rowsFor, SCALAR, type Rows } from '../rows';
import type { Block, Site } from '../site';

/** What every pass has: its program, and the numbers around the site that it stands at. */
export interface Context {
  program: Program;
  site: Site;
  system: System;
  physics: Physics;
  rows: Rows;
  /** `count` rows from `first` on, at an offset from the site. */
  read(block: Block, first: number, count: number, offset?: number): Vector;
  write(block: Block, first: number, values: Vector): undefined;
  conserved(offset?: number): Vector;
  primitive(offset?: number): Vector;
  perWidth(offset?: number): number;
  /** One over the distance in which a wave would empty a cell. In a straight tube that is Δx. */
  perCrossing(offset?: number): number;
}

export function contextFor(program: Program, site: Site): Context {
  const system = defineSystem(program.system);
  const physics = system.physics(
    system.parameters.map((_, k) => site.scalar(SCALAR.parameters + k)),
  );
  if (program.skipsSpeedsBetween) physics.speedsBetween = undefined;
  const rows = rowsFor(system, program.source !== undefined);
  const read: Context['read'] = (block, first, count, offset = 0) => {
    const values = new Array<number>(count);
    for (let k = 0; k < count; k++) values[k] = site.read(block, first + k, offset);
    return values;
  };
  const conserved = (offset = 0): Vector => read('state', 0, rows.fields, offset);
  const perWidth = (offset = 0): number =>
    program.isUniform ? site.scalar(SCALAR.perWidth) : site.read('grid', GRID_ROW.perWidth, offset);
  return {
    program,
    site,
    system,
    physics,
    rows,
    read,
    write: (block, first, values) =>
      void values.forEach((value, k) => site.write(block, first + k, value)),
    conserved,
    primitive: (offset) => physics.primitive(conserved(offset)),
    perWidth,
    perCrossing: (offset) =>
      system.area ? site.read('grid', GRID_ROW.perCrossing, offset) : perWidth(offset),
  };
}
