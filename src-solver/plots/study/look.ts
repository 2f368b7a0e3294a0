/* What the parts of a study are called, in its plots and tables. */
import { typesetNumber } from '../../base/format';
import {
  italic,
  joinLabels,
  type Label,
  plainText,
  quantityLabel,
  subscript,
} from '../../base/label';
import { FLUX_NAMES } from '../../schemes/fluxes';
import { fluxTitle } from '../../schemes/method';
import { RECONSTRUCTION_NAMES, RECONSTRUCTIONS } from '../../schemes/reconstruction';
import { type Metric, risingPositions } from '../../study/analysis';
import type { AxisValue } from '../../study/axis';
import { parametersOf } from '../../study/parameters';
import type { Plan } from '../../study/plan';
import type { Axis } from '../plot';
import { type SchemeLook, schemeLooks } from '../scheme-look';

export const NORM_INDICES = { l1: '1', l2: '2', linf: '∞' } as const;

/** Beyond this many, the values themselves would crowd an axis as its ticks. */
const MOST_TICKS = 9;

/** What adds nothing to a scheme's name. Any other key is left out of it by being undefined. */
const UNNAMED: Partial<Record<string, string>> = { form: 'classical', reconstruction: 'none' };

/** A series is named after the settings that stay the same along it. */
export function seriesLooks({ series, schemeKeys }: Plan): SchemeLook[] {
  return schemeLooks(
    series.map(({ scheme, axes }) => {
      const varied = axes.flatMap((axis) => schemeKeys[axis] ?? []);
      return { ...scheme, ...Object.fromEntries(varied.map((key) => [key, UNNAMED[key]])) };
    }),
  );
}

export function parameterLabels(plan: Plan): Label[] {
  const parameters = parametersOf(plan.case);
  return plan.axes.map(({ name }) => parameters.find((p) => p.name === name)?.label ?? name);
}

export function valueText(value: AxisValue): string {
  if (typeof value === 'number') return typesetNumber(value, 7);
  const slopes = RECONSTRUCTION_NAMES.find((name) => name === value && name !== 'none');
  if (slopes) return RECONSTRUCTIONS[slopes].title;
  const flux = FLUX_NAMES.find((name) => name === value);
  return flux ? fluxTitle(flux, 'classical') : String(value);
}

/** Such as "ω = 0.25, CFL number = 0.5", for those of `axes` that act on the run. */
export function settingsText(plan: Plan, labels: Label[], run: number, axes: number[]): string {
  const values = plan.valuesOf(run);
  return axes
    .flatMap((axis) => {
      const value = values[axis];
      if (value === undefined || plan.schemeKeys[axis] === 'flux') return [];
      if (plan.schemeKeys[axis] === 'cells') return `${value} cells`;
      return `${plainText(labels[axis])} = ${valueText(value)}`;
    })
    .join(', ');
}

export function variableLabel(plan: Plan, key: string): Label {
  const variable = plan.variables.find((candidate) => candidate.key === key);
  return variable ? quantityLabel(variable) : key;
}

export function errorAxis(plan: Plan, { norm, variable }: Metric): Axis {
  const name = [italic('L'), subscript(NORM_INDICES[norm]), ' error in '];
  return { label: joinLabels(name, variableLabel(plan, variable)), key: `${norm}_${variable}` };
}

/** One varied parameter, laid out along an axis of a plot. */
interface Ruler {
  axis: Axis;
  /** The positions of its values from left to right. */
  order: number[];
  /** Where the value at each position lies. */
  places: number[];
}

/** Whether rising numbers are spaced more evenly by their ratios than by their differences. */
function isGeometric(rising: number[]): boolean {
  const [first, last] = [rising[0], rising[rising.length - 1]];
  if (rising.length < 3 || first <= 0 || last < 4 * first) return false;
  const half = (rising.length - 1) / 2;
  const median = (rising[Math.floor(half)] + rising[Math.ceil(half)]) / 2;
  return Math.abs(median - Math.sqrt(first * last)) < Math.abs(median - (first + last) / 2);
}

export function rulerOf(plan: Plan, axis: number, logarithmic = false): Ruler {
  const { name: key, values } = plan.axes[axis];
  const label = parameterLabels(plan)[axis];
  const order = risingPositions(plan, axis);
  const numbers = values.filter((value) => typeof value === 'number');
  const isNumeric = numbers.length === values.length;
  const places = isNumeric ? numbers : values.map((_, position) => order.indexOf(position));
  const ticks = order.map((at) => ({ value: places[at], label: valueText(values[at]) }));
  if (!isNumeric) {
    return { axis: { label, key, ticks, min: -0.5, max: values.length - 0.5 }, order, places };
  }
  if (!logarithmic && !isGeometric(order.map((at) => numbers[at]))) {
    return { axis: { label, key }, order, places };
  }
  const isCount = plan.schemeKeys[axis] === 'cells' && ticks.length <= MOST_TICKS;
  return { axis: { label, key, scale: 'log', ...(isCount && { ticks }) }, order, places };
}
