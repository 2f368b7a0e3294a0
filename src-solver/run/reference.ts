import type { Profile } from '../base/profile';
import { formatBriefly, quote } from '../base/wording';
import type { Case } from '../case/case';
import { buildGrid, gridExtent } from '../case/grid';
import { defineSystem } from '../systems';
import { fineReference, type FineOptions } from './reference/fine';
import { noReference } from './reference/none';
import { riemannReference } from './reference/riemann';
import { sampleReference } from './reference/sample';
import type { Reference } from './result';

export { sampleReference };

/** Someone else's solution at the case's end time. */
interface ReferenceFile {
  name: string;
  profile: Profile;
}

function fileReference(problem: Case, { name, profile }: ReferenceFile): Reference {
  const keys = defineSystem(problem.system).variables.map(({ key }) => key);
  const shared = keys.filter((key) => Object.hasOwn(profile.values, key));
  if (shared.length === 0)
    return noReference(`${quote(name)} has none of the variables ${keys.join(', ')}.`);

  // Its positions are cell centres too, so they stop short of the ends.
  const { x } = profile;
  const last = x.length - 1;
  const [from, to] = last > 0 ? [2 * x[0] - x[1], 2 * x[last] - x[last - 1]] : [x[0], x[0]];
  const { centres } = buildGrid(problem.grid);
  if (!(from <= centres[0] && to >= centres[centres.length - 1])) {
    const [covered, domain] = [[x[0], x[last]], gridExtent(problem.grid)].map((range) =>
      range.map(formatBriefly).join(' to '),
    );
    return noReference(
      `${quote(name)} does not cover the domain: its x runs from ${covered}, the case’s from ${domain}.`,
    );
  }
  const values = Object.fromEntries(shared.map((key) => [key, profile.values[key]]));
  const note = `The file ${quote(name)}, taken to be at the end time and interpolated linearly.`;
  return { kind: 'file', note, ranks: true, profile: { x, values } };
}

/**
 * What a case's errors are measured against: its exact solution, unless a fine-grid run or a file
 * is asked for. Where there is nothing, the kind is `none` and the note says why.
 */
export function findReference(
  problem: Case,
  request?: 'fine' | ReferenceFile,
  options: FineOptions = {},
): Reference {
  if (request === 'fine') return fineReference(problem, options);
  if (request) return fileReference(problem, request);
  if (Object.keys(problem.exact ?? {}).length > 0)
    return {
      kind: 'exact',
      note: 'The exact solution that the case gives as formulas.',
      ranks: true,
    };
  if (!('x0' in problem.initial)) {
    const kind = 'table' in problem.initial ? 'table' : 'formulas';
    return noReference(`The case gives no exact solution for its initial ${kind}.`);
  }
  const exact = riemannReference(problem, problem.initial);
  if (exact) return exact;
  const standIn = fineReference(problem, options);
  const note = `No exact solution that meets the jump and entropy conditions was found. ${standIn.note}`;
  return { ...standIn, note };
}
