import { basename } from 'node:path';
import { InputError, describeProblem } from '../../src-solver/base/errors';
import type { Profile } from '../../src-solver/base/profile';
import type { Case } from '../../src-solver/case/case';
import { matchColumns, tableWarnings, toProfile } from '../../src-solver/readers/table/columns';
import { readTable } from '../../src-solver/readers/table/table';
import { defineSystem } from '../../src-solver/systems';
import { readInputFile } from '../files/read';
import { complain } from './terminal';

/** Reads someone else's result. With nobody to ask, a column that is in doubt is an error. */
export async function readProfile(path: string, problem: Case): Promise<Profile> {
  const bytes = await readInputFile(path);
  const name = basename(path);
  const { variables } = defineSystem(problem.system);
  try {
    const table = readTable(bytes, name);
    const { choice, doubts } = matchColumns(table, variables);
    if (doubts.length > 0) throw new InputError(...doubts);
    const profile = toProfile(table, variables, choice);
    for (const warning of tableWarnings(table, profile, problem))
      complain('warning', `${name}: ${warning}`);
    return profile;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const messages = error.problems.map(describeProblem);
    throw new InputError(
      ...messages.map((text) => ({ message: text.startsWith(name) ? text : `${name}: ${text}` })),
    );
  }
}
