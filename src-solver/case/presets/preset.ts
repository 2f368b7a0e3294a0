import type { BoundaryKind } from '../../systems/boundaries';
import { CASE_VERSION } from '../case';
import { DEFAULTS } from '../defaults';
import type { CaseDocument, SchemeDocument, Written } from '../document';

export interface Preset {
  /** What the command line calls it. */
  name: string;
  title: string;
  /** Where the problem comes from. */
  source: string;
  document: CaseDocument;
}

export const HLL: SchemeDocument = { id: 'hll', flux: 'hll' };
export const FIRST_ORDER: SchemeDocument = { flux: 'hll', form: 'corrected' };
export const ROE: SchemeDocument = { id: 'roe', flux: 'roe' };
export const LIMITER: SchemeDocument = { id: 'limiter', flux: 'hllx-omega', omega: 'limiter' };

export function hllx(omega: number): SchemeDocument {
  return { id: `hllx-${omega}`, flux: 'hllx-omega', omega };
}

export const USUAL_SCHEMES = [ROE, hllx(DEFAULTS.omega), LIMITER];

/** What sets a preset apart. The rest is that of a shock tube on [0, 1]. */
interface Outline
  extends
    Omit<Preset, 'document'>,
    Pick<CaseDocument, 'parameters' | 'system' | 'initial' | 'exact'> {
  domain?: [xmin: Written, xmax: Written];
  cells?: number;
  sources?: CaseDocument['source'];
  /** One kind for both boundaries, or each by itself. */
  boundary?: BoundaryKind | CaseDocument['boundary'];
  /** For all schemes. */
  cfl?: number;
  end: Written;
  /** Those before the recommended scheme, which every preset but the paper's has last. */
  schemes?: SchemeDocument[];
}

export function preset(outline: Outline): Preset {
  const { name, title, source, parameters, system, initial, sources, exact, end } = outline;
  const {
    domain = [0, 1],
    cells = 200,
    boundary = DEFAULTS.boundary,
    cfl = DEFAULTS.cfl,
  } = outline;
  const document: CaseDocument = {
    version: CASE_VERSION,
    name: title,
    ...(parameters && { parameters }),
    system,
    grid: { xmin: domain[0], xmax: domain[1], cells },
    initial,
    ...(sources && { source: sources }),
    ...(exact && { exact }),
    boundary: typeof boundary === 'string' ? { left: boundary, right: boundary } : boundary,
    time: { end, cfl, stepper: DEFAULTS.stepper },
    schemes: [...(outline.schemes ?? USUAL_SCHEMES), ...(name === 'paper' ? [] : [{}])],
  };
  return { name, title, source, document };
}
