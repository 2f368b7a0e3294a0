import { typesetNumber } from '../base/format';
import { italic } from '../base/label';
import type { Case } from '../case/case';
import type { Frame } from '../run/frame';
import type { History } from '../run/result';
import type { Panel, Plot } from './plot';
import { schemeLooks } from './scheme-look';
import { positionAxis, timeAxis } from './solution-plot';

/** The total entropy over a finished run, and what each face produces at the time of `frame`. */
export function entropyPlot(problem: Case, frame: Frame, histories?: readonly History[]): Plot {
  const looks = schemeLooks(problem.schemes).map((look, i) => ({
    ...look,
    key: problem.schemes[i].id,
  }));
  const zero = { axis: 'y', value: 0 } as const;

  const total: Panel | undefined = histories && {
    title: 'Total, corrected for the boundaries',
    x: timeAxis(problem),
    y: { label: ['Entropy change Δ', italic('S')], key: 'entropy_change' },
    curves: histories.map(({ time, entropy }, i) => ({
      ...looks[i],
      x: time,
      y: entropy.map((value) => value - entropy[0]),
    })),
    rules: frame.time < problem.time.end ? [zero, { axis: 'x', value: frame.time }] : [zero],
  };
  const production: Panel = {
    title: ['At each face, ', italic('t'), ` = ${typesetNumber(frame.time, 4)}`],
    x: positionAxis(problem),
    y: { label: 'Entropy production', key: 'entropy_production' },
    curves: frame.runs.map(({ entropyProduction: { x, production: y } }, i) => ({
      ...looks[i],
      x,
      y,
    })),
    rules: [zero],
  };
  return {
    name: `${problem.name} entropy`,
    panels: total ? [total, production] : [production],
    case: problem,
  };
}
