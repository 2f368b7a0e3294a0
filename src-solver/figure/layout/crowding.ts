import { CORNERS, type Corner } from '../../case/figure/settings';
import { contains, type Box, type Point } from './shapes';

/** What it costs to cover something. */
export const COST = { rule: 9, line: 10, label: 200, outside: 1000 };

/** A coarse map of what a panel already shows, to find free places for labels, legend and inset. */
export class Crowding {
  private readonly columns: number;
  private readonly costs: Uint8Array;

  constructor(
    private readonly panel: Box,
    private readonly cell: number,
  ) {
    this.columns = Math.floor(panel.width / cell) + 1;
    this.costs = new Uint8Array(this.columns * (Math.floor(panel.height / cell) + 1));
  }

  /** Points all over a strip between two points. */
  strip([x0, y0]: Point, [x1, y1]: Point, thickness: number): Point[] {
    const length = Math.hypot(x1 - x0, y1 - y0) || this.cell;
    const [steps, lanes] = [length, thickness].map((size) => Math.ceil((1.5 * size) / this.cell));
    const points: Point[] = [];
    for (let step = 0; step <= steps; step++) {
      for (let lane = 0; lane <= lanes; lane++) {
        const [along, aside] = [step / steps, lanes && ((lane / lanes - 0.5) * thickness) / length];
        points.push([
          x0 + along * (x1 - x0) - aside * (y1 - y0),
          y0 + along * (y1 - y0) + aside * (x1 - x0),
        ]);
      }
    }
    return points;
  }

  area({ left, top, width, height }: Box): Point[] {
    return this.strip([left, top + height / 2], [left + width, top + height / 2], height);
  }

  occupy(points: readonly Point[], cost: number): void {
    for (const point of points.filter((point) => contains(this.panel, point))) {
      this.costs[this.indexOf(point)] = Math.max(this.costs[this.indexOf(point)], cost);
    }
  }

  /** Whether no more than a rule lies there. */
  isFree(points: readonly Point[]): boolean {
    return points.every((point) => this.costOf([point]) <= COST.rule);
  }

  private costOf(points: readonly Point[]): number {
    return points.reduce(
      (sum, point) =>
        sum + (contains(this.panel, point) ? this.costs[this.indexOf(point)] : COST.outside),
      0,
    );
  }

  /** Occupies and returns the choice that covers least. The earlier one wins a tie. */
  claim<Choice>(choices: readonly Choice[], covers: (choice: Choice) => Point[]): Choice {
    const costs = choices.map((choice) => this.costOf(covers(choice)));
    const best = choices[costs.indexOf(Math.min(...costs))];
    this.occupy(covers(best), COST.label);
    return best;
  }

  /** A box in the given corner or the emptiest, of the first of the sizes that covers least. */
  claimCorner(sizes: readonly Point[], margin: number, corner?: Corner): Box {
    const { panel } = this;
    const boxes = sizes.flatMap(([width, height]) =>
      (corner ? [corner] : CORNERS).map((name) => ({
        left: panel.left + (name.endsWith('left') ? margin : panel.width - margin - width),
        top: panel.top + (name.startsWith('upper') ? margin : panel.height - margin - height),
        width,
        height,
      })),
    );
    return this.claim(boxes, (box) => this.area(box));
  }

  private indexOf([x, y]: Point): number {
    const row = Math.floor((y - this.panel.top) / this.cell);
    return row * this.columns + Math.floor((x - this.panel.left) / this.cell);
  }
}
