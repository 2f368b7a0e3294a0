import { InputError, type Problem } from '../base/errors';
import type { Folder } from '../base/folder';
import { collect } from '../base/problems';
import { isJournalFile, type JournalHeader, JournalWriter, readJournal } from './journal';
import {
  describeDifference,
  fingerprint,
  MANIFEST_FILE,
  readManifest,
  writeManifest,
} from './manifest';
import type { Entry } from './measures';
import { Plan } from './plan';
import { Results } from './results';
import { describeShard, type Shard } from './shard';

export const RESULTS_FILE = 'results.csv';
export const OTHER_FINE_SCHEME = 'its fine-grid reference is that of another version of Wavefan';

/** What a file manager leaves in an empty folder, or a crash while the manifest was written. */
const isLitter = (name: string): boolean =>
  /^(\..*|thumbs\.db|desktop\.ini)$/i.test(name) || name.startsWith(`${MANIFEST_FILE}.`);

async function storedPlan(folder: Folder): Promise<Plan | undefined> {
  const text = await folder.read(MANIFEST_FILE);
  if (text === undefined) return undefined;
  const spec = readManifest(text, folder.name);
  const problems: Problem[] = [];
  const plan = collect(problems, () => new Plan(spec));
  if (plan) return plan;
  const message = `The ${MANIFEST_FILE} in ${folder.name} describes no valid study:`;
  throw new InputError({ message }, ...problems);
}

/** A study and the folder that it lives in. */
export class Study {
  readonly results: Results;
  /** The shards that have stored runs here, by their `i/n`. */
  readonly shards = new Map<string, Shard>();
  /** What could not be used of the folder's journals, in sentences. */
  readonly flaws = new Set<string>();
  private readonly fingerprint: string;

  private constructor(
    readonly plan: Plan,
    readonly folder: Folder,
  ) {
    this.results = new Results(plan);
    this.fingerprint = fingerprint(plan.spec);
  }

  static async open(folder: Folder): Promise<Study> {
    const plan = await storedPlan(folder);
    if (plan) return new Study(plan, folder).refresh();
    throw new InputError({ message: `${folder.name} holds no study: it has no ${MANIFEST_FILE}.` });
  }

  /** Starts the study in an empty folder, or continues it where the folder holds it already. */
  static async start(plan: Plan, folder: Folder): Promise<Study> {
    const refusal = (cause: string): InputError =>
      new InputError({ message: `${folder.name} ${cause}. Choose a new or empty folder.` });
    const files = await folder.list();
    let stored = await storedPlan(folder);
    if (!stored) {
      const foreign = files.find((name) => !isLitter(name));
      if (foreign) throw refusal(`is not empty (it has ${foreign}) and holds no study`);
      await folder.write(MANIFEST_FILE, writeManifest(plan.spec));
      // Another process may have started in the same moment. The manifest that stays is the study.
      stored = (await storedPlan(folder)) ?? plan;
    }
    const difference = describeDifference(stored, plan);
    if (difference) throw refusal(`holds a different study: ${difference}`);
    return new Study(stored, folder).refresh();
  }

  /** Takes in what any process has stored since. */
  async refresh(): Promise<this> {
    for await (const { header, entries } of this.journals()) {
      if (header.shard) this.shards.set(describeShard(header.shard), header.shard);
      entries.forEach((entry) => this.results.add(entry));
    }
    return this;
  }

  /** The function that it returns adds runs to the table at once, and resolves when stored. */
  recorder(shard?: Shard): (entry: Entry) => Promise<void> {
    const journal = new JournalWriter(this.folder, { study: this.fingerprint, shard });
    return (entry) => {
      this.results.add(entry);
      // Printing numbers is most of what a short run costs this thread, so it is done once.
      const digits = entry.rows.map(({ numbers }) => numbers.join());
      entry.rows.forEach(({ run }, k) => this.results.line(run, digits[k]));
      return journal.append(entry, digits);
    };
  }

  /** Whether the errors of a stored run were measured against a fine-grid run. */
  get hasFineReference(): boolean {
    return [...this.results.references.values()].some(({ kind }) => kind === 'fine');
  }

  /** Copies the runs that are missing here from the same study in another folder. */
  async takeRunsOf(source: Study): Promise<void> {
    if (source.hasFineReference && source.plan.spec.fineScheme !== this.plan.spec.fineScheme) {
      const message = `${this.folder.name} holds a different study: ${OTHER_FINE_SCHEME}. Choose a new or empty folder.`;
      throw new InputError({ message });
    }
    const record = this.recorder();
    for await (const { entries } of source.journals()) {
      const stored = entries.map(({ reference, rows }) => {
        const missing = rows.filter(({ run }) => !this.results.has(run));
        return missing.length > 0 && record({ reference, rows: missing });
      });
      await Promise.all(stored);
    }
  }

  async writeTable(file: string, csv: string): Promise<void> {
    const manifest = (await this.folder.read(MANIFEST_FILE)) ?? '';
    if (fingerprint(readManifest(manifest, this.folder.name)) !== this.fingerprint) {
      throw new InputError({ message: `Another study has taken over ${this.folder.name}.` });
    }
    // A finished study can then be drawn from a disk that is read-only.
    if ((await this.folder.read(file)) !== csv) await this.folder.write(file, csv);
  }

  writeResults(): Promise<void> {
    return this.writeTable(RESULTS_FILE, this.results.csv());
  }

  private async *journals(): AsyncGenerator<{ header: JournalHeader; entries: Entry[] }> {
    for (const file of (await this.folder.list()).filter(isJournalFile)) {
      const text = (await this.folder.read(file)) ?? '';
      const { header, entries, isDamaged } = readJournal(text, this.results);
      if (header && header.study !== this.fingerprint) {
        this.flaws.add(
          `The runs in ${file} are left out: they belong to another ${MANIFEST_FILE}.`,
        );
        continue;
      }
      if (isDamaged) this.flaws.add(`Damaged lines of ${file} are left out, with their runs.`);
      if (header) yield { header, entries };
    }
  }
}
