import { csvCells, csvRow } from '../base/csv';
import { type Entry, type MeasureName, measureNames, type ReferenceNote } from './measures';
import type { Plan } from './plan';

const STATUSES = ['pending', 'finished', 'failed'] as const;

type RunStatus = (typeof STATUSES)[number];

/** The table of a study: one array for each measure, with NaN where there is no number. */
export class Results {
  /** How many runs have a row, and how many of those failed. */
  done = 0;
  failed = 0;
  /** One note for each kind of reference that was used. */
  readonly references = new Map<string, ReferenceNote>();
  readonly columns: ReadonlyMap<MeasureName, Float64Array>;
  private readonly statuses: Uint8Array;
  private readonly ranking: Uint8Array;
  private readonly lines: (string | undefined)[];
  private readonly messages = new Map<number, string>();

  constructor(readonly plan: Plan) {
    const names = measureNames(plan.variables.map(({ key }) => key));
    this.columns = new Map(names.map((name) => [name, new Float64Array(plan.size).fill(NaN)]));
    this.statuses = new Uint8Array(plan.size);
    this.lines = new Array(plan.size);
    this.ranking = new Uint8Array(plan.size);
  }

  /** A run that is there already stays as it is. */
  add({ reference, rows }: Entry): void {
    const columns = [...this.columns.values()];
    for (const { run, status, message, numbers } of rows) {
      if (this.has(run)) continue;
      this.statuses[run] = STATUSES.indexOf(status);
      this.ranking[run] = Number(reference.ranks);
      columns.forEach((column, index) => (column[run] = numbers[index] ?? NaN));
      if (message) this.messages.set(run, message);
      if (status === 'failed') this.failed++;
      else this.references.set(`${reference.kind} ${reference.ranks}`, reference);
      this.done++;
    }
  }

  has(run: number): boolean {
    return this.statuses[run] !== 0;
  }

  status(run: number): RunStatus {
    return STATUSES[this.statuses[run]];
  }

  message(run: number): string | undefined {
    return this.messages.get(run);
  }

  /** Whether its errors may be compared with those of other schemes. */
  ranks(run: number): boolean {
    return this.ranking[run] === 1;
  }

  /** NaN unless the run finished: the time that a breakdown took is no run time. */
  value(measure: MeasureName, run: number): number {
    return this.status(run) === 'finished' ? (this.columns.get(measure)?.[run] ?? NaN) : NaN;
  }

  runs(status?: RunStatus): number[] {
    return [...this.statuses.keys()].filter((run) =>
      status ? this.status(run) === status : this.has(run),
    );
  }

  /**
   * A run's line of results.csv. It is kept, so it can be made while the workers are busy, from the
   * `digits` that the journal gets too.
   */
  line(run: number, digits?: string): string {
    const { plan } = this;
    return (this.lines[run] ??= [
      csvCells([
        plan.series[plan.seriesOf(run)].scheme.id,
        ...plan.valuesOf(run),
        this.status(run),
      ]),
      digits ?? csvCells([...this.columns.values()].map((column) => column[run])),
      csvRow([this.message(run)]),
    ].join());
  }

  /** results.csv: the runs that have a row, in the plan's order. */
  csv(): string {
    const varied = this.plan.axes.map(({ name }) => name);
    const header = csvRow(['id', ...varied, 'status', ...this.columns.keys(), 'message']);
    return [header, ...this.runs().map((run) => this.line(run))].join('');
  }
}
