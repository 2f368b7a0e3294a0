/*
 * The key `figure`. A wrong value here is refused when the file is read, as a wrong type is: no form
 * shows these values beside the case for mending.
 */
import * as z from 'zod/mini';
import { FLUX_NAMES } from '../../schemes/fluxes';
import { isRecord } from '../document';
import {
  choice,
  described,
  dictionary,
  flag,
  limited,
  list,
  object,
  type Schema,
} from '../schema/values';
import { plotSpec } from './plot-spec-schema';
import {
  COLOR,
  CORNERS,
  FONTS,
  LEGEND_PLACES,
  LINES,
  MARKED_POINTS,
  MARKERS,
  RANGES,
} from './settings';

const MOST_PANELS = 64;

const number = z.number('Must be a number.');
const text = z.string('Must be text in "…".');

function within([least, most]: readonly [number, number], kind = number): Schema<number> {
  const message = `Must be from ${least} to ${most}.`;
  return kind.check(z.gte(least, message), z.lte(most, message));
}

const whole = z.int('Must be a whole number.');
const optionals = <Shape extends Record<string, Schema>>(shape: Shape): Schema =>
  z.partial(object(shape));

export const styleShape = {
  width: described('In millimetres.', within(RANGES.length)),
  height: described('In millimetres. By default, what suits the panels.', within(RANGES.length)),
  dpi: within(RANGES.dpi),
  font: choice(FONTS),
  fontSize: described('In points.', within(RANGES.fontSize)),
  lineWidth: described('In points.', within(RANGES.lineWidth)),
  legend: choice(LEGEND_PLACES),
  markers: flag,
  cellMarkers: flag,
  greyscale: flag,
  gridLines: flag,
  minorTicks: flag,
  letters: flag,
};

const curve = (): Schema =>
  optionals({
    name: text,
    hidden: flag,
    color: text.check(z.regex(COLOR, 'Write a colour like "#d55e00".')),
    line: choice(LINES),
    width: within(RANGES.lineWidth),
    markers: choice(MARKED_POINTS),
    marker: choice(MARKERS),
    markerSize: within(RANGES.markerSize),
    filled: flag,
    onTop: flag,
  });

const inset = (): Schema =>
  object({
    panel: described('From 0.', within([0, MOST_PANELS - 1], whole)),
    from: number,
    to: number,
    corner: z.optional(choice(CORNERS)),
    lines: z.optional(flag),
  });

const courantNumber = within([-1000, 1000]);
const face = (): Schema =>
  object({
    omega: within([0, 1]),
    left: courantNumber,
    right: courantNumber,
    x: z.optional(number),
    waves: z.optional(list(number)),
  });

function settingsShape(): Record<string, Schema> {
  const dissipationSpec = object({
    mode: z.literal('dissipation'),
    settings: limited(MOST_PANELS, 'Too many panels.', list(face())).check(
      z.minLength(1, 'At least one panel is needed.'),
    ),
    fluxes: list(choice(FLUX_NAMES)),
    custom: z.optional(text),
    panelPerFlux: z.optional(flag),
    shadeStable: flag,
    shadeMonotone: flag,
  });

  return {
    plot: described(
      'Which plot it shows.',
      z.discriminatedUnion(
        'mode',
        [plotSpec, dissipationSpec, object({ mode: z.literal('study') })],
        {
          error: ({ input }) => (isRecord(input) ? 'Unknown kind of plot.' : 'Must be an object.'),
        },
      ),
    ),
    ...styleShape,
    columns: within(RANGES.columns, whole),
    inset: inset(),
    axes: dictionary(optionals({ label: text, min: number, max: number, log: flag })),
    titles: dictionary(text),
    curves: dictionary(curve()),
  };
}

const table = (): Schema =>
  object({
    name: text,
    style: z.optional(within([0, 10_000], whole)),
    x: list(number),
    values: dictionary(list(number)),
  }).check(({ value: { x, values }, issues }) => {
    const refuse = (message: string, ...path: string[]): unknown =>
      issues.push({ code: 'invalid_format', format: 'table', input: '', message, path });
    if (x.length === 0 || x.some((position, row) => position < x[row - 1])) {
      refuse('Give at least one position, and let them rise.', 'x');
    }
    for (const [key, { length }] of Object.entries(values)) {
      if (length !== x.length) refuse(`Has ${length} values for ${x.length} of x.`, 'values', key);
    }
  });

/** Built when it is first needed, as most cases have no figure. */
export function figureSchema(): Schema {
  const settings = settingsShape();
  return described(
    'The settings of its figure. They change no result.',
    optionals({
      ...settings,
      others: described('The figures of other kinds of plot.', list(optionals(settings))),
      overlays: list(table()),
      reference: z.union(
        [z.literal('fine'), table()],
        'Must be "fine" or a table, as an overlay is.',
      ),
    }),
  );
}
