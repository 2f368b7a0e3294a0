import { typesetNumber } from '../base/format';
import { italic, joinLabels, quantityLabel } from '../base/label';
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { gridExtent } from '../case/grid';
import { differences } from '../run/differences';
import { sampleReference } from '../run/reference';
import { referenceCurve } from '../run/reference-curve';
import type { CaseResult, Reference } from '../run/result';
import { defineSystem } from '../systems';
import type { Variable } from '../systems/system';
import type { Style } from './palette';
import type { Axis, Curve, Plot } from './plot';
import { dataFiles } from './run-files';
import { freeStyles, schemeLooks } from './scheme-look';

/** Someone else's result. */
export interface Overlay {
  name: string;
  profile: Profile;
}

/** All schemes at one time, in the order of the case. A frame of a running solver is one. */
interface Snapshot {
  time: number;
  runs: readonly { id: string; time: number; profile: Profile; difference?: Profile['values'] }[];
  reference?: Profile;
}

interface SolutionView {
  /** The keys of the variables to show, a panel for each. */
  variables: readonly string[];
  /** Each scheme minus the reference. */
  difference?: boolean;
  /** They are drawn at the end time only. */
  overlays?: readonly Overlay[];
  /** What the legend calls the reference, such as its file's name. */
  referenceName?: string;
}

/** An overlay of no more points than this is drawn as points, as measurements are. */
const FEW_POINTS = 40;

export function positionAxis({ grid }: Case): Axis {
  const [min, max] = gridExtent(grid);
  return { label: [italic('x')], min, max };
}

export function timeAxis({ time }: Case): Axis {
  return { label: [italic('t')], min: 0, max: time.end };
}

/** The variables whose initial data vary, or else all: B2 and B3 on the paper's tube. */
export function leadingVariables({ system, initial }: Case): string[] {
  const keys = defineSystem(system).variables.map(({ key }) => key);
  const varying = keys.filter((key) =>
    'x0' in initial
      ? initial.left[key] !== initial.right[key]
      : 'formulas' in initial && /\bx\b/.test(initial.formulas[key] ?? ''),
  );
  return varying.length > 0 ? varying : keys;
}

export function referenceName({ kind, ranks }: Reference): string {
  if (kind === 'exact') return ranks ? 'Exact' : 'Exact (not unique)';
  return kind === 'fine' ? 'Fine grid' : 'Reference';
}

export function solutionPlot(problem: Case, snapshot: Snapshot, view: SolutionView): Plot {
  const { difference, referenceName = 'Reference' } = view;
  const looks = schemeLooks(problem.schemes);
  const overlays = snapshot.time < problem.time.end ? [] : (view.overlays ?? []);
  const overlayStyles = freeStyles(
    looks.map(({ style }) => style),
    overlays.length,
  );

  const curvesOf = ({ key: variable }: Variable): Curve[] => {
    const curve = (name: string, key: string, style: Style, profile?: Profile): Curve[] =>
      profile && Object.hasOwn(profile.values, variable)
        ? [{ name, key, style, x: profile.x, y: profile.values[variable] }]
        : [];
    return [
      ...(difference ? [] : curve(referenceName, 'reference', 'reference', snapshot.reference)),
      ...snapshot.runs.flatMap(({ id, time, profile, difference: values = {} }, i) => {
        const fate = time < snapshot.time ? ` (broke down at t = ${typesetNumber(time, 3)})` : '';
        const shown = difference ? { x: profile.x, values } : profile;
        return curve(looks[i].name + fate, id, looks[i].style, shown);
      }),
      ...overlays
        .flatMap(({ name, profile }, i) => curve(name, name, overlayStyles[i], profile))
        .map((line): Curve => (line.x.length <= FEW_POINTS ? { ...line, draw: 'points' } : line)),
    ];
  };

  const panels = defineSystem(problem.system)
    .variables.filter(({ key }) => view.variables.includes(key))
    .sort((a, b) => view.variables.indexOf(a.key) - view.variables.indexOf(b.key))
    .map((variable) => ({
      x: positionAxis(problem),
      y: difference
        ? { label: joinLabels('Error in ', quantityLabel(variable)), key: `${variable.key}_error` }
        : { label: quantityLabel(variable), key: variable.key },
      curves: curvesOf(variable),
      rules: difference ? [{ axis: 'y' as const, value: 0 }] : [],
    }));
  return { name: problem.name, panels, case: problem };
}

/** The end of a run with every cell, and its data files. */
export function resultPlot(result: CaseResult, view: SolutionView): Plot {
  const { case: problem, reference } = result;
  const { end } = problem.time;
  const minusReference = ({ x, values }: Profile, time: number): Profile['values'] =>
    view.difference
      ? differences(values, sampleReference(problem, reference, x, time) ?? {})
      : values;
  const runs = result.runs.map(({ summary: { id }, time, profile }) => ({
    id,
    time,
    profile,
    difference: minusReference(profile, time),
  }));
  const overlays = view.overlays?.map(({ name, profile }) => ({
    name,
    profile: { x: profile.x, values: minusReference(profile, end) },
  }));
  const plot = solutionPlot(
    problem,
    { time: end, runs, reference: referenceCurve(problem, reference, end) },
    { ...view, overlays, referenceName: view.referenceName ?? referenceName(reference) },
  );
  return { ...plot, files: dataFiles(result) };
}
