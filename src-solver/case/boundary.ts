import type { Problem } from '../base/errors';
import { inField, mapAll } from '../base/problems';
import { formatBriefly } from '../base/wording';
import { compileFormula } from '../formula';
import { namesIn } from '../formula/tokens';
import type { Side } from '../systems/boundaries';
import type { Vector } from '../systems/physics';
import type { System } from '../systems/system';
import type { Case } from './case';
import { gridExtent } from './grid';
import { valueFault } from './initial';
import { namedConstants } from './parameters';

/** A boundary condition that formulas give. */
export interface DrivenBoundary {
  x: number;
  /** The primitive state at the boundary, from the state that the flow inside has there. */
  stateAt(inside: Vector, time: number): Vector;
  /** Which of its formulas made this state impossible, if one did. */
  faultOf(state: Vector): Problem | undefined;
}

/** Each formula after those whose variables it names, as far as no circle prevents that. */
function inOrderOfUse(formulas: Readonly<Record<string, string>>): string[] {
  const ordered = new Set<string>();
  function visit(key: string, path: string[]): void {
    if (path.includes(key) || ordered.has(key) || !Object.hasOwn(formulas, key)) return;
    namesIn(formulas[key]).forEach((name) => visit(name, [...path, key]));
    ordered.add(key);
  }
  Object.keys(formulas).forEach((key) => visit(key, []));
  return [...ordered];
}

export function drivenBoundary(
  checked: Case,
  system: System,
  side: Side,
): DrivenBoundary | undefined {
  const formulas = checked.boundary[side];
  if (typeof formulas === 'string') return undefined;
  const { variables, terrain } = system;
  const x = gridExtent(checked.grid)[side === 'left' ? 0 : 1];
  const constants = namedConstants(checked.system);
  const fields = [...variables.map(({ key }) => key), ...(terrain ? ['bed'] : [])];
  const names = [...fields, 't', 'x', ...constants.keys()];
  const given = mapAll(inOrderOfUse(formulas), (key) => {
    const field = `boundary.${side}.${key}`;
    const evaluate = inField(field, () => compileFormula(formulas[key], names));
    return { field, index: fields.indexOf(key), evaluate };
  });
  const physics = system.physics(system.parameters);
  return {
    x,
    stateAt(inside, time) {
      const values = [...inside, time, x, ...constants.values()];
      for (const { index, evaluate } of given) values[index] = evaluate(values);
      return values.slice(0, fields.length);
    },
    faultOf(state) {
      for (const { field, index } of given) {
        const fault = valueFault(variables[index], state[index]);
        if (fault) return { field, message: `${fault}, but is ${formatBriefly(state[index])}` };
      }
      const stored = physics.primitive(physics.conserved(state));
      if (physics.admissible(stored) && stored.every(Number.isFinite)) return undefined;
      return { field: `boundary.${side}`, message: 'Gives a state that is not admissible' };
    },
  };
}
