/* Whose curves a plot of the solution has, and how each is named and drawn. */
import { typesetNumber } from '../base/format';
import { italic, joinLabels, type Label } from '../base/label';
import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import type { Reference } from '../run/result';
import { styledOverlays, type Overlay } from './overlay';
import { penOf } from './palette';
import type { Curve } from './plot';
import { schemeLooks } from './scheme-look';
import type { RunSnapshot, Snapshot } from './snapshot';

export interface SourceChoice {
  /** The id of the only scheme to draw. */
  scheme?: string;
  /** They are drawn at the end time only. */
  overlays?: readonly Overlay[];
  /** What the legend calls the reference, such as its file's name. */
  referenceName?: string;
}

export type CurveLook = Pick<Curve, 'name' | 'style' | 'pen' | 'draw'> & { key: string };

/** A scheme or an overlay. */
export interface Source {
  look: CurveLook;
  run: RunSnapshot;
  scheme?: Scheme;
}

/** What is drawn of one time. */
export interface Sources {
  snapshot: Snapshot;
  referenceLook: CurveLook;
  others: Source[];
}

/** An overlay of no more points than this is drawn as points, as measurements are. */
const FEW_POINTS = 40;

export const timeLabel = (time: number): Label => [italic('t'), ` = ${typesetNumber(time, 4)}`];

export function referenceName({ kind, riemann }: Reference): string {
  if (kind === 'exact') return riemann?.unique === false ? 'Exact (not unique)' : 'Exact';
  return kind === 'fine' ? 'Fine grid' : 'Reference';
}

function overlaySources(overlays: readonly Overlay[], time: number): Source[] {
  const isSparse = ({ x }: Profile): boolean => x.length <= FEW_POINTS;
  return styledOverlays(overlays).map(({ name, style, profile }) => ({
    look: { name, key: name, style, ...(isSparse(profile) && { draw: 'points' }) },
    run: { id: name, time, profile },
  }));
}

/** With several times, the colour tells the time, and the dashes tell the scheme. */
export function sourcesOf(
  problem: Case,
  snapshots: readonly Snapshot[],
  { scheme: only, overlays = [], referenceName: name = 'Reference' }: SourceChoice,
): Sources[] {
  const looks = schemeLooks(problem.schemes);
  const chosen = problem.schemes.findIndex(({ id }) => id === only);
  const isAlone = chosen >= 0 || problem.schemes.length === 1;
  const isSeries = snapshots.length > 1;
  // By their place among the case's own times, they keep their colours while others are hidden.
  const { end, outputs = [] } = problem.time;
  const times = [...new Set([...outputs, end, ...snapshots.map(({ time }) => time)])];

  return snapshots.map((snapshot) => {
    const keyOf = (id: string): string => (isSeries ? `${id}@${snapshot.time}` : id);
    const lookOf = ({ id, time }: RunSnapshot, i: number): CurveLook => {
      const { name, style } = looks[i];
      const fate = time < snapshot.time ? ` (broke down at t = ${typesetNumber(time, 3)})` : '';
      if (!isSeries) return { name: name + fate, key: id, style };
      return {
        name: joinLabels(isAlone ? '' : `${name}, `, timeLabel(snapshot.time), fate),
        key: keyOf(id),
        style: times.indexOf(snapshot.time),
        pen: { dash: isAlone ? [] : penOf(style, 'light').dash },
      };
    };
    const schemes = snapshot.runs
      .map((run, i) => ({ look: lookOf(run, i), run, scheme: problem.schemes[i] }))
      .filter((_, i) => chosen < 0 || i === chosen);
    const tables = snapshot.time < end ? [] : overlaySources(overlays, end);
    return {
      snapshot,
      referenceLook: { name, key: keyOf('reference'), style: 'reference' },
      others: [...schemes, ...tables],
    };
  });
}
