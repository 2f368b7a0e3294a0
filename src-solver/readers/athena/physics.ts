import { InputError } from '../../base/errors';
import { quote } from '../../base/wording';
import type { AthenaInput } from '../athena-input';
import { configured, configureKey, type Dialect } from './dialect';

/* Inputs whose equations or initial data are not those of an ideal Newtonian shock tube. */

const RELATIVITY = 'relativity';
const OTHER_GAS = 'an equation of state other than the ideal gas';
const ISOTHERMAL_ADVICE = 'For an isothermal tube, start from the preset isothermal.';

/** Options of the configure scripts that change the equations. */
const BUILD_OPTIONS: [option: RegExp, physics: string][] = [
  [/(^|\s)-[sg](\s|$)|--enable-special-relativity/, RELATIVITY],
  [/--(with-)?eos[= ](?!adiabatic)/, OTHER_GAS],
  [/--(with-)?coord[= ](?!cartesian)/, 'coordinates that are not Cartesian'],
];
/** AthenaK says the same in its input. Each comes with the values that change nothing. */
const SETTINGS: [key: string, harmless: RegExp, physics: string][] = [
  ['coord/special_rel', /^(false|0)$/i, RELATIVITY],
  ['coord/general_rel', /^(false|0)$/i, RELATIVITY],
  ['hydro/eos', /^(ideal|adiabatic)$/i, OTHER_GAS],
  ['mhd/eos', /^(ideal|adiabatic)$/i, OTHER_GAS],
  ['time/evolution', /^dynamic$/i, 'a flow that is prescribed'],
];
const BLOCKS = new Map([
  ['adm', RELATIVITY],
  ['z4c', RELATIVITY],
  ['radiation', 'radiation'],
  ['ion-neutral', 'two fluids'],
]);
/** Terms that a tube can be run without. */
const TRANSPORT =
  /^(nu_(an)?iso|kappa_(an)?iso|alpha_(an)?iso|eta_(ohm|ad|hall)|viscosity|ohmic_resistivity|conductivity|grav_acc\d)$/;

/** Problem generators that keep their data in their code, by what a file may call them. */
const PRESETS: [name: RegExp, advice: string][] = [
  [/shu[\s_–-]*osher/i, 'The preset shu-osher is that problem, on its original domain.'],
  [/twoibw|interacting blast/i, 'The preset woodward-colella is that problem.'],
  [/blast/i, 'The presets sedov and blast are a spherical and a planar blast wave.'],
];

function checkIsTube(input: AthenaInput, { code }: Dialect): void {
  const generator = input.text('problem/pgen_name') ?? configured(input, 'prob(?:lem)?');
  const hasStates = input.has('problem/dl') || input.has('problem/dr');
  if (hasStates && !/shkset[23]d/.test(generator ?? '')) return;
  const labels = [
    generator,
    ...['job/problem_id', 'job/basename', 'comment/problem'].map((key) => input.text(key)),
  ];
  const [, advice = ''] = PRESETS.find(([name]) => name.test(labels.join(' '))) ?? [];
  const cause = hasStates ? 'it lies oblique to the mesh' : 'its <problem> block has no dl and dr';
  const message = `This ${code} input is not a shock tube that can be imported: ${cause}. ${advice}`;
  throw new InputError({ message: message.trim() });
}

export function checkPhysics(input: AthenaInput, dialect: Dialect): void {
  checkIsTube(input, dialect);
  const refuse = (key: string, physics: string): never => {
    const advice = /isothermal/i.test(input.text(key) ?? '') ? ` ${ISOTHERMAL_ADVICE}` : '';
    return input.refuse(key, `This tube needs ${physics}, which is not imported.${advice}`);
  };
  const comment = configureKey(input);
  for (const [option, physics] of BUILD_OPTIONS)
    if (option.test(input.text(comment) ?? '')) refuse(comment, physics);
  for (const [key, harmless, physics] of SETTINGS)
    if (input.has(key) && !harmless.test(input.text(key) ?? '')) refuse(key, physics);
  for (const [block, physics] of dialect.code === 'AthenaK' ? BLOCKS : [])
    if (input.hasBlock(block)) refuse(`<${block}>`, physics);
  if (!input.has('problem/pl') && !input.has('problem/tl'))
    input.refuse('problem/pl', `Missing. ${ISOTHERMAL_ADVICE}`);
}

export function transportNotes(input: AthenaInput): string[] {
  const terms = [...input.unused()].flatMap(([block, names]) =>
    names.filter((name) => TRANSPORT.test(name) && Number(input.text(`${block}/${name}`)) !== 0),
  );
  if (terms.length === 0) return [];
  return [
    `The case leaves out the diffusion or gravity of ${terms.map(quote).join(', ')}, so its solution is not that of the input.`,
  ];
}
