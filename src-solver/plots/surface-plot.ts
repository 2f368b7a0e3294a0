import { greatest, least } from '../base/extremes';
import type { Case } from '../case/case';
import { defineSystem } from '../systems';
import type { Curve, Numbers, Panel, Plot } from './plot';

/** The ground below the lowest point of the bed, as a share of the whole height. */
const GROUND = 0.06;
/** Water shallower than this share of the deepest is far thinner than its line. */
const FILM = 1e-5;
/** The bed is shaded through about this many points. Its line has them all. */
const SHADED_POINTS = 2000;

/** The keys of the depths that lie on a bed, from the bottom up. Most systems have none. */
export const layersOf = ({ system }: Case): readonly string[] => defineSystem(system).layers ?? [];

/** A surface comes down to the dry bed before a front, but does not climb a shore. */
function whereWet(level: Float64Array, depth: Numbers): Float64Array {
  const film = FILM * greatest(depth);
  const isWet = (i: number): boolean => depth[i] > film;
  return level.map((height, i) =>
    [i - 1, i, i + 1].some((near) => isWet(near) && level[near] >= height) ? height : NaN,
  );
}

/** The top of each layer, for every scheme, reference and overlay that has all the depths. */
function levelCurves([lowest, ...above]: readonly Panel[], bed: (x: number) => number): Curve[] {
  return lowest.curves.flatMap((first) => {
    const isSame = ({ key, style }: Curve): boolean => key === first.key && style === first.style;
    const depths = [first, ...above.flatMap(({ curves }) => curves.find(isSame) ?? [])];
    if (depths.length <= above.length) return [];
    const { name, style, pen, draw, x } = first;
    let level = Float64Array.from(x, bed);
    return depths.map(({ y }, layer) => {
      level = level.map((below, i) => below + y[i]);
      const part = layer === above.length ? 'surface' : 'interface';
      return { name, style, pen, draw, x, key: `${first.key}_${part}`, y: whereWet(level, y) };
    });
  });
}

/** The water seen from the side, from a plot with a panel for each of `layersOf` the case. */
export function surfacePlot(problem: Case, depths: Plot): Plot {
  const { terrain = () => 0 } = defineSystem(problem.system);
  const levels = levelCurves(depths.panels, terrain);
  const { x } = levels.reduce((most, curve) => (curve.x.length > most.x.length ? curve : most));
  const y = Float64Array.from(x, terrain);
  const bed: Curve = {
    name: 'Bed',
    key: 'bed',
    x,
    y,
    style: 'guide',
    pen: { dash: [] },
    named: 'nowhere',
  };

  const [bottom, top] = [
    least(y),
    greatest(
      [...levels, bed].map((curve) => greatest(Float64Array.from(curve.y).filter(Number.isFinite))),
    ),
  ];
  const floor = bottom - GROUND * (top - bottom);
  const stride = Math.ceil(x.length / SHADED_POINTS);
  const sparse = (values: Numbers): number[] =>
    [...values].filter((_, i) => i % stride === 0 || i === x.length - 1);
  const panel: Panel = {
    title: depths.panels[0].title,
    x: depths.panels[0].x,
    y: { label: 'Height', key: '', min: floor },
    curves: [...levels, bed],
    regions: [
      {
        name: 'Bed',
        x: [...sparse(x), x[x.length - 1], x[0]],
        y: [...sparse(y), floor, floor],
        style: 'guide',
      },
    ],
  };
  return { ...depths, panels: [panel] };
}
