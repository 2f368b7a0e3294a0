import { italic, joinLabels, type Label, quantityLabel } from '../base/label';
import type { Case } from '../case/case';
import { type CaseDocument, isRecord } from '../case/document';
import { cellCount } from '../case/grid';
import { schemeFault } from '../case/schemes';
import { FLUX_NAMES, FLUXES } from '../schemes/fluxes';
import { FORM_NAMES } from '../schemes/method';
import { RECONSTRUCTION_NAMES } from '../schemes/reconstruction';
import { defineSystem, SYSTEMS } from '../systems';
import { namesParameter } from './named-parameters';

/** Something of a case that a study can vary. */
interface Parameter {
  /** As `--vary` spells it. */
  name: string;
  label: Label;
  group: string;
  /** Values that are worth a first try, as `--vary` takes them. */
  suggestion: string;
}

const brief = (value: number): number => Number(value.toPrecision(3));

/** Half the value to each side, but only half the way to a bound. */
function around(value: number, above = -Infinity, below = Infinity): string {
  const reach = Math.abs(value) / 2 || 1;
  const from = Math.max(value - reach, (value + above) / 2);
  const to = Math.min(value + reach, (value + below) / 2);
  return `${brief(from)}:${brief(to)}:11`;
}

type Described = [name: string, label: Label, suggestion: string];

function ofSchemes({ system: spec, grid, schemes }: Case): Described[] {
  const system = defineSystem(spec);
  const fluxes = FLUX_NAMES.filter(
    (flux) => flux !== 'custom' && !FLUXES[flux].faultWithEuler && !schemeFault({ flux }, system),
  );
  const forms = FORM_NAMES.filter((form) =>
    schemes.some((scheme) => !schemeFault({ ...scheme, form }, system)),
  );
  const slopes = RECONSTRUCTION_NAMES.filter((name) => name !== 'weno5');
  const cells = [1 / 4, 1 / 2, 1, 2, 4, 8].map((factor) => Math.ceil(factor * cellCount(grid)));
  const described: Described[] = [
    ['omega', [italic('ω')], '0:1:41'],
    ['cfl', 'CFL number', '0.1:1:19'],
    ['cells', 'Cells', cells.join(', ')],
    ['flux', 'Flux', fluxes.join(', ')],
    ['form', 'Form', forms.join(', ')],
    ['reconstruction', 'Reconstruction', slopes.join(', ')],
  ];
  // A law without an entropy has only the classical form.
  return described.filter(([name]) => name !== 'form' || forms.length > 1);
}

/** Nothing tells how far such a parameter may go, so the suggestion stays near its value. */
function ofCase({ parameters = {} }: Case, document?: CaseDocument): Described[] {
  const near = (value: number): string =>
    value ? `${brief(0.95 * value)}:${brief(1.05 * value)}:11` : around(0);
  return Object.entries(parameters)
    .filter(([key]) => !document || !namesParameter(document, document.parameters?.[key]))
    .map(([key, value]) => [`parameters.${key}`, [italic(key)], near(value)]);
}

function ofSystem({ system, parameters = {} }: Case): Described[] {
  const constants = SYSTEMS.find(({ type }) => type === system.type)?.constants ?? [];
  const builtIn = constants.flatMap((constant): Described[] => {
    const value = system[constant.key];
    // A parameter of the constant's name stands for it.
    if (constant.kind !== 'number' || Object.hasOwn(parameters, constant.key)) return [];
    const values =
      typeof value === 'number' ? around(value, constant.above, constant.below) : '0.01:10:13:log';
    return [[`system.${constant.key}`, quantityLabel(constant), values]];
  });
  const own = Object.entries(isRecord(system.parameters) ? system.parameters : {}).map(
    ([key, value]): Described => [`system.parameters.${key}`, [italic(key)], around(Number(value))],
  );
  return [...builtIn, ...own];
}

function ofState({ system, initial }: Case, side: 'left' | 'right'): Described[] {
  if (!('x0' in initial)) return [];
  return defineSystem(system).variables.map((variable) => [
    `initial.${side}.${variable.key}`,
    joinLabels(quantityLabel(variable), ` on the ${side}`),
    around(initial[side][variable.key], variable.sign && 0),
  ]);
}

/** Given the case as it was written, it leaves out the parameters that follow from others. */
export function parametersOf(checked: Case, document?: CaseDocument): Parameter[] {
  const groups: Record<string, Described[]> = {
    Scheme: ofSchemes(checked),
    Parameters: ofCase(checked, document),
    System: ofSystem(checked),
    'Left state': ofState(checked, 'left'),
    'Right state': ofState(checked, 'right'),
    Time: [['time.end', 'End time', around(checked.time.end)]],
  };
  return Object.entries(groups).flatMap(([group, described]) =>
    described.map(([name, label, suggestion]) => ({ name, label, group, suggestion })),
  );
}
