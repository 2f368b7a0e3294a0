import type { Command } from 'commander';
import { parseColumnMap, type ColumnMap } from '../../src-solver/readers/table/column-map';
import { parsedBy } from './options';

export type { ColumnMap };

/** Adds `--map`, for a command that reads tables. */
export function takingColumnMap(command: Command): Command {
  return command.option(
    '--map <KEY=COLUMN,…>',
    'a table’s columns by name or by number from 1, as in x=1,rho=Density',
    (text, earlier?: ColumnMap) => ({ ...earlier, ...parsedBy(parseColumnMap)(text) }),
  );
}
