import { gradient } from '../formula/gradient';
import { FormulaGraph, type Routine } from '../formula/graph';
import { parseFormula } from '../formula/parse';
import type { System } from '../systems/system';

/** What a source may name besides constants, in the order of its inputs. */
export function sourceNames({ variables, terrain }: System): string[] {
  return [...variables.map(({ key }) => key), 't', 'x', ...(terrain ? ['bed'] : [])];
}

/**
 * For each total that has a source, a routine that gives its rate, and then the rate's
 * derivatives by the variables and by t. Those are 0 for a rate that ignores the state.
 */
export function sourceRoutines(
  system: System,
  source: Readonly<Record<string, string>>,
): (Routine | undefined)[] {
  const size = system.variables.length;
  return system.totals.map((total) => {
    if (!Object.hasOwn(source, total)) return undefined;
    const graph = new FormulaGraph();
    const formula = parseFormula(source[total], sourceNames(system));
    const rate = graph.inline(formula, (index) => graph.input(index));
    const slopes = gradient(graph, rate, size + 1);
    const zero = graph.number(0);
    const ignoresState = slopes.slice(0, size).every((slope) => slope === zero);
    return graph.extract([rate, ...(ignoresState ? slopes.fill(zero) : slopes)]);
  });
}
