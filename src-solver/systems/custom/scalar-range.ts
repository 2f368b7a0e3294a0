import type { Problem } from '../../base/errors';
import { formatBriefly } from '../../base/wording';
import type { Vector } from '../physics';
import { average } from '../vectors';
import type { LawFunctions } from './functions';
import { describeState } from './hyperbolicity';
import type { CustomSpec } from './spec';
import { speedsBetween } from './speeds-between';

/* A scalar solution takes any value within its data, so the flux is tested over that whole range. */

const INTERVALS = 256;
const BISECTIONS = 40;
/** A range below this share of its values is too narrow for differences of the flux. */
const NARROW = 1e-6;
const ROUND_OFF = 16 * Number.EPSILON;
/** How far a wave may outrun the speeds that the kernel finds: what the usual CFL number leaves. */
const SEARCH_MARGIN = 1.1;

type Flux = (u: number) => number;

function rise(flux: Flux, a: number, b: number): number {
  const [from, to] = [flux(a), flux(b)];
  return Math.abs(to - from) - ROUND_OFF * Math.abs(from);
}

/** Follows the steepest interval inwards. Only at a jump or a pole does its rise stay. */
function discontinuity(flux: Flux, nodes: Vector): number | undefined {
  const rises = nodes.slice(1).map((u, k) => rise(flux, nodes[k], u));
  const greatest = Math.max(...rises);
  let [a, b] = nodes.slice(rises.indexOf(greatest));
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = average(a, b);
    if (rise(flux, a, middle) > rise(flux, middle, b)) b = middle;
    else a = middle;
  }
  return greatest > 0 && rise(flux, a, b) > 0.1 * greatest ? b : undefined;
}

export function rangeProblem(
  spec: CustomSpec,
  law: LawFunctions,
  values: Vector,
): Problem | undefined {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (!law.peaksBetween || most - least <= NARROW * Math.max(-least, most)) return undefined;
  const flux: Flux = (u) => law.flux([u])[0];
  const where = (u: number): string => describeState(spec, law.primitive([u]));
  const ofFlux = (fault: string, u: number): Problem => ({
    field: 'system.flux.0',
    message: `This is not ${fault} ${where(u)}, which lies within the initial data.`,
  });
  const inner = Array.from(
    { length: INTERVALS - 1 },
    (_, k) => least + ((most - least) * (k + 1)) / INTERVALS,
  );
  const hole = inner.find((u) => !Number.isFinite(flux(u)));
  if (hole !== undefined) return ofFlux('a finite number', hole);
  const gap = law.givenSpeeds ? undefined : discontinuity(flux, [least, ...inner, most]);
  if (gap !== undefined) return ofFlux('continuous', gap);

  const found = [speedsBetween(law, [least], [most]), law.speeds([least]), law.speeds([most])];
  const limit = SEARCH_MARGIN * Math.max(...found.flat().map(Math.abs));
  const speedTo = (u: number): number =>
    Math.max(...[least, most].map((end) => rise(flux, end, u) / Math.abs(u - end)));
  const missed = inner.find((u) => speedTo(u) > limit);
  if (missed === undefined) return undefined;
  return {
    field: 'system.speeds',
    message: `The flux changes too abruptly for its wave speeds to be found: a jump that ends ${where(missed)} has a speed of ${formatBriefly(speedTo(missed))}. Give speeds that bound its slope, such as a constant.`,
  };
}
