import type { BoundaryKind } from '../../systems/boundaries';
import type { AthenaInput } from '../athena-input';

/** What the three codes of the Athena family call the parts of a shock tube. */
export interface Dialect {
  code: 'Athena++' | 'AthenaK' | 'Athena 4.2';
  /** The blocks that hold the mesh and γ. */
  mesh: string;
  fluid: string;
  cfl: string;
  direction: string;
  /** Without it the jump is at 0. */
  jump?: string;
  /** In `<problem>`, before the `l` or `r` of a side. */
  names: Record<'rho' | 'u' | 'v' | 'w' | 'p' | 'B1' | 'B2' | 'B3', string>;
  boundaryKey(side: 'i' | 'o', axis: number): string;
  boundaries: ReadonlyMap<string, BoundaryKind>;
}

const ATHENA_PLUS: Dialect = {
  code: 'Athena++',
  mesh: 'mesh',
  fluid: 'hydro',
  cfl: 'time/cfl_number',
  direction: 'problem/shock_dir',
  jump: 'problem/xshock',
  names: { rho: 'd', u: 'u', v: 'v', w: 'w', p: 'p', B1: 'bx', B2: 'by', B3: 'bz' },
  boundaryKey: (side, axis) => `mesh/${side}x${axis}_bc`,
  boundaries: new Map([
    ['outflow', 'outflow'],
    ['reflecting', 'wall'],
    ['reflect', 'wall'],
    ['periodic', 'periodic'],
  ]),
};

const ATHENA_4: Dialect = {
  code: 'Athena 4.2',
  mesh: 'domain1',
  fluid: 'problem',
  cfl: 'time/cour_no',
  direction: 'problem/shk_dir',
  names: { rho: 'd', u: 'v1', v: 'v2', w: 'v3', p: 'p', B1: 'b1', B2: 'b2', B3: 'b3' },
  boundaryKey: (side, axis) => `domain1/bc_${side}x${axis}`,
  boundaries: new Map([
    ['1', 'wall'],
    ['2', 'outflow'],
    ['4', 'periodic'],
  ]),
};

export function dialectOf(input: AthenaInput): Dialect {
  if (input.hasBlock('domain1') || input.has(ATHENA_4.cfl)) return ATHENA_4;
  const marks = ['problem/pgen_name', 'hydro/eos', 'mhd/eos', 'job/basename'];
  if (!marks.some((key) => input.has(key))) return ATHENA_PLUS;
  return { ...ATHENA_PLUS, code: 'AthenaK', fluid: input.hasBlock('mhd') ? 'mhd' : 'hydro' };
}

/** The comment that gives the options with which the code is to be built. */
export function configureKey(input: AthenaInput): string {
  return input.has('comment/config') ? 'comment/config' : 'comment/configure';
}

/** The value of an option such as `--flux=hlld` or `--with-flux hlld` in that comment. */
export function configured(input: AthenaInput, option: string): string | undefined {
  const comment = input.text(configureKey(input)) ?? '';
  return new RegExp(`--(?:with-)?${option}[= ]([\\w/-]+)`, 'i').exec(comment)?.[1].toLowerCase();
}
