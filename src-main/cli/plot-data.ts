/* What `wavefan figure` builds its plot from. */
import type { Case } from '../../src-solver/case/case';
import type { PlotSpec } from '../../src-solver/case/figure/plot-spec';
import type { Tables } from '../../src-solver/case/figure/stored';
import { gridExtent } from '../../src-solver/case/grid';
import { buildPlot, type PlotData } from '../../src-solver/plots/build-plot';
import type { Plot } from '../../src-solver/plots/plot';
import { joinFrames, runFrameOf, type RunFrame } from '../../src-solver/run/frame';
import { REPLAY } from '../../src-solver/service/messages';
import { thinRunFrame } from '../../src-solver/service/solve/downsample';
import { defineSystem } from '../../src-solver/systems';
import { solve, type SolveOptions } from './solve';
import { complain } from './terminal';

interface Needs {
  /** The rising times of the frames. */
  times: readonly number[];
  /** Whether they are so many that they are thinned, as the app's replay is. */
  isReplay: boolean;
  history: boolean;
}

export async function solveForPlot(
  problem: Case,
  { overlays, reference }: Tables,
  { times, isReplay, history }: Needs,
  options: SolveOptions,
): Promise<PlotData> {
  const frames = problem.schemes.map((): RunFrame[] => []);
  const result = await solve(problem, {
    ...options,
    reference: reference ?? options.reference,
    history,
    stops: {
      times,
      visit(simulation, scheme, expected) {
        const frame = runFrameOf(simulation, problem, scheme, expected);
        const kept = isReplay ? thinRunFrame(frame, REPLAY.points) : frame;
        frames[problem.schemes.indexOf(scheme)].push(kept);
      },
    },
  });
  const { kind, ranks, note } = result.reference;
  if (kind !== 'exact' || !ranks) complain('note', note);
  for (const { id, repairedFaces } of result.runs.map((run) => run.summary)) {
    if (repairedFaces > 0)
      complain('note', `${id}: faces repaired by the safeguard: ${repairedFaces}.`);
  }
  return {
    case: problem,
    result,
    frames: joinFrames(problem, result.reference, times, frames),
    overlays,
    referenceName: typeof reference === 'object' ? reference.name : undefined,
  };
}

/**
 * The panels and curves that the plot will have, with ones for its results, so that its options can
 * be checked before a long run. Nothing, where the results decide the panels.
 */
export function sketchOf(spec: PlotSpec, problem: Case, { overlays }: Tables): Plot | undefined {
  if (['entropy', 'waves', 'convergence'].includes(spec.mode)) return undefined;
  const [x, ones] = [Float64Array.from(gridExtent(problem.grid)), Float64Array.of(1, 1)];
  const values = Object.fromEntries(
    defineSystem(problem.system).variables.map(({ key }) => [key, ones]),
  );
  const state = {
    steps: 0,
    repairedFaces: 0,
    profile: { x, values },
    entropyProduction: { x, production: ones },
    faces: { omega: ones, repairs: ones },
  };
  const frames = (spec.times?.toSorted((a, b) => a - b) ?? [problem.time.end]).map((time) => ({
    time,
    keep: true,
    runs: problem.schemes.map(({ id }) => ({ ...state, id, time })),
    reference: state.profile,
  }));
  // A difference needs a reference, and has the panels and curves of the profiles.
  const mode = spec.mode === 'difference' ? 'profiles' : spec.mode;
  const plot = buildPlot({ ...spec, mode }, { case: problem, frames, overlays });
  return typeof plot === 'string' ? undefined : plot;
}
