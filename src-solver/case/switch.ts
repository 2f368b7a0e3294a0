import { collect } from '../base/problems';
import { formatBriefly } from '../base/wording';
import { defineSystem } from '../systems';
import type { InitialTable } from './case';
import type {
  CaseDocument,
  InitialDocument,
  SchemeDocument,
  StateDocument,
  Written,
} from './document';
import { gridExtent } from './grid';
import { initialState } from './initial';
import { mapFormulas, readParameters, withNumbers } from './parameters';
import { PRESETS } from './presets';
import { parseCase } from './schema';
import { toNumber } from './schema/values';
import { schemeFault } from './schemes';
import { setField } from './set';

/* Changes that touch several fields at once and leave a document that can be solved. */

/** A case that names no scheme has the recommended one. */
export const schemesOf = ({ schemes }: CaseDocument): SchemeDocument[] => schemes ?? [{}];

/** The document with the value of each parameter where its name stood. */
function withNumbersIn(document: CaseDocument): CaseDocument {
  const numbers = readParameters(document.parameters, []);
  const change = (text: string): Written => numbers.get(text.trim()) ?? withNumbers(text, numbers);
  return mapFormulas(document, '', change) as CaseDocument;
}

/** The first preset of another system. It keeps the user's name, cells, stepping and usable schemes. */
export function switchSystem(document: CaseDocument, type: string): CaseDocument {
  const start = PRESETS.find((preset) => preset.document.system.type === type)?.document;
  if (!start || document.system.type === type) return document;
  const system = defineSystem(parseCase(start).system);
  const isOwnName = !PRESETS.some(({ title }) => title === document.name);
  // The old parameters may clash with the new system, so what is kept takes their values.
  const kept = withNumbersIn(setField(document, 'time.outputs', undefined));
  const schemes = schemesOf(kept).filter((scheme) => !schemeFault(scheme, system));
  return {
    ...start,
    name: isOwnName ? document.name : start.name,
    grid: 'cells' in kept.grid ? { ...start.grid, cells: kept.grid.cells } : start.grid,
    time: { ...kept.time, end: start.time.end },
    schemes: schemes.length > 0 ? schemes : start.schemes,
  };
}

/** A decimal comma, which a number may have, would be an error inside a formula. */
function asFormula(value: Written = 0): string {
  const text = String(value);
  return /[,?]/.test(text) ? String(collect([], () => toNumber(text)) ?? text) : text;
}

function toFormulas(initial: InitialDocument): InitialDocument {
  if (!('x0' in initial)) return initial;
  const formulas = Object.keys({ ...initial.left, ...initial.right }).map((key) => {
    const [left, right] = [initial.left[key], initial.right[key]].map(asFormula);
    return [key, left === right ? left : `x <= ${asFormula(initial.x0)} ? ${left} : ${right}`];
  });
  return { formulas: Object.fromEntries(formulas) };
}

/** The jump that `toFormulas` wrote, if the formulas are still of that form. */
function writtenJump(formulas: StateDocument): InitialDocument | undefined {
  const written = (text: string): Written => (Number.isFinite(Number(text)) ? Number(text) : text);
  const pieces = Object.entries(formulas).map(([key, formula]) => {
    const [, x0, left = String(formula), right = left] =
      /^x <= ([^?]+) \? ([^?:]+) : ([^?:]+)$/.exec(String(formula)) ?? [];
    return { key, x0, left, right };
  });
  const [x0, ...others] = new Set(pieces.flatMap((piece) => piece.x0 ?? []));
  if (x0 === undefined || others.length > 0) return undefined;
  const [left, right] = (['left', 'right'] as const).map((side) =>
    Object.fromEntries(pieces.map((piece) => [piece.key, written(piece[side])])),
  );
  return { x0: written(x0), left, right };
}

/** The states near both ends, with a jump half way. */
function sampledJump(document: CaseDocument): InitialDocument {
  const checked = parseCase(document);
  const system = defineSystem(checked.system);
  const [xmin, xmax] = gridExtent(checked.grid);
  const [left, right] = [0.05, 0.95].map((share) => {
    const w = initialState(checked, system)(xmin + share * (xmax - xmin));
    return Object.fromEntries(
      system.variables.map(({ key }, k) => [key, Number(formatBriefly(w[k]))]),
    );
  });
  return { x0: (xmin + xmax) / 2, left, right };
}

/** The first and the last row of a table, for one that cannot be sampled. */
function outerRows({ x = [], ...columns }: InitialTable): InitialDocument {
  const [left, right] = [0, -1].map((row) =>
    Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values.at(row) ?? 0])),
  );
  return { x0: x[x.length >> 1] ?? 0, left, right };
}

/** The same initial data as formulas, or the nearest Riemann data, to which `exact` does not apply. */
export function switchInitial(document: CaseDocument, kind: 'riemann' | 'formulas'): CaseDocument {
  const { initial } = document;
  if (kind === 'formulas') {
    const start = 'table' in initial ? switchInitial(document, 'riemann') : document;
    return { ...start, initial: toFormulas(start.initial) };
  }
  if ('x0' in initial) return document;
  const formulas = 'formulas' in initial ? initial.formulas : {};
  const rest = setField(document, 'exact', undefined);
  const jumps = [writtenJump(formulas), collect([], () => sampledJump(rest))];
  const sound = jumps.find((jump) => collect([], () => parseCase({ ...rest, initial: jump })));
  // Faulty data stay in sight, marked, where the states will be typed.
  const faulty =
    'table' in initial ? outerRows(initial.table) : { x0: 0, left: formulas, right: formulas };
  return { ...rest, initial: sound ?? faulty };
}
