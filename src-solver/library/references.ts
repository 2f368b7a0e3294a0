import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { isRecord } from '../case/document';
import { gridExtent } from '../case/grid';
import * as solver from '../run/reference';
import { noReference } from '../run/reference/none';
import type { Reference } from '../run/result';
import { differingField } from '../study/manifest';
import {
  checkChoice,
  checkNumber,
  checkNumbers,
  checkProfile,
  checkText,
  type ProfileInput,
  refuse,
} from './arguments';
import { type CaseInput, caseOf, TRIED_CELLS } from './cases';

/** The exact solution, a fine-grid run, nothing, or your own solution at the end time. */
export type ReferenceRequest = 'exact' | 'fine' | 'none' | { name?: string; profile: ProfileInput };

/** A reference that was found for the same problem, or a request for one. */
export type ReferenceInput = Reference | ReferenceRequest;

const KINDS = ['exact', 'fine', 'file', 'none'];

/** All that the true solution depends on. A reference carries it, also through a copy or a worker. */
function subjectOf(problem: Case): Record<string, unknown> {
  const { system, initial, source, exact, boundary, grid, time } = problem;
  const [xmin, xmax] = gridExtent(grid);
  return {
    system,
    initial,
    source,
    exact,
    boundary,
    grid: { xmin, xmax },
    time: { end: time.end },
  };
}

function meet(problem: Case, request: ReferenceRequest): Reference {
  if (isRecord(request)) {
    const name = checkText('reference.name', request.name ?? 'your data');
    const profile = checkProfile('reference.profile', request.profile);
    return solver.findReference(problem, { name, profile });
  }
  const kind = checkChoice('reference', request, ['exact', 'fine', 'none']);
  if (kind === 'none') return noReference('No errors were measured.');
  return solver.findReference(problem, kind === 'fine' ? kind : undefined);
}

/** One of another problem is refused, unless it is exact and only needs to be found again. */
function reuse(problem: Case, reference: Reference & { subject?: unknown }): Reference {
  checkChoice('reference.kind', reference.kind, KINDS);
  const { kind, riemann, profile, subject } = reference;
  if (kind === 'none') return reference;
  if (kind !== 'exact') checkProfile('reference.profile', profile);
  if (riemann && ![riemann.states, riemann.waves].every(Array.isArray)) {
    refuse('reference.riemann', 'Must be as findReference gave it.');
  }
  const field = subject === undefined ? undefined : differingField(subject, subjectOf(problem));
  const lacksFormulas = kind === 'exact' && !riemann && !problem.exact;
  if (field === undefined && !lacksFormulas) return reference;
  const holds = riemann
    ? !/^(system|initial\.(left|right)|source|exact)/.test(field ?? '')
    : !lacksFormulas;
  const found = kind === 'exact' && holds ? referenceFor(problem) : undefined;
  if (found?.kind === 'exact') return found;
  const remedy = 'Call findReference for this case.';
  return refuse(
    'reference',
    `It is that of another case, which differs in ${field ?? 'exact'}. ${remedy}`,
  );
}

export function referenceFor(problem: Case, input: ReferenceInput = 'exact'): Reference {
  if (isRecord(input) && 'kind' in input) return reuse(problem, input as unknown as Reference);
  const reference = { ...meet(problem, input as ReferenceRequest), subject: subjectOf(problem) };
  return reference;
}

/** What errors are measured against. Where there is nothing, the kind is `none` and the note says why. */
export function findReference(problem: CaseInput, request?: ReferenceRequest): Reference {
  return referenceFor(caseOf(problem), request);
}

/**
 * A reference at the positions `x`, in any order, and at the end time unless another is given.
 * Undefined where it is not known: a fine-grid run or your own data only are at the end time.
 */
export function sampleReference(
  problem: CaseInput,
  reference: ReferenceInput,
  x: ArrayLike<number>,
  time?: number,
): Profile['values'] | undefined {
  const checked = caseOf(problem, TRIED_CELLS);
  const [at, when] = [checkNumbers('x', x), checkNumber('time', time ?? checked.time.end, 0)];
  return solver.sampleReference(checked, referenceFor(checked, reference), at, when);
}
