import type { Vector } from '../../physics';
import { linearFan, type Fan } from '../../riemann/solver';

/** A point of a fan, with the error that each variable may have there. */
export interface FanPoint {
  speed: number;
  state: Vector;
  tolerances: Vector;
}

const DEGREE = 10;
const MOST_HALVINGS = 60;
/** Speeds are known to this share of the greatest, which bounds what halving can gain. */
const SPEED_NOISE = 1e-14;
/** But a density that falls towards vacuum must keep some digits, and with them its sign. */
const MOST_BLUR = 1e10;

/** Newton's polynomial through the points, if its last terms are within the tolerances. */
function polynomial(points: readonly FanPoint[], noise: number): Fan | undefined {
  const start = points[0].speed;
  const width = points[DEGREE].speed - start;
  const nodes = points.map(({ speed }) => (speed - start) / width);
  const tables = points[0].state.map((_, k) => {
    const table = points.map(({ state }) => state[k]);
    for (let order = 1; order <= DEGREE; order++)
      for (let i = DEGREE; i >= order; i--)
        table[i] = (table[i] - table[i - 1]) / (nodes[i] - nodes[i - order]);
    return table;
  });
  // The size of the last term between the nodes.
  const weight = Math.max(
    ...nodes.slice(1).map((node, i) => {
      const between = (node + nodes[i]) / 2;
      return Math.abs(nodes.reduce((product, other) => product * (between - other), 1));
    }),
  );
  const fits = tables.every((table, k) => {
    const blur = (Math.abs(points[DEGREE].state[k] - table[0]) * noise) / width;
    const tolerance = Math.min(points[0].tolerances[k], points[DEGREE].tolerances[k]);
    return Math.abs(table[DEGREE]) * weight <= tolerance + Math.min(blur, MOST_BLUR * tolerance);
  });
  if (!fits) return undefined;
  return (speed) => {
    const x = (speed - start) / width;
    return tables.map((table) => {
      let value = table[DEGREE];
      for (let i = DEGREE - 1; i >= 0; i--) value = table[i] + (x - nodes[i]) * value;
      return value;
    });
  };
}

/**
 * Turns a curve whose speed rises from its parameter `from` to `to` into a function of the speed.
 * It is halved until polynomials fit, but only where and when it is asked for.
 */
export function interpolateFan(curve: (at: number) => FanPoint, from: number, to: number): Fan {
  const noise = SPEED_NOISE * Math.max(Math.abs(curve(from).speed), Math.abs(curve(to).speed));

  function fit(low: number, high: number, halvings: number): Fan {
    const [first, last] = [curve(low), curve(high)];
    if (!(last.speed > first.speed)) return () => first.state;
    if (last.speed - first.speed <= 1000 * noise || halvings === MOST_HALVINGS) {
      const line = linearFan({ from: first.speed, to: last.speed }, first.state, last.state);
      return (speed) => line(Math.min(Math.max(speed, first.speed), last.speed));
    }
    const points = Array.from({ length: DEGREE + 1 }, (_, i) =>
      curve(low + (high - low) * Math.sin((Math.PI * i) / (2 * DEGREE)) ** 2),
    );
    const whole = polynomial(points, noise);
    if (whole) return whole;
    const middle = (low + high) / 2;
    const parting = curve(middle).speed;
    let lower: Fan | undefined;
    let upper: Fan | undefined;
    return (speed) =>
      speed <= parting
        ? (lower ??= fit(low, middle, halvings + 1))(speed)
        : (upper ??= fit(middle, high, halvings + 1))(speed);
  }
  return fit(from, to, 0);
}
