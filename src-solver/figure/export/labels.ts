/* The labels that a user typed: whether they need TeX, and what is wrong with them. */
import { InputError, type Problem } from '../../base/errors';
import { parseLabel, spansOf } from '../../base/label';
import { collect } from '../../base/problems';
import type { FigureEdits } from '../../case/figure/settings';
import type { Plot } from '../../plots/plot';
import { entryKeys, panelKeys } from '../layout/keys';
import type { Typeface } from '../type/typeface';

/** This bounds the time that TeX can take. */
const LONGEST_LABEL = 1000;

/** Each with the key of what it labels, and its field under `figure`. */
function typedLabels({ axes = {}, titles = {}, curves = {} }: FigureEdits): string[][] {
  return [
    ...Object.entries(axes).map(([key, { label = '' }]) => [label, key, `axes.${key}.label`]),
    ...Object.entries(titles).map(([key, title]) => [title, key, `titles.${key}`]),
    ...Object.entries(curves).map(([key, { name = '' }]) => [name, key, `curves.${key}.name`]),
  ];
}

const formulasIn = (typed: string): string[] =>
  spansOf(parseLabel(typed)).flatMap(({ text, tex }) => (tex ? text : []));

export const hasTex = (typed: string): boolean => formulasIn(typed).length > 0;

export const needsTex = (edits: FigureEdits): boolean =>
  typedLabels(edits).some(([typed]) => hasTex(typed));

export function labelProblem(typed: string, typeface: Typeface): string | undefined {
  const formulas = formulasIn(typed);
  if (formulas.join('').length > LONGEST_LABEL) {
    return `Bad TeX: A label can have ${LONGEST_LABEL} characters of it at most.`;
  }
  const problems: Problem[] = [];
  collect(problems, () => formulas.map(typeface.typeset));
  return problems[0] && `Bad TeX: ${problems[0].message}`;
}

/** A label of what the plot no longer has cannot be mended in a field, and does no harm. */
export function checkLabels(plot: Plot, edits: FigureEdits, typeface: Typeface): void {
  const present = new Set([...panelKeys(plot).flatMap(Object.values), ...entryKeys(plot)]);
  const problems = typedLabels(edits).flatMap(([typed, key, field]) => {
    const message = present.has(key) && labelProblem(typed, typeface);
    return message ? { field: `figure.${field}`, message } : [];
  });
  if (problems.length > 0) throw new InputError(...problems);
}
