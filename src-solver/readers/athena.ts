import { formatBriefly, quote } from '../base/wording';
import { CASE_VERSION } from '../case/case';
import { DEFAULTS } from '../case/defaults';
import type { CaseDocument, CaseFile, GridDocument, StateDocument } from '../case/document';
import { USUAL_SCHEMES } from '../case/presets/preset';
import type { BoundaryKind, Side } from '../systems/boundaries';
import { AthenaInput } from './athena-input';
import { configured, dialectOf, type Dialect } from './athena/dialect';
import { checkPhysics, transportNotes } from './athena/physics';
import { askedScheme } from './athena/scheme';

/* The shock tubes of Athena++, AthenaK and Athena 4.2. Their field has our units: its pressure is B²/2. */

const GAS_KEYS = ['rho', 'u', 'p'] as const;
const MHD_KEYS = ['rho', 'u', 'v', 'w', 'p', 'B2', 'B3'] as const;

type Key = keyof Dialect['names'];

/** Athena++ takes a temperature to be that of hydrogen, ionized as Saha's equation has it. */
function hydrogenPressure(rho: number, temperature: number): number {
  const saha = (rho * Math.exp(1 / temperature)) / temperature ** 1.5;
  return rho * temperature * (1 + 2 / (1 + Math.sqrt(1 + 4 * saha)));
}

class Translation {
  readonly notes: string[] = [];
  /** The parameter that each field of the case came from. */
  readonly origins = new Map<string, string>();

  constructor(
    private readonly input: AthenaInput,
    private readonly dialect: Dialect,
  ) {}

  document(fileName: string): CaseDocument {
    const { input, dialect } = this;
    const axis = input.number(dialect.direction, 1);
    if (![1, 2, 3].includes(axis))
      input.refuse(dialect.direction, `Must be 1, 2 or 3, not ${axis}.`);
    const gamma = this.carry('system.gamma', `${dialect.fluid}/gamma`);
    const isSheared = this.keysOf('v', 'w').some((key) => input.number(key, 0) !== 0);
    // The Euler system has no transverse velocity. MHD without a field is the same gas with one.
    const isMhd = this.isMagnetic() || isSheared;
    const B1 = this.normalField();
    const grid = this.grid(axis);
    const asked = askedScheme(input, dialect, { isMhd, isUniform: !('map' in grid) });
    this.notes.unshift(
      asked?.note ??
        `This ${dialect.code} input names no Riemann solver, reconstruction or integrator, so the case runs Wavefan’s schemes.`,
    );
    const keys = isMhd ? MHD_KEYS : GAS_KEYS;
    const title = ['comment/problem', 'job/problem_id', 'job/basename'].map((key) =>
      input.text(key),
    );
    return {
      version: CASE_VERSION,
      name: title.find(Boolean) ?? fileName,
      system: isMhd ? { type: 'mhd', gamma, B1 } : { type: 'euler', gamma },
      grid,
      initial: {
        x0: dialect.jump ? this.carry('initial.x0', dialect.jump) : 0,
        left: this.state('left', keys),
        right: this.state('right', keys),
      },
      boundary: {
        left: this.boundary('left', dialect.boundaryKey('i', axis), B1),
        right: this.boundary('right', dialect.boundaryKey('o', axis), B1),
      },
      time: {
        end: this.carry('time.end', 'time/tlim'),
        cfl: this.carry('time.cfl', dialect.cfl, DEFAULTS.cfl),
      },
      schemes: [...USUAL_SCHEMES, ...(asked ? [asked.scheme] : []), {}],
    };
  }

  /** The parameters of these variables: on the left and on the right for each. */
  private keysOf(...keys: Key[]): string[] {
    return keys.flatMap((key) =>
      [...'lr'].map((side) => `problem/${this.dialect.names[key]}${side}`),
    );
  }

  /** A code that is set up without a field passes over one in its input. */
  private isMagnetic(): boolean {
    const { input, dialect } = this;
    if (dialect.code === 'AthenaK') return dialect.fluid === 'mhd';
    const hasField = this.keysOf('B1', 'B2', 'B3').some((key) => input.has(key));
    return hasField && configured(input, 'gas') !== 'hydro';
  }

  private carry(field: string, key: string, fallback?: number): number {
    this.origins.set(field, key);
    return this.input.number(key, fallback);
  }

