/* Labels inside a panel: beside marks, and along curves and rules. */
import type { Label } from '../../base/label';
import { THEMES } from '../../plots/palette';
import { COST, type Crowding } from './crowding';
import type { Page } from './page';
import { boxPath, pointIn, type Ink, type Point } from './shapes';
import { labelWidth, setLabel } from './text';

const NOTE_SIZE = 0.88;
/** Where a label may stand beside a point, best first, as signs of x and y. */
const BESIDE = [
  [1, -1],
  [-1, -1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [0, 1],
  [1, 0],
  [-1, 0],
];
/** A name along a line may shrink to these shares of its size, to fit between lines. */
const SHRINKING = [1, 0.86];
const PLACES_ALONG = 24;
const PLACES_NEAR_END = 6;
/** The longest label that is not turned along its line, in ems. */
const LONGEST_LEVEL = 1.6;

interface Station {
  point: Point;
  angle: number;
}

const noteFont = (page: Page): Page => ({ ...page, em: NOTE_SIZE * page.em });

/** Centred on the point. */
export function noteAt(label: Label, [x, y]: Point, crowding: Crowding, page: Page): Ink {
  const font = noteFont(page);
  const half = labelWidth(label, font) / 2;
  crowding.occupy(crowding.strip([x - half, y], [x + half, y], 0.8 * font.em), COST.label);
  return { shapes: [], texts: setLabel(label, [x, y], 0.5, font) };
}

export function noteBeside(label: Label, [x, y]: Point, crowding: Crowding, page: Page): Ink {
  const font = noteFont(page);
  const [width, height] = [labelWidth(label, font) + 0.4 * font.em, 1.2 * font.em];
  const clearance = 0.55 * page.em;
  const boxes = [0, height].flatMap((further) =>
    BESIDE.map(([right, down]) => ({
      left: x - width / 2 + right * (width / 2 + clearance),
      top: y - height / 2 + down * (height / 2 + clearance + further),
      width,
      height,
    })),
  );
  const box = crowding.claim(boxes, (choice) => crowding.area(choice));
  return {
    shapes: [{ path: boxPath(box), fill: THEMES[page.theme].paper, opacity: 0.75 }],
    texts: setLabel(label, pointIn(box, [0.5, 0.5]), 0.5, font),
  };
}

/** Places near the end of a line, from `skip` before it backwards, with its direction there. */
function stations(line: readonly Point[], skip: number): Station[] {
  const lengths = line.slice(1).map(([x, y], i) => Math.hypot(x - line[i][0], y - line[i][1]));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const spacing = total / PLACES_ALONG;
  const found: Station[] = [];
  let ahead = spacing / 2;
  lengths.forEach((length, i) => {
    const [dx, dy] = [line[i + 1][0] - line[i][0], line[i + 1][1] - line[i][1]];
    // Upright, and reading upwards on a vertical line.
    const angle = dx === 0 ? Math.PI / 2 : Math.atan(-dy / dx);
    for (; ahead < length; ahead += spacing) {
      const t = ahead / length;
      found.push({ point: [line[i][0] + t * dx, line[i][1] + t * dy], angle });
    }
    ahead -= length;
  });
  const skipped = Math.min(Math.floor(skip / spacing), PLACES_ALONG / 2);
  return found.reverse().slice(skipped, skipped + PLACES_NEAR_END);
}

/** A symbol reads better level than turned. */
function levelNote(label: Label, along: readonly Station[], crowding: Crowding, font: Page): Ink {
  const [width, height] = [labelWidth(label, font) + 0.6 * font.em, 1.6 * font.em];
  const boxes = along.flatMap(({ point: [x, y], angle }) =>
    [-1, 1].map((side) => ({
      left: x - width / 2 + side * Math.sin(angle) * (width / 2 + 0.1 * font.em),
      top: y - height / 2 + side * Math.cos(angle) * (height / 2 + 0.1 * font.em),
      width,
      height,
    })),
  );
  const box = crowding.claim(boxes, (choice) => crowding.area(choice));
  return { shapes: [], texts: setLabel(label, pointIn(box, [0.5, 0.5]), 0.5, font) };
}

/** Beside the line, where it covers nothing. Only one that must be written may cover something. */
function turnedNote(
  label: Label,
  along: readonly Station[],
  crowding: Crowding,
  font: Page,
  isForced: boolean,
): Ink | undefined {
  const choices = SHRINKING.flatMap((share) => {
    const small = { ...font, em: share * font.em };
    const half = labelWidth(label, small) / 2 + 0.2 * small.em;
    return along.flatMap(({ point: [x, y], angle }) =>
      [-0.85, 0.85].map((aside) => {
        const at = (ahead: number, off: number): Point => [
          x + (aside + off) * small.em * Math.sin(angle) + ahead * Math.cos(angle),
          y + (aside + off) * small.em * Math.cos(angle) - ahead * Math.sin(angle),
        ];
        const covered = (): Point[] =>
          [-0.4, -0.2, 0, 0.2, 0.4].flatMap((off) =>
            crowding.strip(at(-half, off), at(half, off), 0),
          );
        return { centre: at(0, 0), angle, small, covered };
      }),
    );
  });
  const free = choices.filter(({ covered }) => crowding.isFree(covered()));
  if (free.length === 0 && !isForced) return undefined;
  const { centre, angle, small } = crowding.claim(free.length > 0 ? free : choices, ({ covered }) =>
    covered(),
  );
  return { shapes: [], texts: setLabel(label, centre, 0.5, small, angle) };
}

/**
 * A label for one of these lines, near its end: those of a fan are too close at their start.
 * Nothing, if it has no room and need not be written here.
 */
export function noteAlong(
  label: Label,
  lines: readonly Point[][],
  crowding: Crowding,
  page: Page,
  isForced: boolean,
): Ink | undefined {
  const font = noteFont(page);
  const width = labelWidth(label, font);
  const isShort = width < LONGEST_LEVEL * font.em;
  const along = lines.flatMap((line) => stations(line, isShort ? 0 : width / 2 + 0.6 * font.em));
  if (along.length === 0) return { shapes: [], texts: [] };
  if (isShort) return levelNote(label, along, crowding, font);
  return turnedNote(label, along, crowding, font, isForced);
}
