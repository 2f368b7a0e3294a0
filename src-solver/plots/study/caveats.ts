import { formatCount } from '../../base/wording';
import type { Study } from '../../study/study';

/** What a reader must know before trusting the numbers of a study, in sentences. */
export function studyCaveats({ results, flaws }: Study): string[] {
  const { failed, done, references } = results;
  const caveats = [...references.values()].flatMap(({ kind, ranks, note }) => {
    if (kind === 'none' || ranks) return kind === 'exact' ? [] : note;
    return `${note} No run is marked as the best against it; choose the fine-grid reference.`;
  });
  if (failed > 0) {
    const runs = `${formatCount(failed)} of ${formatCount(done)} runs`;
    caveats.push(`${runs} broke down. The table gives the reason for each.`);
  }
  return [...caveats, ...flaws];
}
