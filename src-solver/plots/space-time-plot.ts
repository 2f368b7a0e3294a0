import { quantityLabel } from '../base/label';
import type { Quantity } from '../base/quantity';
import type { Case } from '../case/case';
import type { Frame } from '../run/frame';
import type { Plot } from './plot';
import { schemeLooks } from './scheme-look';
import { positionAxis, timeAxis } from './solution-plot';

/** One variable of one scheme as a heat map, with a row for each time that the frames hold. */
export function spaceTimePlot(
  problem: Case,
  frames: readonly Frame[],
  scheme: number,
  variable: Quantity,
  now?: number,
): Plot {
  // A run with long steps, or one that broke down, is at the same time in several frames.
  const rows = frames
    .map(({ runs }) => runs[scheme])
    .filter(({ time }, i, all) => i === 0 || time > all[i - 1].time);
  const { x } = rows[0].profile;
  const values = new Float64Array(rows.length * x.length);
  rows.forEach(({ profile }, row) => values.set(profile.values[variable.key], row * x.length));
  const color = { label: quantityLabel(variable), key: variable.key };
  const panel = {
    title: schemeLooks(problem.schemes)[scheme].name,
    x: positionAxis(problem),
    y: timeAxis(problem),
    curves: [],
    rules: now === undefined ? [] : [{ axis: 'y', value: now } as const],
    heatMap: rows.length > 1 ? { x, y: rows.map(({ time }) => time), values, color } : undefined,
  };
  return { name: `${problem.name} x-t`, panels: [panel], case: problem };
}
