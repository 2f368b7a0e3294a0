import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { InputError } from '../../src-solver/base/errors';
import { readShape } from '../../src-solver/case/schema/shape';
import {
  type ColumnChoice,
  matchColumns,
  tableWarnings,
  toProfile,
} from '../../src-solver/readers/table/columns';
import type { Table } from '../../src-solver/readers/table/table';
import type { Variable } from '../../src-solver/systems/system';
import { useCaseStore } from './case';
import { useNoticesStore } from './notices';
import { useOverlaysStore } from './overlays';

export interface ColumnQuestion {
  name: string;
  table: Table;
  variables: readonly Variable[];
  guess: ColumnChoice;
  /** Throws an `InputError`, and leaves the question open, if these columns make no profile. */
  accept(choice: ColumnChoice): void;
  dismiss(): void;
}

/** Turns tables into overlays, asking where the names of their columns leave a doubt. */
export const useTableImportStore = defineStore('table-import', () => {
  const [cases, notices, overlays] = [useCaseStore(), useNoticesStore(), useOverlaysStore()];
  const question = shallowRef<ColumnQuestion>();

  async function add(name: string, table: Table): Promise<void> {
    const variables = readShape(cases.document).system?.variables;
    if (!variables) throw new InputError({ message: 'Correct the system of the case first.' });

    const overlay = (choice: ColumnChoice): void => {
      const profile = toProfile(table, variables, choice);
      overlays.add({ name, profile });
      const warnings = cases.current ? tableWarnings(table, profile, cases.current) : [];
      const summary = `Added ${name}, with ${Object.keys(profile.values).join(', ')}.`;
      notices.show(warnings.length > 0 ? 'warning' : 'info', [summary, ...warnings].join('\n'));
    };

    const match = matchColumns(table, variables);
    if (match.doubts.length === 0) return overlay(match.choice);
    await new Promise<void>((dismiss) => {
      const accept = (choice: ColumnChoice): void => {
        overlay(choice);
        dismiss();
      };
      question.value = { guess: match.choice, name, table, variables, accept, dismiss };
    });
    question.value = undefined;
  }

  return { question, add };
});
