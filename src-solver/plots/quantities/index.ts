/* Everything that can be plotted along x: the variables, what follows from them, and the faces. */
import { InputError } from '../../base/errors';
import { italic, quantityLabel, type Label } from '../../base/label';
import type { Profile } from '../../base/profile';
import { quote, suggest } from '../../base/wording';
import type { Case } from '../../case/case';
import { isRecord } from '../../case/document';
import { nameParts } from '../../formula/names';
import { isName } from '../../formula/tokens';
import { defineSystem } from '../../systems';
import { nameFault } from '../../systems/custom/spec';
import { NAMED_FORMULAS, type NamedFormula } from './named';
import { basicScope, fieldOf, type Field, type Scope } from './scope';

export interface PlotQuantity {
  /** What columns and axes call it. */
  key: string;
  /** How it is asked for: its key, or the formula as it was typed. */
  text: string;
  label: Label;
  title: string;
  /** A `face` quantity tells what the scheme did, and does not follow from a profile. */
  kind: 'variable' | 'derived' | 'face';
  formula?: string;
  /** NaN where it has no finite value, as in a vacuum. Undefined if a variable is lacking. */
  of(profile: Profile, time: number): Float64Array | undefined;
}

const FACE_QUANTITIES = [
  { key: 'omega', label: [italic('ω')], title: 'The ω chosen at each face' },
  { key: 'repairs', label: 'Repairs', title: 'How often the safeguard repaired each face' },
].map((face): PlotQuantity => ({ ...face, text: face.key, kind: 'face', of: () => undefined }));

function derived({ key, title, formula, label }: NamedFormula, field: Field): PlotQuantity {
  return {
    key,
    text: key,
    label: label ?? quantityLabel(nameParts(key)),
    title,
    kind: 'derived',
    formula,
    of(profile, time) {
      const values = field(profile, time);
      if (typeof values !== 'object') return undefined;
      for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) values[i] = NaN;
      return values;
    },
  };
}

/** The named formulas of a law that the user typed count as its named quantities. */
function namedFormulas({ system }: Case): readonly NamedFormula[] {
  if (!isRecord(system.definitions)) return NAMED_FORMULAS[system.type] ?? [];
  return Object.entries(system.definitions).map(([key, text]) => ({
    key,
    title: key,
    formula: String(text),
  }));
}

interface Catalogue {
  quantities: PlotQuantity[];
  scope: Scope;
}

/** A plot asks for it on every redraw. */
const catalogues = new WeakMap<Case, Catalogue>();

function makeCatalogue(problem: Case): Catalogue {
  const scope = basicScope(problem);
  const variables = defineSystem(problem.system).variables.map((variable): PlotQuantity => {
    const { key, title } = variable;
    const of: PlotQuantity['of'] = ({ values }) =>
      Object.hasOwn(values, key) ? values[key] : undefined;
    return { key, text: key, label: quantityLabel(variable), title, kind: 'variable', of };
  });
  // Formulas are parsed when they are first used, and may then name one another in any order.
  const named = namedFormulas(problem).map((entry) => {
    let parsed: Field | undefined;
    const field: Field = (profile, time) =>
      (parsed ??= fieldOf(entry.formula, scope))(profile, time);
    scope.set(entry.key, field);
    return derived(entry, field);
  });
  const own = [...variables, ...named];
  const faces = FACE_QUANTITIES.filter(({ key }) => !own.some((other) => other.key === key));
  return { quantities: [...own, ...faces], scope };
}

function catalogueOf(problem: Case): Catalogue {
  const catalogue = catalogues.get(problem) ?? makeCatalogue(problem);
  catalogues.set(problem, catalogue);
  return catalogue;
}

/** The variables of a case, then the quantities that it has by name. */
export const namedQuantities = (problem: Case): readonly PlotQuantity[] =>
  catalogueOf(problem).quantities;

/** A name, a formula or `name=formula`. Throws an `InputError` that says what is wrong with it. */
export function quantityOf(problem: Case, typed: string): PlotQuantity {
  const text = typed.trim();
  const { quantities, scope } = catalogueOf(problem);
  const known = quantities.find(({ key }) => key === text);
  if (known) return known;
  if (isName(text) && !scope.has(text)) {
    const keys = quantities.map(({ key }) => key);
    throw new InputError({ message: `There is no ${quote(text)}. ${suggest(text, keys)}` });
  }
  const [, name, formula = text] = /^([^=<>!]*?)\s*=(?!=)\s*(.*)$/su.exec(text) ?? [];
  if (name !== undefined) {
    const isTaken = quantities.some(({ key, kind }) => key === name && kind !== 'derived');
    const fault = isTaken ? `${quote(name)} is taken. Choose another name.` : nameFault(name, []);
    if (fault) throw new InputError({ message: fault });
  }
  const entry = { key: name ?? text, title: formula, formula, label: name ? undefined : text };
  return { ...derived(entry, fieldOf(formula, scope)), text };
}

/** In the order given, each once. Throws an `InputError`. */
export function quantitiesOf(problem: Case, texts: readonly string[]): PlotQuantity[] {
  const quantities = [...new Set(texts)].map((text) => quantityOf(problem, text));
  const twice = quantities.find(({ key }, i) => quantities.findIndex((q) => q.key === key) < i);
  if (twice) throw new InputError({ message: `The name ${quote(twice.key)} is given twice.` });
  return quantities;
}

/** The items of a list such as `rho,m=max(u,0)`: a comma inside brackets parts nothing. */
export function splitQuantities(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    if (character === ',' && depth <= 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

/** The profile with a further column for each derived quantity that it has the variables of. */
export function withDerived(
  profile: Profile,
  quantities: readonly PlotQuantity[],
  time: number,
): Profile {
  const columns = quantities.flatMap(({ key, kind, of }) => {
    const values = kind === 'derived' && of(profile, time);
    return values ? [[key, values] as const] : [];
  });
  return { x: profile.x, values: { ...profile.values, ...Object.fromEntries(columns) } };
}
