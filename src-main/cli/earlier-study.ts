/*
 * A study of format 1 was begun by Wavefan 0.1, whose presets and imports had fewer schemes.
 * For the same command to continue it, CASE must mean what it meant then.
 */
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { CaseDocument } from '../../src-solver/case/document';
import { ASKED_SCHEME_ID } from '../../src-solver/readers/athena/scheme';
import { MANIFEST_FILE, readManifest } from '../../src-solver/study/manifest';
import type { Shard } from '../../src-solver/study/shard';
import { Study } from '../../src-solver/study/study';
import { diskFolder } from '../files/disk-folder';
import type { FoundCase } from './load-case';

/** Undefined for a folder without a readable study, which is reported when it is used. */
async function hasFirstFormat(path: string): Promise<boolean | undefined> {
  try {
    const text = await diskFolder(path).read(MANIFEST_FILE);
    return text === undefined ? undefined : readManifest(text, path).fineScheme === 'limiter';
  } catch {
    return undefined;
  }
}

/** The folder of another shard, if it has format 1: part-1 for part-2. */
async function earlierShard(out: string, { index, count }: Shard): Promise<string | undefined> {
  const pattern = (name: string): string => name.replace(/\d+/g, '0');
  const names = await readdir(dirname(out)).catch(() => []);
  for (const name of names.filter((other) => pattern(other) === pattern(basename(out)))) {
    const path = join(dirname(out), name);
    if (!(await hasFirstFormat(path))) continue;
    const study = await Study.open(diskFolder(path)).catch(() => undefined);
    const shards = [...(study?.shards.values() ?? [])];
    if (shards.some((other) => other.count === count && other.index !== index)) return path;
  }
  return undefined;
}

/** The folder with a study of format 1 that a command with these options may be continuing. */
export async function earlierStudy(out?: string, shard?: Shard): Promise<string | undefined> {
  if (out === undefined) return undefined;
  const isEarlier = await hasFirstFormat(out);
  if (isEarlier === undefined) return shard && earlierShard(out, shard);
  return isEarlier ? out : undefined;
}

export async function asFirstReleased(source: string, found: FoundCase): Promise<FoundCase> {
  const { origin, document } = found;
  if (origin === 'athena') {
    const schemes = document.schemes.filter(({ id, flux }) => flux && id !== ASKED_SCHEME_ID);
    return { ...found, document: { ...document, schemes } };
  }
  if (origin !== 'preset') return found;
  const { default: presets } = await import('./presets-0.1.json');
  return { ...found, document: (Reflect.get(presets, source) as CaseDocument) ?? document };
}
