import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { InputError } from '../../src-solver/base/errors';
import type { Case } from '../../src-solver/case/case';
import type { ColumnChoice, ColumnMap } from '../../src-solver/readers/table/column-map';
import type { TableQuantity } from '../../src-solver/readers/table/columns';
import { tableQuantities } from '../../src-solver/readers/table/conversion';
import {
  importTable,
  matchTable,
  type ImportedTable,
} from '../../src-solver/readers/table/import-table';
import type { Table } from '../../src-solver/readers/table/table';
import { defineSystem } from '../../src-solver/systems';
import { useCaseStore } from './case';
import { useNoticesStore } from './notices';
import { useOverlaysStore } from './overlays';

export interface ColumnQuestion {
  name: string;
  table: Table;
  quantities: readonly TableQuantity[];
  guess: ColumnChoice;
  /** What the button that accepts says. */
  action: string;
  /** Throws an `InputError`, and leaves the question open, if these columns make no profile. */
  accept(choice: ColumnChoice): void;
  dismiss(): void;
}

/** What a table is read for. */
interface Purpose {
  problem: Case;
  action: string;
  anyTime?: boolean;
  /** May refuse the table with an `InputError`. */
  use(imported: ImportedTable): void;
}

/** Reads tables for a case, asking where the names of their columns leave a doubt. */
export const useTableImportStore = defineStore('table-import', () => {
  const [cases, notices, overlays] = [useCaseStore(), useNoticesStore(), useOverlaysStore()];
  const question = shallowRef<ColumnQuestion>();

  async function read(name: string, table: Table, purpose: Purpose): Promise<void> {
    const { problem, action, anyTime, use } = purpose;
    const take = (map?: ColumnMap): void => use(importTable(table, problem, { map, anyTime }));
    const { choice: guess, doubts } = matchTable(table, problem);
    if (doubts.length === 0) return take();
    const quantities = tableQuantities(defineSystem(problem.system));
    await new Promise<void>((dismiss) => {
      const accept = (choice: ColumnChoice): void => {
        const numbers = ['x', ...quantities.map(({ key }) => key)].map((key) => {
          const index = choice[key];
          return [key, index === undefined ? null : index + 1];
        });
        take(Object.fromEntries(numbers));
        dismiss();
      };
      question.value = { guess, name, table, quantities, action, accept, dismiss };
    });
    question.value = undefined;
  }

  async function add(name: string, table: Table): Promise<void> {
    const problem = cases.current;
    if (!problem) throw new InputError({ message: 'Correct the case first, then add the table.' });
    const use = ({ profile, notes, warnings }: ImportedTable): void => {
      overlays.add({ name, profile });
      const summary = `Added ${name}, with ${Object.keys(profile.values).join(', ')}.`;
      const text = [summary, ...notes, ...warnings].join('\n');
      notices.show(warnings.length > 0 ? 'warning' : 'info', text);
    };
    await read(name, table, { problem, action: 'Add overlay', use });
  }

  return { question, read, add };
});
