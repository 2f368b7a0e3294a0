import type { Label } from '../../base/label';
import { THEMES } from '../../plots/palette';
import type { Axis } from '../../plots/plot';
import type { Page } from './page';
import type { Scale } from './scale';
import { linePath, pointIn, type Box, type Ink, type Point, type Shape } from './shapes';
import { labelWidth, linesHeight, setLabel, setLines, widest, wrapLabel } from './text';
import { ticksOf, type Tick, type Ticks } from './ticks';

export type Side = 'bottom' | 'left' | 'right';

/** An axis that was fitted to a length. */
export interface Ruler extends Ticks {
  side: Side;
  /** The label, wrapped. */
  lines: Label[];
  /** How far its numbers, and all of it, reach out from the frame. */
  numbersDepth: number;
  depth: number;
  /** How far its first number reaches past the start, and its last past the end. */
  underhang: number;
  overhang: number;
}

/** In ems. */
const TICK = 0.35;
const GAP = 0.35;
/** Between numbers: the least gap and an ample distance in ems, and the least share of the axis. */
const SPACING = {
  across: { least: 1, ample: 3.2, share: 0.1 },
  up: { least: 0.45, ample: 2, share: 0.115 },
};

export const frameLine = (path: string, page: Page): Shape => ({
  path,
  stroke: THEMES[page.theme].frame,
  lineWidth: page.em / 13,
});

export function fitRuler(axis: Axis, scale: Scale, side: Side, length: number, page: Page): Ruler {
  const { em } = page;
  const across = side === 'bottom';
  const { least, ample, share } = across ? SPACING.across : SPACING.up;
  const usual = Math.max(Math.min((ample * em) / length, 2 * share), share);
  const ticks = ticksOf(axis, scale, (label) =>
    Math.max(((across ? labelWidth(label, page) : em) + least * em) / length, usual),
  );
  const numbers = ticks.major.map((tick) => tick.label);
  const lines = wrapLabel(ticks.label, length + em, page);
  const numbersDepth = GAP * em + (across ? 1.1 * em : widest(numbers, page));
  const overhang = ({ label }: Tick, fromEnd: number): number =>
    Math.max((across ? labelWidth(label, page) / 2 : 0.55 * em) - fromEnd * length, 0);
  const [first, last] = [ticks.major[0], ticks.major[ticks.major.length - 1]];
  return {
    ...ticks,
    minor: page.minorTicks && ticks.between ? ticks.between() : ticks.minor,
    side,
    lines,
    numbersDepth,
    depth: numbersDepth + linesHeight(lines, page) + (across ? 0 : GAP * em),
    underhang: overhang(first, first.at),
    overhang: overhang(last, 1 - last.at),
  };
}

/** The ticks alone, for a panel whose neighbour carries the numbers. */
export const unlabelled = (ruler: Ruler): Ruler => ({
  ...ruler,
  major: ruler.major.map(({ at }) => ({ at, label: '' })),
  lines: [],
  depth: 0,
});

export function drawRuler(ruler: Ruler, box: Box, page: Page): Ink {
  const { side, major, minor, lines, numbersDepth, depth } = ruler;
  const { em } = page;
  const outside = (at: number, by: number): Point => {
    const [x, y] = pointIn(box, side === 'bottom' ? [at, 0] : [side === 'left' ? 0 : 1, at]);
    return side === 'bottom' ? [x, y + by] : [side === 'left' ? x - by : x + by, y];
  };
  const tick = (at: number, length: number): string =>
    linePath(outside(at, 0), outside(at, -length * em));
  const path = [...major.map(({ at }) => tick(at, TICK)), ...minor.map((at) => tick(at, TICK / 2))];
  const [numberOut, align, labelOut] = {
    bottom: [(GAP + 0.55) * em, 0.5, numbersDepth],
    left: [GAP * em, 1, depth],
    right: [GAP * em, 0, numbersDepth + GAP * em],
  }[side];
  return {
    shapes: [frameLine(path.join(''), page)],
    texts: [
      ...major.flatMap(({ at, label }) => setLabel(label, outside(at, numberOut), align, page)),
      ...setLines(lines, outside(0.5, labelOut), 0.5, page, side === 'bottom' ? 0 : Math.PI / 2),
    ],
  };
}

export function gridLines(x: Ruler, y: Ruler, box: Box, page: Page): Shape {
  const path = [
    ...x.major.map(({ at }) => linePath(pointIn(box, [at, 0]), pointIn(box, [at, 1]))),
    ...y.major.map(({ at }) => linePath(pointIn(box, [0, at]), pointIn(box, [1, at]))),
  ];
  return { ...frameLine(path.join(''), page), stroke: THEMES[page.theme].grid };
}
