/*
 * Keeps two processes from doing the same runs. One that works in a folder keeps a file there and
 * renews it. No lock of the system is used: a browser has none, and a cluster's disk may not.
 */
import { z } from 'zod';
import type { Folder } from '../base/folder';
import { randomName, shardSchema } from './journal';
import { tryJson } from './manifest';
import type { Shard } from './shard';

const RENEWAL_MILLISECONDS = 3000;
/** A claim that is older was left by a crash. A clock that is off by more costs only double work. */
const STALE_MILLISECONDS = 20_000;
const PAUSE_MILLISECONDS = 500;

export interface Claimant {
  /** As messages name it, such as "process 4711 on node07". */
  name: string;
  /** Whether the claimant of this name is known to be gone. */
  hasEnded?(name: string): boolean;
}

interface ClaimOptions {
  claimant: Claimant;
  shard?: Shard;
  signal?: AbortSignal;
  onWait(rival: string): void;
}

const claimSchema = z.object({ name: z.string(), renewed: z.number(), shard: shardSchema });

const isClaimFile = (name: string): boolean => /^working-\w+\.json$/.test(name);

/** Only different parts of the same division have no run in common. */
const overlap = (a?: Shard, b?: Shard): boolean =>
  !a || !b || a.count !== b.count || a.index === b.index;

/** Who else is at work on the same runs. Stale claims are cleared on the way. */
async function findRival(
  folder: Folder,
  own: string,
  { claimant, shard }: ClaimOptions,
): Promise<string | undefined> {
  for (const file of (await folder.list()).filter((name) => isClaimFile(name) && name !== own)) {
    const text = await folder.read(file).catch(() => undefined);
    const claim = claimSchema.safeParse(tryJson(text ?? '')).data;
    if (!claim || !overlap(claim.shard, shard)) continue;
    const isRecent = Math.abs(Date.now() - claim.renewed) < STALE_MILLISECONDS;
    if (isRecent && !claimant.hasEnded?.(claim.name)) return claim.name;
    await folder.remove?.(file).catch(() => undefined);
  }
  return undefined;
}

/**
 * Waits until no other process works on these runs, and claims them. Resolves to the function that
 * gives the claim up, or to undefined if it was stopped first.
 */
export async function claimRuns(
  folder: Folder,
  options: ClaimOptions,
): Promise<(() => Promise<void>) | undefined> {
  if (!folder.remove) return async () => undefined;
  const { claimant, shard, signal, onWait } = options;
  const file = `working-${randomName()}.json`;
  const renew = (): Promise<void> =>
    folder.write(file, JSON.stringify({ name: claimant.name, renewed: Date.now(), shard }));
  const withdraw = async (): Promise<void> => folder.remove?.(file).catch(() => undefined);

  while (!signal?.aborted) {
    const rival = await findRival(folder, file, options);
    if (rival !== undefined) onWait(rival);
    else {
      await renew();
      // Two that claim in the same moment see each other, withdraw, and pause for different times.
      if ((await findRival(folder, file, options)) === undefined) {
        const timer = setInterval(() => renew().catch(() => undefined), RENEWAL_MILLISECONDS);
        return () => {
          clearInterval(timer);
          return withdraw();
        };
      }
      await withdraw();
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS * Math.random()));
  }
  return undefined;
}
