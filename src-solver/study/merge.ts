import { InputError, type Problem } from '../base/errors';
import type { Folder } from '../base/folder';
import { longestFirst, runCosts } from './cost';
import { describeDifference } from './manifest';
import type { Plan } from './plan';
import { dealShards, describeShard, type Shard } from './shard';
import { OTHER_FINE_SCHEME, Study } from './study';

const NAMED_SHARDS = 20;
const MIXED_VERSIONS =
  'To add a shard to a study that an earlier version began, run it in a new folder that holds a copy of that study.json.';

/** What a merge has seen of its folders. Their tables are let go, one after the other. */
interface Survey {
  plan: Plan;
  present: Uint8Array;
  /** With the folder where each was found. */
  shards: (Shard & { folder: string })[];
}

async function survey(folders: Folder[]): Promise<Survey> {
  const problems: Problem[] = [];
  const remarks: string[] = [];
  let seen: (Survey & { first: string }) | undefined;
  let hasSeenFine = false;
  for (const folder of folders) {
    try {
      const { plan, results, shards, flaws, hasFineReference } = await Study.open(folder);
      seen ??= { plan, present: new Uint8Array(plan.size), shards: [], first: folder.name };
      const isMixed = plan.spec.fineScheme !== seen.plan.spec.fineScheme;
      const difference =
        describeDifference(plan, seen.plan) ??
        (isMixed && hasFineReference && hasSeenFine && OTHER_FINE_SCHEME);
      if (difference) {
        const message = `${folder.name} holds a different study from ${seen.first}: ${difference}.`;
        throw new InputError({ message: isMixed ? `${message} ${MIXED_VERSIONS}` : message });
      }
      if (hasFineReference) [seen.plan, hasSeenFine] = [plan, true];
      for (const flaw of flaws) remarks.push(`${folder.name}: ${flaw}`);
      for (const run of results.runs()) seen.present[run] = 1;
      for (const shard of shards.values()) seen.shards.push({ ...shard, folder: folder.name });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
  if (!seen) throw new InputError(...problems);
  if (problems.length > 0 || seen.present.includes(0)) {
    const reasons = [...remarks, ...gaps(seen)].map((message) => ({ message }));
    throw new InputError(...problems, ...reasons);
  }
  return seen;
}

/** Why runs are missing, in terms of the commands that would supply them. */
function gaps({ plan, present, shards }: Survey): string[] {
  const lacking = present.filter((has) => !has).length;
  if (lacking === 0) return [];
  const total = `${lacking} of ${plan.size} runs are missing, so nothing was merged.`;
  if (shards.length === 0) return [`${total} Run the sweep again to finish it.`];

  const [first] = shards;
  const mismatched = shards
    .filter(({ count }) => count !== first.count)
    .map(
      (shard) =>
        `${shard.folder} holds shard ${describeShard(shard)}, which does not match ` +
        `shard ${describeShard(first)} in ${first.folder}.`,
    );
  const costs = runCosts(plan);
  const incomplete = dealShards(longestFirst(costs), costs, first.count).flatMap((runs, place) => {
    const left = runs.filter((run) => !present[run]).length;
    if (left === 0) return [];
    const [index, count] = [place + 1, first.count];
    const found = shards.find((shard) => shard.index === index && shard.count === count);
    const state = found
      ? `in ${found.folder} is unfinished: it lacks ${left} of its ${runs.length} runs`
      : 'is missing';
    return `Shard ${describeShard({ index, count })} ${state}.`;
  });
  const unnamed = incomplete.splice(NAMED_SHARDS).length;
  if (unnamed > 0) incomplete.push(`So are ${unnamed} more.`);
  return [...mismatched, ...incomplete, total];
}

/** Gathers the shards of one study in `target`. Unless they make up all of it, nothing is written. */
export async function mergeStudies(sources: Folder[], target: Folder): Promise<Study> {
  const merged = await Study.start((await survey(sources)).plan, target);
  for (const source of sources) await merged.takeRunsOf(await Study.open(source));
  await merged.writeResults();
  return merged;
}