  private normalField(): number {
    if (!this.isMagnetic()) return 0;
    const [leftKey, rightKey] = this.keysOf('B1');
    const left = this.carry('system.B1', leftKey, 0);
    if (this.input.number(rightKey, left) === left) return left;
    const name = `${this.dialect.names.B1}l`;
    this.input.refuse(rightKey, `Must equal ${name}, which is ${left}: a jump breaks div B = 0.`);
  }

  private state(side: Side, keys: readonly Key[]): StateDocument {
    const value = (key: Key): number => {
      if (key.startsWith('B') && !this.isMagnetic()) return 0;
      const parameter = this.keysOf(key)[side === 'left' ? 0 : 1];
      const fallback = key === 'rho' || key === 'p' ? undefined : 0;
      return this.carry(`initial.${side}.${key}`, parameter, fallback);
    };
    const pressure = (): number => {
      const parameter = `problem/t${side[0]}`;
      if (this.dialect.code !== 'Athena++' || !this.input.has(parameter)) return value('p');
      const temperature = this.carry(`initial.${side}.p`, parameter);
      if (temperature <= 0)
        this.input.refuse(parameter, `Must be positive, but is ${temperature}.`);
      const p = hydrogenPressure(value('rho'), temperature);
      this.notes.push(
        `T${side[0]} sets the ${side} pressure to ${formatBriefly(p)}, that of partly ionized hydrogen, as in Athena++. The case’s gas is ideal.`,
      );
      return p;
    };
    return Object.fromEntries(keys.map((key) => [key, key === 'p' ? pressure() : value(key)]));
  }

  private grid(axis: number): GridDocument {
    const { mesh } = this.dialect;
    for (const other of [1, 2, 3]) {
      if (other === axis || this.input.number(`${mesh}/nx${other}`, 1) <= 1) continue;
      this.notes.push(
        `The mesh extends along x${other} too. Only x${axis}, across the jump, is solved.`,
      );
    }
    const cells = this.carry('grid.cells', `${mesh}/nx${axis}`);
    // Each cell is this many times as wide as the one before it.
    const ratio = this.carry('grid.map', `${mesh}/x${axis}rat`, 1);
    if (ratio <= 0)
      this.input.refuse(`${mesh}/x${axis}rat`, 'A spacing that is defined in code cannot be read.');
    return {
      xmin: this.carry('grid.xmin', `${mesh}/x${axis}min`),
      xmax: this.carry('grid.xmax', `${mesh}/x${axis}max`),
      cells,
      ...(ratio !== 1 && { map: `(${ratio}^(${cells}*s) - 1)/(${ratio}^${cells} - 1)` }),
    };
  }

  private boundary(side: Side, key: string, B1: number): BoundaryKind {
    this.origins.set(`boundary.${side}`, key);
    const { code, boundaries } = this.dialect;
    const flag = this.input.text(key) ?? '';
    const kind = boundaries.get(flag.toLowerCase());
    if (!kind)
      this.notes.push(
        `The ${side} boundary, ${quote(flag)}, has no counterpart and became dirichlet.`,
      );
    if (kind === 'wall' && B1 !== 0)
      this.notes.push(
        `The reflecting ${side} boundary became a wall, which is not the same with B1 ≠ 0. ${code} mirrors the normal field and lets the gas slip, while a wall holds the field lines and the gas.`,
      );
    return kind ?? 'dirichlet';
  }
}

/** What is left out, apart from labels and the extent of the directions that are not solved. */
function leftOut(input: AthenaInput, { mesh }: Dialect): string[] {
  const isIdle = (block: string, name: string): boolean =>
    ['comment', 'job'].includes(block) ||
    (block === mesh && /^(nx\d|x\d(min|max|rat)|[io]x\d_bc|bc_[io]x\d|level)$/.test(name));
  const parts = [...input.unused()].flatMap(([block, all]) => {
    const names = all.filter((name) => !isIdle(block, name));
    if (names.length === 0) return [];
    return /^output\d+$/.test(block) ? `<${block}>` : `<${block}> ${names.join(', ')}`;
  });
  return parts.length > 0 ? [`Not carried over: ${parts.join('; ')}.`] : [];
}

export function importAthena(text: string, fileName: string): CaseFile {
  const input = new AthenaInput(text);
  const dialect = dialectOf(input);
  checkPhysics(input, dialect);
  const translation = new Translation(input, dialect);
  return {
    document: translation.document(fileName),
    notes: [...translation.notes, ...transportNotes(input), ...leftOut(input, dialect)],
    lineOf: (field) => input.line(translation.origins.get(field) ?? ''),
  };
}
