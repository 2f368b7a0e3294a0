import type { Scheme } from '../../src-solver/case/case';
import { finestCells } from '../../src-solver/case/grid';
import type { Frame } from '../../src-solver/run/frame';
import type { CaseResult } from '../../src-solver/run/result';
import type { SolveRequest } from '../../src-solver/service/messages';

/** What a run has delivered so far. */
export interface Solution {
  request: SolveRequest;
  /** The replay, then the present of a run that has not finished. Never empty. */
  frames: readonly Frame[];
  result?: CaseResult;
}

const keyOf = (scheme: Scheme): string => JSON.stringify(scheme);

/** Whether one scheme would give the same result in both. A fine reference follows the finest grid. */
function posesTheSame(a: SolveRequest, b: SolveRequest): boolean {
  const [first, second] = [a, b].map((request) =>
    JSON.stringify({ ...request.case, name: undefined, schemes: finestCells(request.case) }),
  );
  return a.reference === b.reference && first === second;
}

export function asksTheSame(a: SolveRequest, b: SolveRequest): boolean {
  return JSON.stringify(a.case.schemes) === JSON.stringify(b.case.schemes) && posesTheSame(a, b);
}

/** The same solution for a request that differs only in the case's name. */
export function renamed(solution: Solution, { case: problem }: SolveRequest): Solution {
  const { request, frames, result } = solution;
  return {
    request: { ...request, case: problem },
    frames,
    result: result && { ...result, case: problem },
  };
}

/** The schemes of a request that `earlier` has no finished run of, or all if those need them. */
export function unsolvedSchemes(request: SolveRequest, earlier?: Solution): Scheme[] {
  if (!earlier?.result || !posesTheSame(request, earlier.request)) return request.case.schemes;
  const solved = new Set(earlier.request.case.schemes.map(keyOf));
  const schemes = request.case.schemes.filter((scheme) => !solved.has(keyOf(scheme)));
  const part = { ...request, case: { ...request.case, schemes } };
  return schemes.length === 0 || posesTheSame(request, part) ? schemes : request.case.schemes;
}

/** The end of `request`, put together from finished solutions that hold all its schemes. */
export function assemble(request: SolveRequest, parts: readonly Solution[]): Solution {
  const finished = parts.flatMap(({ result, frames }) =>
    result ? [{ result, last: frames[frames.length - 1] }] : [],
  );
  const known = finished.flatMap(({ result, last }) =>
    result.case.schemes.map((scheme, index) => ({
      key: keyOf(scheme),
      run: result.runs[index],
      frame: last.runs[index],
    })),
  );
  const picked = request.case.schemes.flatMap(
    (scheme) => known.find(({ key }) => key === keyOf(scheme)) ?? [],
  );
  // A part whose runs all broke down ends early.
  const { result, last } = finished.reduce((a, b) => (b.last.time > a.last.time ? b : a));
  return {
    request,
    frames: [{ ...last, runs: picked.map(({ frame }) => frame) }],
    result: { case: request.case, reference: result.reference, runs: picked.map(({ run }) => run) },
  };
}

/** Each frame arrives with a copy of its run's positions. One copy is enough to keep. */
export function withPositionsOf(first: Frame | undefined, frame: Frame): Frame {
  if (!first) return frame;
  const runs = frame.runs.map((run, i) => ({
    ...run,
    profile: { ...run.profile, x: first.runs[i].profile.x },
    entropyProduction: { ...run.entropyProduction, x: first.runs[i].entropyProduction.x },
  }));
  return { ...frame, runs };
}
