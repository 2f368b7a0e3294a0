import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { collect } from '../base/problems';
import type { Case, Scheme } from '../case/case';
import { isRecord, type SchemeDocument } from '../case/document';
import { type CaseDocument, parseCase } from '../case/schema';
import { setField } from '../case/set';
import { defineSystem } from '../systems/index';
import type { Variable } from '../systems/system';
import { type Axis, type AxisValue, tooManyRuns } from './axis';
import { type SchemeFormulas, schemeFormulas, schemeValues } from './named-parameters';
import type { ReferenceChoice } from './reference-choice';
import { findSeries, schemeTarget, type Series } from './series';

/** All that defines a study. */
export interface StudySpec {
  case: CaseDocument;
  axes: Axis[];
  reference: ReferenceChoice;
  /** The scheme of a fine-grid reference, if not the recommended one: in a study of format 1. */
  fineScheme?: 'limiter';
}

/** For each axis the position of a value, or undefined where the axis does not act. */
export type Positions = (number | undefined)[];

/** As with `--set`, the time settings that a preset gives its schemes yield to a varied one. */
function withVariedTime({ case: document, axes, fineScheme }: StudySpec): CaseDocument {
  // No preset had such settings when studies had format 1.
  if (fineScheme || !isRecord(document.time)) return document;
  return (['cfl', 'stepper'] as const)
    .filter((key) => axes.some(({ name }) => name === `time.${key}`))
    .reduce((soFar, key) => setField(soFar, `time.${key}`, soFar.time[key]), document);
}

/**
 * Numbers the runs of a study from 0: series by series, and within a series with the last axis
 * changing fastest. Stored results rely on this order. Nothing is kept for a single run.
 */
export class Plan {
  readonly case: Case;
  readonly axes: Axis[];
  readonly variables: readonly Variable[];
  readonly series: Series[];
  readonly size: number;
  /** The number of distinct problems. The runs of one problem share its reference. */
  readonly problems: number;
  /** The key of a scheme that each axis sets. The other axes change the problem. */
  readonly schemeKeys: (string | undefined)[];
  private readonly problemAxes: number[];
  private readonly starts = [0];
  /** Present where the schemes name parameters, and so differ from problem to problem. */
  private readonly formulas?: SchemeFormulas[];
  private readonly formulaValues = new Map<number, Partial<Scheme>[]>();

  constructor(readonly spec: StudySpec) {
    this.case = parseCase(withVariedTime(spec));
    this.axes = spec.axes;
    const system = defineSystem(this.case.system);
    this.variables = system.variables;
    const formulas = schemeFormulas(spec.case, this.axes);
    if (formulas.some((settings) => Object.keys(settings).length > 0)) this.formulas = formulas;
    this.series = findSeries(this.case, system, this.axes, formulas);
    this.schemeKeys = this.axes.map(({ name }) => schemeTarget(name)?.key);
    this.problemAxes = [...this.axes.keys()].filter((axis) => !this.schemeKeys[axis]);
    this.problems = this.combinations(this.problemAxes);
    this.size = 0;
    for (const { axes } of this.series) this.starts.push((this.size += this.combinations(axes)));
    if (this.size > LIMITS.studyRuns) throw new InputError({ message: tooManyRuns(this.size) });
  }

  seriesOf(run: number): number {
    return this.starts.findLastIndex((start) => start <= run);
  }

  positionsOf(run: number): Positions {
    const series = this.seriesOf(run);
    const { axes, fluxAxis, scheme } = this.series[series];
    const positions = this.unravel(run - this.starts[series], axes);
    if (fluxAxis !== undefined) {
      positions[fluxAxis] = this.axes[fluxAxis].values.indexOf(scheme.flux);
    }
    return positions;
  }

  /** Positions along axes that do not act on the series are ignored. Missing ones are 0. */
  runAt(series: number, positions: Positions): number {
    return this.starts[series] + this.ravel(positions, this.series[series].axes);
  }

  valuesOf(run: number): (AxisValue | undefined)[] {
    return this.positionsOf(run).map((position, axis) =>
      position === undefined ? undefined : this.axes[axis].values[position],
    );
  }

  /** The values are taken as they are: `checkValues` has shown them to the case schema. */
  schemeOf(run: number): Scheme {
    const { scheme: base, position } = this.series[this.seriesOf(run)];
    let scheme = this.formulas ? this.withFormulaValues(base, position, this.problemOf(run)) : base;
    this.valuesOf(run).forEach((value, axis) => {
      const key = this.schemeKeys[axis];
      if (key && value !== undefined) scheme = { ...scheme, [key]: value };
    });
    return scheme.reconstruction === 'weno5' ? { stepper: 'ssprk3', ...scheme } : scheme;
  }

  problemOf(run: number): number {
    return this.ravel(this.positionsOf(run), this.problemAxes);
  }

  /** A case needs a scheme. For what does not depend on it, any will do. */
  problemDocument(
    problem: number,
    schemes: SchemeDocument[] = this.formulas ? this.spec.case.schemes : [this.series[0].scheme],
  ): CaseDocument {
    const positions = this.unravel(problem, this.problemAxes);
    return this.problemAxes.reduce<CaseDocument>(
      (document, axis) =>
        setField(document, this.axes[axis].name, this.axes[axis].values[positions[axis] ?? 0]),
      { ...this.spec.case, schemes },
    );
  }

  /** Undefined where its values make no valid case. */
  caseOf(problem: number): Case | undefined {
    return collect([], () => parseCase(this.problemDocument(problem)));
  }

  private withFormulaValues(scheme: Scheme, position: number, problem: number): Scheme {
    const all =
      this.formulaValues.get(problem) ?? schemeValues(this.caseOf(problem), this.formulas);
    this.formulaValues.set(problem, all);
    const { omega, dissipation, ...others } = { ...scheme, ...all[position] };
    // The series may have another flux than the scheme that it stems from.
    return {
      ...others,
      ...(scheme.omega !== undefined && { omega }),
      ...(scheme.dissipation && { dissipation }),
    };
  }

  private combinations(axes: number[]): number {
    return axes.reduce((product, axis) => product * this.axes[axis].values.length, 1);
  }

  private ravel(positions: Positions, axes: number[]): number {
    return axes.reduce(
      (index, axis) => index * this.axes[axis].values.length + (positions[axis] ?? 0),
      0,
    );
  }

  private unravel(index: number, axes: number[]): Positions {
    const positions: Positions = this.axes.map(() => undefined);
    axes.reduceRight((rest, axis) => {
      const { length } = this.axes[axis].values;
      positions[axis] = rest % length;
      return Math.floor(rest / length);
    }, index);
    return positions;
  }
}
