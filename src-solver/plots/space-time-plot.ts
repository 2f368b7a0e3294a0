import type { Case } from '../case/case';
import type { Frame } from '../run/frame';
import type { Plot } from './plot';
import type { PlotQuantity } from './quantities';
import { schemeLooks } from './scheme-look';
import { seriesOf } from './snapshot';
import { positionAxis, timeAxis } from './solution-plot';

/** One quantity of one scheme as a heat map, with a row for each time that the frames hold. */
export function spaceTimePlot(
  problem: Case,
  frames: readonly Frame[],
  scheme: number,
  quantity: PlotQuantity,
  now?: number,
): Plot {
  // A run with long steps, or one that broke down, is at the same time in several frames.
  const rows = frames
    .map(({ runs }) => runs[scheme])
    .filter(({ time }, i, all) => i === 0 || time > all[i - 1].time)
    .flatMap((run) => {
      const series = seriesOf(quantity, run, problem.schemes[scheme]);
      return series ? [{ ...series, time: run.time }] : [];
    });
  const x = rows[0]?.x ?? [];
  const values = new Float64Array(rows.length * x.length);
  rows.forEach(({ y }, row) => values.set(y, row * x.length));
  const color = { label: quantity.label, key: quantity.key };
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
