import { InputError } from '../../../../src-solver/base/errors';
import { formatBriefly, formatCount } from '../../../../src-solver/base/wording';
import type { InitialTable } from '../../../../src-solver/case/case';
import { withInitialTable } from '../../../../src-solver/case/continue';
import { readShape } from '../../../../src-solver/case/schema/shape';
import { switchInitial } from '../../../../src-solver/case/switch';
import type { OpenedFile } from '../../../../src-solver/service/desktop/platform';
import type { Variable } from '../../../../src-solver/systems/system';
import { platform } from '../../../platform';
import { readContents } from '../../../shell/read-contents';
import { useCaseStore } from '../../../stores/case';
import { useNoticesStore } from '../../../stores/notices';
import { useTableImportStore } from '../../../stores/table-import';

export function describeTable(table: InitialTable, variables: readonly Variable[]): string {
  const { x = [] } = table;
  const keys = variables.map(({ key }) => key);
  const [given, absent] = [true, false].map((isGiven) =>
    keys.filter((key) => Object.hasOwn(table, key) === isGiven).join(', '),
  );
  const [first, last] = [x[0], x[x.length - 1]].map(Number).map(formatBriefly);
  const extent = x.length > 0 ? ` from x = ${first} to ${last}` : '';
  const zeros = absent && ` Without a column, and so 0: ${absent}.`;
  return `${formatCount(x.length)} rows of ${given}${extent}, interpolated linearly.${zeros}`;
}

async function take(file: OpenedFile): Promise<void> {
  const [cases, notices] = [useCaseStore(), useNoticesStore()];
  const contents = readContents(file);
  if (!('table' in contents)) throw new InputError({ message: 'It holds a case, not a table.' });
  // The data that are being replaced may be what is wrong with the case.
  const { checked } =
    (cases.current
      ? readShape(cases.document)
      : readShape(switchInitial(cases.document, 'riemann'))
    ).sound ?? {};
  if (!checked) throw new InputError({ message: 'Correct the case first.' });
  await useTableImportStore().read(file.name, contents.table, {
    problem: checked,
    action: 'Use as initial data',
    anyTime: true,
    use({ profile, notes, warnings }) {
      cases.edit(withInitialTable(cases.document, profile));
      const text = [`The initial data are now those of ${file.name}.`, ...notes, ...warnings];
      notices.show(warnings.length > 0 ? 'warning' : 'info', text.join('\n'));
    },
  });
}

/** Asks for a file, and makes its table the initial data. */
export async function loadInitialTable(): Promise<void> {
  const notices = useNoticesStore();
  const file = await notices.attempt('Could not open the file.', () => platform.openFile('table'));
  if (file) await notices.attempt(`Could not start from ${file.name}.`, () => take(file));
}
