import type { Case } from '../case/case';
import { gridExtent } from '../case/grid';
import type { Vector } from '../systems/physics';
import { waveEdges, type RiemannSolution, type Wave } from '../systems/riemann/solution';
import type { Style } from './palette';
import type { Curve, Mark, Plot, Region } from './plot';
import { positionAxis, timeAxis } from './solution-plot';

const STYLES: Record<Wave['kind'], Style> = {
  shock: 0,
  rarefaction: 1,
  rotation: 2,
  contact: 3,
  linear: 0,
  vacuum: 'guide',
};
/** A change below this share of a variable's size is round-off. */
const ROUND_OFF = 1e-10;
/** A state is numbered in the plot if it is this wide there, as a share of the domain. */
const NUMBERED_WIDTH = 0.025;
/** The numbers stand in a strip above the end time, clear of the waves' names. */
const STRIP = 0.14;

/** Such as "Fast shock", "Alfvén rotation" or "Contact". The side goes without saying. */
export function waveTitle({ name, kind }: Wave): string {
  const family = name
    .replace(/-\d+$/, '')
    .replace(/^(left|right)-?/, '')
    .replace('alfven', 'Alfvén')
    .replace(/^(wave|acoustic|gravity)$/, '')
    .replaceAll('-', ' ');
  const title = kind === 'contact' && family ? family : `${family} ${kind === family ? '' : kind}`;
  return title
    .replace(/linear$/, 'wave')
    .trim()
    .replace(/^./, (first) => first.toUpperCase());
}

/** The states with their round-off removed, which would read as digits in a table. */
export function tidyStates({ states }: RiemannSolution): Vector[] {
  const sizes = states[0].map((_, k) => Math.max(...states.map((state) => Math.abs(state[k]))));
  const isData = (index: number): boolean => index === 0 || index === states.length - 1;
  return states.map((state, index) =>
    isData(index)
      ? state
      : state.map((value, k) => (Math.abs(value) < Number.EPSILON * 64 * sizes[k] ? 0 : value)),
  );
}

/** Whether anything changes across wave `index`. */
export function hasStrength({ states, waves }: RiemannSolution, index: number): boolean {
  const [left, right] = [states[index], states[index + 1]];
  const size = (k: number): number => Math.max(...states.map((state) => Math.abs(state[k])));
  const differs = (value: number, k: number): boolean =>
    Math.abs(value - right[k]) > ROUND_OFF * size(k);
  return waves[index].kind === 'vacuum' || left.some(differs);
}

/** The exact solution as a fan in x and t, with a line at `time`. States are numbered from 1, left to right. */
export function wavePlot(problem: Case, x0: number, solution: RiemannSolution, time: number): Plot {
  const { end } = problem.time;
  const [xmin, xmax] = gridExtent(problem.grid);
  const waves = solution.waves.filter((_, index) => hasStrength(solution, index));

  const curves = waves.flatMap((wave): Curve[] => {
    const { name, from, to, origin = x0 } = wave;
    const ray = (speed: number, key: string, named: Curve['named']): Curve => ({
      name: waveTitle(wave),
      key,
      named,
      style: STYLES[wave.kind],
      x: [origin, origin + speed * end],
      y: [0, end],
    });
    if (from === to) return [ray(from, name, 'along')];
    // The name goes on the edge that is further from the middle of the fan, if that has room.
    const [outer, inner] = from + to < 0 ? [from, to] : [to, from];
    const edges = [
      { speed: outer, key: `${name}-head` },
      { speed: inner, key: `${name}-tail` },
    ];
    // In a compound wave, an edge of the fan would hide the jump that it touches.
    const isJump = (speed: number): boolean =>
      waves.some((other) => other.from === speed && other.to === speed);
    const free = edges.filter(({ speed }) => !isJump(speed));
    return (free.length > 0 ? free : edges.slice(0, 1)).map(({ speed, key }, rank) =>
      ray(speed, key, rank === 0 ? 'along' : 'with the last'),
    );
  });
  const regions = waves
    .filter(({ from, to }) => from < to)
    .map((wave): Region => ({
      style: STYLES[wave.kind],
      hatched: wave.kind === 'vacuum',
      x: [wave.origin ?? x0, ...waveEdges(wave, x0, end)],
      y: [0, end, end],
    }));
  const spans = solution.waves.map((wave) => waveEdges(wave, x0, end));
  const marks = solution.states.flatMap((_, index): Mark[] => {
    const y = (1 + STRIP / 2) * end;
    const left = Math.max(spans[index - 1]?.[1] ?? xmin, xmin);
    const right = Math.min(spans[index]?.[0] ?? xmax, xmax);
    if (right - left < NUMBERED_WIDTH * (xmax - xmin)) return [];
    return [{ x: (left + right) / 2, y, style: 'reference', shape: 'none', label: `${index + 1}` }];
  });

  const y = { ...timeAxis(problem), max: (1 + STRIP) * end };
  const rules = [{ axis: 'y', value: time } as const];
  const panel = { x: positionAxis(problem), y, curves, regions, marks, rules };
  return { name: `${problem.name} waves`, panels: [panel], case: problem };
}
