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
  /** Explains what looks like a fault in its plot. */
  note?: string;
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

type TimeSettings = Pick<SchemeDocument, 'cfl' | 'stepper'>;

export const RK3: TimeSettings = { stepper: 'ssprk3' };
/** What most strong tubes need. The limiter is second order only with forward Euler. */
export const FOR_STRONG_TUBES = { roe: RK3, 'hllx-0.4': RK3, limiter: { cfl: 0.5 } };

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
  /** By id, for the schemes that ring with forward Euler at CFL 0.9 but not with these settings. */
  timeSettings?: Record<string, TimeSettings>;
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
    schemes = USUAL_SCHEMES,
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
    time: { end, cfl: DEFAULTS.cfl, stepper: DEFAULTS.stepper },
    schemes: [
      ...schemes.map((scheme) => ({ ...scheme, ...outline.timeSettings?.[scheme.id ?? ''] })),
      ...(name === 'paper' ? [] : [{}]),
    ],
  };
  return { name, title, source, ...(outline.note && { note: outline.note }), document };
}
