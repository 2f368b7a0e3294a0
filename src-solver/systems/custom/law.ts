import { InputError } from '../../base/errors';
import { inField, mapAll } from '../../base/problems';
import { gradient } from '../../formula/gradient';
import { FormulaGraph, type Routine, type Term } from '../../formula/graph';
import { parseFormula, type Formula } from '../../formula/parse';
import { checkOutline, formulaNames, type CustomSpec } from './spec';

/** A user's formulas and their derivatives. The inputs are the variables, then the parameters. */
export interface Law {
  /** Equal for laws that differ only in the values of their parameters. */
  key: string;
  size: number;
  flux: Routine;
  entropy: Routine;
  entropyFlux: Routine;
  speeds: Routine;
  positive: Routine;
  /** v = dS/dq */
  entropyVariables: Routine;
  /** dF/dq */
  entropyFluxGradient: Routine;
  /** d²S/dq² = H⁻¹, its lower triangle row by row. */
  hessian: Routine;
  /** A = df/dq, row by row. */
  jacobian: Routine;
}

const LISTS = ['flux', 'speeds', 'positive'] as const;

function parseAll(spec: CustomSpec): Map<string, Formula> {
  const names = formulaNames(spec);
  const texts = [
    ...Object.entries(spec.definitions).map(([name, text]) => [`definitions.${name}`, text]),
    ...LISTS.flatMap((key) => spec[key].map((text, index) => [`${key}.${index}`, text])),
    ['entropy', spec.entropy],
    ['entropyFlux', spec.entropyFlux],
  ];
  return new Map(
    mapAll(texts, ([field, text]) => [
      field,
      inField(`system.${field}`, () => parseFormula(text, names)),
    ]),
  );
}

/** Gives the term of each field's formula, with the definitions that it names put in. */
function inliner(spec: CustomSpec, graph: FormulaGraph): (field: string) => Term {
  const formulas = parseAll(spec);
  const names = formulaNames(spec);
  const inputs = names.length - Object.keys(spec.definitions).length;
  const terms = new Map<string, Term>();
  const started = new Set<string>();
  return function termOf(field: string): Term {
    const known = terms.get(field);
    if (known !== undefined) return known;
    if (started.has(field)) {
      throw new InputError({
        field: `system.${field}`,
        message: 'This is defined in terms of itself.',
      });
    }
    started.add(field);
    const term = graph.inline(formulas.get(field) ?? [], (index) =>
      index < inputs ? graph.input(index) : termOf(`definitions.${names[index]}`),
    );
    terms.set(field, term);
    return term;
  };
}

function differentiate(spec: CustomSpec, key: string): Law {
  checkOutline(spec);
  const size = spec.variables.length;
  const graph = new FormulaGraph();
  const termOf = inliner(spec, graph);
  const [flux, speeds, positive] = LISTS.map((list) =>
    spec[list].map((_, k) => termOf(`${list}.${k}`)),
  );
  const [entropy, entropyFlux] = [termOf('entropy'), termOf('entropyFlux')];
  const derivatives = (term: Term): Term[] => gradient(graph, term, size);
  const entropyVariables = derivatives(entropy);
  return {
    key,
    size,
    flux: graph.extract(flux),
    entropy: graph.extract([entropy]),
    entropyFlux: graph.extract([entropyFlux]),
    speeds: graph.extract(speeds),
    positive: graph.extract(positive),
    entropyVariables: graph.extract(entropyVariables),
    entropyFluxGradient: graph.extract(derivatives(entropyFlux)),
    hessian: graph.extract(entropyVariables.flatMap((v, row) => derivatives(v).slice(0, row + 1))),
    jacobian: graph.extract(flux.flatMap(derivatives)),
  };
}

/** A study or a run asks for one law many times. */
let latest: Law | undefined;

export function lawOf(spec: CustomSpec): Law {
  const key = JSON.stringify({ ...spec, parameters: Object.keys(spec.parameters) });
  if (latest?.key !== key) latest = inField('system', () => differentiate(spec, key));
  return latest;
}
