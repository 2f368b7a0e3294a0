import { InputError, type Problem } from '../base/errors';
import { type LineOf, withLines } from '../base/problems';
import type { Case } from './case';
import { lawTraits } from './law-traits';
import { choiceProblems, extentProblems } from './schema/consistency';
import { dataProblems } from './schema/data';
import { readShape } from './schema/shape';
import { completeSchemes } from './schemes';

export type { CaseDocument } from './document';

/**
 * Checks a case, evaluates its numbers and fills in its defaults. Throws an `InputError` that
 * names the field of each problem and, given the `lineOf` of `readCaseDocument`, its line.
 * An editor that checks at every key may limit the cells in which formulas are tried.
 */
export function parseCase(document: unknown, lineOf?: LineOf, mostCells = Infinity): Case {
  const refusal = (problems: Problem[]): InputError =>
    new InputError(...withLines(problems, lineOf));
  const { sound, problems } = readShape(document);
  if (!sound) throw refusal(problems);
  const { checked, system, givenSchemes, asTyped } = sound;
  const extent = extentProblems(checked);
  const faults = [
    ...(extent.length > 0 ? extent : dataProblems(checked, system, mostCells)),
    ...choiceProblems(checked, system),
  ];
  if (faults.length > 0) throw refusal(faults.map(asTyped));
  // Whether the flux is convex depends on the data, which are only now known to be sound.
  const law = lawTraits(checked, system);
  return law.isNonConvex ? { ...checked, schemes: completeSchemes(givenSchemes, law) } : checked;
}
