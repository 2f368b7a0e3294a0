import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { CASE_VERSION } from '../case/case';
import { DEFAULTS } from '../case/defaults';
import type { CaseDocument, CaseFile, GridDocument, StateDocument } from '../case/document';
import { USUAL_SCHEMES } from '../case/presets/preset';
import type { BoundaryKind } from '../systems/boundaries';
import { AthenaInput } from './athena-input';

/* Athena++'s problem generator `shock_tube`. Its field has our units: the pressure is B²/2. */

const GAS_NAMES = { rho: 'd', u: 'u', p: 'p' };
const MHD_NAMES = { rho: 'd', u: 'u', v: 'v', w: 'w', p: 'p', B2: 'by', B3: 'bz' };
const BOUNDARIES = new Map<string, BoundaryKind>([
  ['outflow', 'outflow'],
  ['reflecting', 'wall'],
  ['periodic', 'periodic'],
]);

/** Options of Athena++'s configure script that change the equations. */
const OTHER_PHYSICS: [option: RegExp, physics: string][] = [
  [/(^|\s)-[sg](\s|$)/, 'relativity'],
  [/--eos[= ](?!adiabatic)/, 'an equation of state other than the ideal gas'],
  [/--coord[= ](?!cartesian)/, 'coordinates that are not Cartesian'],
];

function checkPhysics(input: AthenaInput): void {
  if (!input.has('problem/dl') && !input.has('problem/dr')) {
    const message =
      'This Athena++ input is not a shock tube: its <problem> block has no dl and dr.';
    throw new InputError({ message });
  }
  const configure = input.text('comment/configure') ?? '';
  const [, physics] = OTHER_PHYSICS.find(([option]) => option.test(configure)) ?? [];
  if (physics)
    input.refuse('comment/configure', `This tube needs ${physics}, which is not imported.`);
  if (!input.has('problem/pl')) {
    input.refuse(
      'problem/pl',
      'Missing. For an isothermal tube, start from the preset isothermal.',
    );
  }
}

class Translation {
  readonly notes: string[] = [];
  /** The parameter that each field of the case came from. */
  readonly origins = new Map<string, string>();

  constructor(private readonly input: AthenaInput) {}

  document(fileName: string): CaseDocument {
    const { input } = this;
    const axis = input.number('problem/shock_dir', 1);
    if (![1, 2, 3].includes(axis))
      input.refuse('problem/shock_dir', `Must be 1, 2 or 3, not ${axis}.`);
    const gamma = this.carry('system.gamma', 'hydro/gamma');
    const isMagnetic = ['bxl', 'byl', 'bzl', 'bxr', 'byr', 'bzr'].some((name) =>
      input.has(`problem/${name}`),
    );
    const isSheared = ['vl', 'wl', 'vr', 'wr'].some(
      (name) => input.number(`problem/${name}`, 0) !== 0,
    );
    // The Euler system has no transverse velocity. MHD without a field is the same gas with one.
    const names = isMagnetic || isSheared ? MHD_NAMES : GAS_NAMES;
    return {
      version: CASE_VERSION,
      name: input.text('comment/problem') || input.text('job/problem_id') || fileName,
      system:
        names === MHD_NAMES
          ? { type: 'mhd', gamma, B1: this.normalField() }
          : { type: 'euler', gamma },
      grid: this.grid(axis),
      initial: {
        x0: this.carry('initial.x0', 'problem/xshock'),
        left: this.state('left', names),
        right: this.state('right', names),
      },
      boundary: {
        left: this.boundary('left', `mesh/ix${axis}_bc`),
        right: this.boundary('right', `mesh/ox${axis}_bc`),
      },
      time: {
        end: this.carry('time.end', 'time/tlim'),
        cfl: this.carry('time.cfl', 'time/cfl_number', DEFAULTS.cfl),
      },
      schemes: USUAL_SCHEMES,
    };
  }

  private carry(field: string, key: string, fallback?: number): number {
    this.origins.set(field, key);
    return this.input.number(key, fallback);
  }

  private normalField(): number {
    const left = this.carry('system.B1', 'problem/bxl', 0);
    if (this.input.number('problem/bxr', left) === left) return left;
    this.input.refuse('problem/bxr', `Must equal bxl, which is ${left}: a jump breaks div B = 0.`);
  }

  private state(side: 'left' | 'right', names: Record<string, string>): StateDocument {
    return Object.fromEntries(
      Object.entries(names).map(([key, name]) => {
        const fallback = key === 'rho' || key === 'p' ? undefined : 0;
        return [key, this.carry(`initial.${side}.${key}`, `problem/${name}${side[0]}`, fallback)];
      }),
    );
  }

  private grid(axis: number): GridDocument {
    for (const other of [1, 2, 3]) {
      if (other === axis || this.input.number(`mesh/nx${other}`, 1) <= 1) continue;
      this.notes.push(
        `The mesh extends along x${other} too. Only x${axis}, across the jump, is solved.`,
      );
    }
    const cells = this.carry('grid.cells', `mesh/nx${axis}`);
    // Each cell is this many times as wide as the one before it.
    const ratio = this.carry('grid.map', `mesh/x${axis}rat`, 1);
    if (ratio <= 0)
      this.input.refuse(`mesh/x${axis}rat`, 'A spacing that is defined in code cannot be read.');
    return {
      xmin: this.carry('grid.xmin', `mesh/x${axis}min`),
      xmax: this.carry('grid.xmax', `mesh/x${axis}max`),
      cells,
      ...(ratio !== 1 && { map: `(${ratio}^(${cells}*s) - 1)/(${ratio}^${cells} - 1)` }),
    };
  }

  private boundary(side: string, key: string): BoundaryKind {
    this.origins.set(`boundary.${side}`, key);
    const flag = this.input.text(key) ?? '';
    const kind = BOUNDARIES.get(flag.toLowerCase());
    if (!kind)
      this.notes.push(`The ${side} end, ${quote(flag)}, has no counterpart and became dirichlet.`);
    return kind ?? 'dirichlet';
  }
}

/** What is left out, apart from labels and the extent of the directions that are not solved. */
function leftOut(input: AthenaInput): string[] {
  const isIdle = (block: string, name: string): boolean =>
    ['comment', 'job'].includes(block) ||
    (block === 'mesh' && /^(nx\d|x\d(min|max|rat)|[io]x\d_bc)$/.test(name));
  const parts = [...input.unused()].flatMap(([block, all]) => {
    const names = all.filter((name) => !isIdle(block, name));
    if (names.length === 0) return [];
    return /^output\d+$/.test(block) ? `<${block}>` : `<${block}> ${names.join(', ')}`;
  });
  return parts.length > 0 ? [`Not carried over: ${parts.join('; ')}.`] : [];
}

export function importAthena(text: string, fileName: string): CaseFile {
  const input = new AthenaInput(text);
  checkPhysics(input);
  const translation = new Translation(input);
  const document = translation.document(fileName);
  const method =
    'Athena++’s Riemann solver, reconstruction and integrator are not carried over: the case runs Wavefan’s schemes.';
  return {
    document,
    notes: [method, ...translation.notes, ...leftOut(input)],
    lineOf: (field) => input.line(translation.origins.get(field) ?? ''),
  };
}
