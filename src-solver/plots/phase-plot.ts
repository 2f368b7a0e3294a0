/* One quantity against another, along x. */
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { waveEdges, type RiemannSolution } from '../systems/riemann/solution';
import type { Curve, Mark, Plot } from './plot';
import type { PlotQuantity } from './quantities';
import type { Snapshot } from './snapshot';
import { sourcesOf, type CurveLook, type SourceChoice } from './sources';

const ARC_POINTS = 64;
/** Within this of half a turn, the field may have turned either way. */
const HALF_TURN_DOUBT = 1e-6;
/** More cells than this would hide their own line under their markers. */
const MOST_MARKED_CELLS = 1000;

type State = Record<string, number>;

/**
 * The states through which an Alfvén wave turns the field, between those of a rotational
 * discontinuity. The velocity changes in proportion to the field, and all else stays.
 */
function rotationArc(left: State, right: State): State[] {
  const turn = Math.atan2(
    left.B2 * right.B3 - left.B3 * right.B2,
    left.B2 * right.B2 + left.B3 * right.B3,
  );
  const [dB2, dB3] = [right.B2 - left.B2, right.B3 - left.B3];
  const ratio = ((right.v - left.v) * dB2 + (right.w - left.w) * dB3) / (dB2 ** 2 + dB3 ** 2);
  if (!Number.isFinite(ratio) || Math.PI - Math.abs(turn) < HALF_TURN_DOUBT) return [];
  return Array.from({ length: ARC_POINTS - 1 }, (_, k) => {
    const angle = (turn * (k + 1)) / ARC_POINTS;
    const B2 = left.B2 * Math.cos(angle) - left.B3 * Math.sin(angle);
    const B3 = left.B2 * Math.sin(angle) + left.B3 * Math.cos(angle);
    const [v, w] = [left.v + ratio * (B2 - left.B2), left.w + ratio * (B3 - left.B3)];
    return { ...left, v, w, B2, B3 };
  });
}

function statesOf({ x, values }: Profile): State[] {
  const columns = Object.entries({ ...values, x });
  return Array.from(x, (_, i) => Object.fromEntries(columns.map(([key, all]) => [key, all[i]])));
}

function profileOf(states: readonly State[], keys: readonly string[]): Profile {
  const column = (key: string): Float64Array => Float64Array.from(states, (state) => state[key]);
  return { x: column('x'), values: Object.fromEntries(keys.map((key) => [key, column(key)])) };
}

/** The exact solution's path, with an arc for each rotation, and its constant states. */
function exactPath(reference: Profile, rotations: readonly number[]): [Profile, Profile] {
  const keys = Object.keys(reference.values);
  const states = statesOf(reference);
  const path = states.flatMap((state, i) => {
    const next = states.at(i + 1);
    const turns = next && rotations.some((x) => state.x < x && x < next.x);
    return turns ? [state, ...rotationArc(state, next)] : [state];
  });
  const constant = states.filter(
    (state, i) => i > 0 && keys.every((key) => state[key] === states[i - 1][key]),
  );
  return [profileOf(path, keys), profileOf(constant, keys)];
}

export function phasePlot(
  problem: Case,
  snapshot: Snapshot,
  [across, up]: readonly PlotQuantity[],
  view: SourceChoice & { riemann?: RiemannSolution },
): Plot {
  const [{ referenceLook, others }] = sourcesOf(problem, [snapshot], view);
  const { reference, time } = snapshot;
  const curves = (look: CurveLook, profile?: Profile, at = time): Curve[] => {
    const [x, y] = [across, up].map(({ of }) => profile && of(profile, at));
    return x && y ? [{ ...look, x, y }] : [];
  };

  const { initial } = problem;
  const x0 = 'x0' in initial ? initial.x0 : NaN;
  const rotations = (view.riemann?.waves ?? [])
    .filter(({ kind }) => kind === 'rotation')
    .map((wave) => waveEdges(wave, x0, time)[0]);
  const [path, constant] =
    reference && view.riemann ? exactPath(reference, rotations) : [reference];
  const marks = curves(referenceLook, constant).flatMap(({ x, y }) =>
    Array.from(x, (at, i): Mark => ({ x: at, y: y[i], style: 'reference', shape: 'ring' })),
  );

  const panel = {
    x: { label: across.label, key: across.key },
    y: { label: up.label, key: up.key },
    curves: [
      ...curves(referenceLook, path),
      ...others.flatMap(({ look, run }) => {
        const draw = run.profile.x.length > MOST_MARKED_CELLS ? 'line' : 'line and points';
        return curves({ draw, ...look }, run.profile, run.time);
      }),
    ],
    marks: marks.filter(({ x, y }) => Number.isFinite(x + y)),
  };
  return { name: `${problem.name} phase plane`, panels: [panel], case: problem };
}
