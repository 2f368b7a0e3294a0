/* --from: a table as the initial data. */
import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { continueFrom, withInitialTable } from '../../src-solver/case/continue';
import { parseCase } from '../../src-solver/case/schema';
import { substitute } from '../../src-solver/formula/tokens';
import type { ColumnMap } from '../../src-solver/readers/table/column-map';
import type { LoadedCase } from './load-case';
import { numberIn } from './options';
import { complain } from './terminal';

export interface InitialTableOptions {
  from?: string;
  fromTime?: number;
  map?: ColumnMap;
}

export function takingInitialTable(command: Command): Command {
  return command
    .option('--from <FILE>', 'take the initial data from a table, such as an earlier result')
    .option(
      '--from-time <T>',
      'the time of that table, at which formulas of t go on',
      numberIn(0, Infinity),
    );
}

function dependsOnTime({ case: { source, boundary } }: LoadedCase): boolean {
  const formulas = [source, boundary.left, boundary.right].flatMap((part) =>
    typeof part === 'object' ? Object.values(part) : [],
  );
  const withoutTime = (name: string): string | undefined => (name === 't' ? '' : undefined);
  return formulas.some((formula) => substitute(formula, withoutTime).text !== formula);
}

/** The case with the table of `--from` as its initial data, if that is given. */
export async function startingFrom(
  loaded: LoadedCase,
  { from, fromTime, map }: InitialTableOptions,
): Promise<LoadedCase> {
  if (from === undefined) {
    if (fromTime === undefined) return loaded;
    throw new InputError({ field: '--from-time', message: 'It needs a table: give --from too.' });
  }
  const { readProfile } = await import('./read-profile');
  const profile = await readProfile(from, loaded.case, { map, anyTime: true, startTime: fromTime });
  if (fromTime === undefined && dependsOnTime(loaded)) {
    complain('note', 'Formulas of t start again at 0. To go on from a time, give --from-time.');
  }
  const document =
    fromTime === undefined
      ? withInitialTable(loaded.document, profile)
      : continueFrom(loaded.document, profile, fromTime);
  return { document, case: parseCase(document) };
}
