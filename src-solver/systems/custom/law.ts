import { InputError } from '../../base/errors';
import { inField, mapAll } from '../../base/problems';
import { gradient } from '../../formula/gradient';
import { FormulaGraph, operandsOf, type Routine, type Term } from '../../formula/graph';
import { parseFormula, type Formula } from '../../formula/parse';
import { checkOutline, formulaNames, stateNames, type CustomSpec } from './spec';

/** A user's formulas and their derivatives. The inputs are the variables, then the parameters. */
export interface Law {
  /** Equal for laws that differ only in the values of their parameters. */
  key: string;
  size: number;
  flux: Routine;
  /** A = df/dq, row by row. */
  jacobian: Routine;
  /** The user's own bounds. */
  speeds?: Routine;
  /** Whether a speed between two states may lie outside those at both. */
  peaksBetween: boolean;
  positive: Routine;
  entropy?: {
    density: Routine;
    /** v = dS/dq */
    variables: Routine;
    /** d²S/dq² = H⁻¹, its lower triangle row by row. */
    hessian: Routine;
    /** F and dF/dq, unless F is left to quadrature. */
    flux?: Routine;
    fluxGradient?: Routine;
  };
  /** w(q) and q(w), whose inputs are the primitive variables, with their Jacobians. */
  primitives?: Record<'fromConserved' | 'toConserved', { values: Routine; jacobian: Routine }>;
}

const LISTS = ['flux', 'speeds', 'positive', 'conserved'] as const;
const NAMED = ['definitions', 'primitives'] as const;

function parseAll(spec: CustomSpec): Map<string, Formula> {
  const { variables, entropyFlux } = spec;
  const { entropy = variables.length === 1 ? `${variables[0]}^2/2` : undefined } = spec;
  const names = formulaNames(spec);
  const texts = [
    ...[...NAMED, ...LISTS].flatMap((key) =>
      Object.entries(spec[key] ?? []).map(([place, text]) => [`${key}.${place}`, text]),
    ),
    ...(entropy === undefined ? [] : [['entropy', entropy]]),
    ...(entropyFlux === undefined ? [] : [['entropyFlux', entropyFlux]]),
  ];
  return new Map(
    mapAll(texts, ([field, text]) => [
      field,
      inField(`system.${field}`, () => parseFormula(text, names)),
    ]),
  );
}

/** The formulas of a law as terms of one set of variables, with all other names put in. */
class Terms {
  readonly graph = new FormulaGraph();
  private readonly known = new Map<string, Term>();
  private readonly started = new Set<string>();

  constructor(
    private readonly spec: CustomSpec,
    private readonly formulas: ReadonlyMap<string, Formula>,
    private readonly variables: readonly string[],
  ) {}

  of(field: string): Term {
    const known = this.known.get(field);
    if (known !== undefined) return known;
    if (this.started.has(field)) {
      const message = 'This is defined in terms of itself.';
      throw new InputError({ field: `system.${field}`, message });
    }
    this.started.add(field);
    const names = formulaNames(this.spec);
    const term = this.graph.inline(this.formulas.get(field) ?? [], (k) => this.named(names[k]));
    this.known.set(field, term);
    return term;
  }

  all(key: (typeof LISTS | typeof NAMED)[number]): Term[] {
    return Object.keys(this.spec[key] ?? []).map((place) => this.of(`${key}.${place}`));
  }

  derivatives = (term: Term): Term[] => gradient(this.graph, term, this.variables.length);

  withJacobian(terms: Term[]): { values: Routine; jacobian: Routine } {
    const jacobian = this.graph.extract(terms.flatMap(this.derivatives));
    return { values: this.graph.extract(terms), jacobian };
  }

  private named(name: string): Term {
    const { variables, parameters, definitions } = this.spec;
    const input = [...this.variables, ...Object.keys(parameters)].indexOf(name);
    if (input >= 0) return this.graph.input(input);
    if (Object.hasOwn(definitions, name)) return this.of(`definitions.${name}`);
    const index = variables.indexOf(name);
    return this.of(index < 0 ? `primitives.${name}` : `conserved.${index}`);
  }
}

/** As a polynomial in the variables. It is infinite for anything else. */
function degreeOf({ formula, results }: Routine, size: number): number {
  const degrees: number[] = [];
  for (const step of formula) {
    const parts = operandsOf(step).map((operand) => degrees[operand]);
    const highest = Math.max(0, ...parts);
    if (step.kind === 'input') degrees.push(Number(step.index < size));
    else if (step.kind === '*') degrees.push(parts[0] + parts[1]);
    else
      degrees.push(highest === 0 || ['+', '-', 'negate'].includes(step.kind) ? highest : Infinity);
  }
  return Math.max(...results.map((term) => degrees[term]));
}

function entropyOf(terms: Terms, hasFlux: boolean): Law['entropy'] {
  const { graph, derivatives } = terms;
  const density = terms.of('entropy');
  const variables = derivatives(density);
  const flux = hasFlux ? [terms.of('entropyFlux')] : undefined;
  return {
    density: graph.extract([density]),
    variables: graph.extract(variables),
    hessian: graph.extract(variables.flatMap((v, row) => derivatives(v).slice(0, row + 1))),
    flux: flux && graph.extract(flux),
    fluxGradient: flux && graph.extract(flux.flatMap(derivatives)),
  };
}

function differentiate(spec: CustomSpec, key: string): Law {
  checkOutline(spec);
  const size = spec.variables.length;
  const formulas = parseAll(spec);
  const terms = new Terms(spec, formulas, spec.variables);
  const { values: flux, jacobian } = terms.withJacobian(terms.all('flux'));
  const speeds = spec.speeds?.length ? terms.graph.extract(terms.all('speeds')) : undefined;
  const inverse = new Terms(spec, formulas, stateNames(spec));
  return {
    key,
    size,
    flux,
    jacobian,
    speeds,
    // Where A is linear in q, its greatest eigenvalue is convex and its least concave.
    peaksBetween: degreeOf(flux, size) > 2,
    positive: terms.graph.extract(terms.all('positive')),
    entropy: formulas.has('entropy') ? entropyOf(terms, formulas.has('entropyFlux')) : undefined,
    primitives: spec.primitives && {
      fromConserved: terms.withJacobian(terms.all('primitives')),
      toConserved: inverse.withJacobian(inverse.all('conserved')),
    },
  };
}

/** A study or a run asks for one law many times. */
let latest: Law | undefined;

export function lawOf(spec: CustomSpec): Law {
  const key = JSON.stringify({ ...spec, parameters: Object.keys(spec.parameters) });
  if (latest?.key !== key) latest = inField('system', () => differentiate(spec, key));
  return latest;
}
