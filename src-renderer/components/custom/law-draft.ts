import type { SystemDocument, Written } from '../../../src-solver/case/document';
import { namesIn, renameIn } from '../../../src-solver/formula/tokens';
import type { CustomSpec } from '../../../src-solver/systems/custom/spec';

/** A custom law as it is being typed. */
export type LawDraft = CustomSpec<Written> & { speeds: string[] };

/** The `system` of a custom case, whose keys and types were checked when it was read. */
export function toDraft(system: SystemDocument): LawDraft {
  const defaults = { parameters: {}, definitions: {}, speeds: [], positive: [] };
  // A file may have a number where a formula stands.
  return withFormulas({ ...defaults, ...system } as unknown as LawDraft, String);
}

/** Without the optional keys that are empty. */
export function fromDraft({ type, variables, flux, ...optional }: LawDraft): SystemDocument {
  const used = Object.entries(optional).filter(
    ([, value]) => value !== undefined && Object.keys(value).length > 0,
  );
  return { type, variables, flux, ...Object.fromEntries(used) };
}

function mapEntries<Value>(
  record: Record<string, Value>,
  change: (name: string, value: Value) => [string, Value],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => change(name, value)));
}

function withFormulas(law: LawDraft, change: (text: string) => string): LawDraft {
  const { entropy, entropyFlux, primitives, conserved } = law;
  const named = (formulas: Record<string, string>): Record<string, string> =>
    mapEntries(formulas, (name, text) => [name, change(text)]);
  return {
    ...law,
    definitions: named(law.definitions),
    flux: law.flux.map(change),
    speeds: law.speeds.map(change),
    positive: law.positive.map(change),
    ...(entropy !== undefined && { entropy: change(entropy) }),
    ...(entropyFlux !== undefined && { entropyFlux: change(entropyFlux) }),
    ...(primitives && { primitives: named(primitives) }),
    ...(conserved && { conserved: conserved.map(change) }),
  };
}

const withKey = <Value>(record: Record<string, Value>, old: string, name: string): typeof record =>
  mapEntries(record, (key, value) => [key === old ? name : key, value]);

/** Renames a variable, a parameter or a definition, in the formulas too. */
export function renamed(law: LawDraft, old: string, name: string): LawDraft {
  const swap = (other: string): string => (other === old ? name : other);
  const { variables, parameters, definitions, reflected, primitives } = law;
  return withFormulas(
    {
      ...law,
      variables: variables.map(swap),
      parameters: withKey(parameters, old, name),
      definitions: withKey(definitions, old, name),
      reflected: reflected?.map(swap),
      primitives: primitives && withKey(primitives, old, name),
    },
    (text) => renameIn(text, old, name),
  );
}

/** A conserved variable of the same name keeps it. */
export function withPrimitiveRenamed(law: LawDraft, old: string, name: string): LawDraft {
  if (!law.variables.includes(old)) return renamed(law, old, name);
  return {
    ...law,
    primitives: withKey(law.primitives ?? {}, old, name),
    conserved: law.conserved?.map((text) => renameIn(text, old, name)),
  };
}

/** They start as the conserved variables themselves. */
export const withPrimitives = (law: LawDraft): LawDraft => ({
  ...law,
  primitives: Object.fromEntries(law.variables.map((name) => [name, name])),
  conserved: law.variables,
});

export function freshName(taken: readonly string[], letter: string): string {
  let count = 1;
  while (taken.includes(`${letter}${count}`)) count++;
  return `${letter}${count}`;
}

export function withVariable(law: LawDraft, taken: readonly string[]): LawDraft {
  const name = freshName(taken, 'q');
  return {
    ...law,
    variables: [...law.variables, name],
    flux: [...law.flux, '0'],
    primitives: law.primitives && { ...law.primitives, [name]: name },
    conserved: law.conserved && [...law.conserved, name],
  };
}

/** What is optional and names the variable goes with it. A flux that does is marked, to be mended. */
export function withoutVariable(law: LawDraft, index: number): LawDraft {
  const gone = [law.variables[index], ...Object.keys(law.primitives ?? {}).slice(index, index + 1)];
  const isLeft = (formula = ''): boolean => !namesIn(formula).some((name) => gone.includes(name));
  const keepsEntropy = isLeft(law.entropy) && isLeft(law.entropyFlux);
  return {
    ...law,
    variables: law.variables.toSpliced(index, 1),
    flux: law.flux.toSpliced(index, 1),
    speeds: law.speeds.every(isLeft) ? law.speeds : [],
    positive: law.positive.filter(isLeft),
    reflected: law.reflected?.filter(isLeft),
    primitives: law.primitives && without(law.primitives, gone[1]),
    conserved: law.conserved?.toSpliced(index, 1),
    ...(!keepsEntropy && { entropy: undefined, entropyFlux: undefined }),
  };
}

export function without<Value>(record: Record<string, Value>, name: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => key !== name));
}
