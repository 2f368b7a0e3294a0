import type { PassName, Program } from '../passes';
import { passesFor } from '../passes?traced';
import type { Block, Site } from '../site';
import { Node, node, record, toNode, type Value } from './graph';

export interface Store {
  block: Block;
  row: number;
  value: Node;
}

/** What a pass does at one site. */
export interface Trace {
  nodes: readonly Node[];
  stores: readonly Store[];
  returned?: Node;
}

/** In traced code a node stands wherever the types say `number`. */
const asNumber = (value: Value): number => value as number;

/** A copy of a cell's numbers and vectors with every node replaced. */
function mapNodes(data: unknown, replace: (found: Node) => Node): unknown {
  if (data instanceof Node) return replace(data);
  if (Array.isArray(data)) return data.map((entry) => mapNodes(entry, replace));
  if (typeof data !== 'object' || data === null) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, entry]) => [key, mapNodes(entry, replace)]),
  );
}

/** Such a number need not be kept, as the state outlasts the stage. */
const isInState = ({ operation, detail }: Node): boolean =>
  operation === 'load' && detail[0] === 'state';

/** Runs the passes of a program on nodes, to record their arithmetic. */
export class Tracer {
  /** The cell that `describe` keeps, and the scratch row of each of its nodes. */
  private cell: object = {};
  private readonly cellRows = new Map<Node, number>();
  private readonly traces = new Map<PassName, Trace>();

  constructor(
    private readonly program: Program,
    private readonly firstKeptRow: number,
  ) {
    this.trace('describe');
  }

  get keptRows(): number {
    return this.cellRows.size;
  }

  trace(pass: PassName): Trace {
    const trace = this.traces.get(pass) ?? this.record(pass);
    this.traces.set(pass, trace);
    return trace;
  }

  private record(pass: PassName): Trace {
    const stores: Store[] = [];
    const load = (block: Block, row: number, offset: number): Node =>
      node('load', [], [block, row, offset]);
    const rowOf = (found: Node): number => {
      const row = this.cellRows.get(found) ?? this.firstKeptRow + this.cellRows.size;
      this.cellRows.set(found, row);
      return row;
    };
    const site: Site = {
      scalar: (index) => asNumber(node('parameter', [], [index])),
      read: (block, row, offset = 0) => asNumber(load(block, row, offset)),
      write: (block, row, value) => stores.push({ block, row, value: toNode(value) }),
      keep: (cell) => {
        this.cell = cell;
        mapNodes(cell, (found) => (isInState(found) || rowOf(found), found));
        this.cellRows.forEach((row, value) => stores.push({ block: 'scratch', row, value }));
      },
      kept: (offset) =>
        Object(
          mapNodes(this.cell, (found) =>
            isInState(found)
              ? load('state', Number(found.detail[1]), Number(found.detail[2]) + offset)
              : load('scratch', rowOf(found), offset),
          ),
        ),
    };
    const { result, nodes } = record(() => {
      const returned = passesFor(this.program, site)[pass]();
      return returned === undefined ? undefined : toNode(returned);
    });
    return { nodes, stores, returned: result };
  }
}
