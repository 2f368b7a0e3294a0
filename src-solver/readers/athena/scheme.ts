import { quote } from '../../base/wording';
import type { SchemeDocument } from '../../case/document';
import type { FluxName } from '../../schemes/fluxes';
import type { ReconstructionName } from '../../schemes/reconstruction';
import type { AthenaInput } from '../athena-input';
import { configured, type Dialect } from './dialect';

/* The nearest of our schemes to the one that an input asks for. */

export const ASKED_SCHEME_ID = 'athena';

const FLUXES = new Map<string, FluxName>([
  ['llf', 'llf'],
  ['hlle', 'hll'],
  ['roe', 'roe'],
]);
const RECONSTRUCTIONS: [asked: RegExp, ours: ReconstructionName][] = [
  [/^(1|dc)$/, 'none'],
  [/^(2p?|plm)$/, 'van-leer'],
  [/^2m$/, 'minmod'],
  [/^wenoz$/, 'weno5'],
];
/** Where there is no counterpart: limiting in characteristic variables, PPM and the rest. */
const nearestReconstruction = (asked: string): ReconstructionName =>
  asked === '2c' ? 'van-leer' : asked.startsWith('2') ? 'minmod' : 'mc';

interface Request {
  flux?: string;
  reconstruction?: string;
  integrator?: string;
}

function requestOf(input: AthenaInput, { code, fluid }: Dialect): Request {
  const word = (key: string): string | undefined => input.text(key)?.toLowerCase();
  const integrator = word('time/integrator') ?? configured(input, 'integrator');
  if (code === 'AthenaK')
    return {
      flux: word(`${fluid}/rsolver`),
      reconstruction: word(`${fluid}/reconstruct`),
      integrator,
    };
  const reconstruction = word('time/xorder') ?? configured(input, 'order');
  return { flux: configured(input, 'flux'), reconstruction, integrator };
}

/** Undefined where the input says nothing of its scheme. What it leaves open is the code's default. */
export function askedScheme(
  input: AthenaInput,
  dialect: Dialect,
  tube: { isMhd: boolean; isUniform: boolean },
): { scheme: SchemeDocument; note: string } | undefined {
  const { code } = dialect;
  const asked = requestOf(input, dialect);
  if (Object.values(asked).every((part) => part === undefined)) return undefined;
  const withContact = tube.isMhd ? 'hlld' : 'hllc';
  const {
    flux: askedFlux = code === 'Athena 4.2' ? 'roe' : withContact,
    reconstruction: order = '2',
    integrator = code === 'AthenaK' ? 'rk2' : 'vl2',
  } = asked;

  const flux = FLUXES.get(askedFlux) ?? withContact;
  const counterpart = RECONSTRUCTIONS.find(([name]) => name.test(order))?.[1];
  const reconstruction =
    counterpart && (tube.isUniform || counterpart !== 'weno5')
      ? counterpart
      : nearestReconstruction(order);
  const isOneStep = /^(vl2?|ctu|rk1)$/.test(integrator) && reconstruction !== 'weno5';
  const stepper = isOneStep ? 'euler' : 'ssprk3';
  const stepping = isOneStep && reconstruction !== 'none' ? 'MUSCL–Hancock steps' : stepper;
  const isSameStepping = isOneStep
    ? integrator === 'rk1' && stepping === stepper
    : integrator === 'rk3';

  const instead = (isSame: boolean, theirs: string): string =>
    isSame ? '' : ` in place of ${quote(theirs)}`;
  const parts = [
    `the flux ${flux}${instead(FLUXES.has(askedFlux) || flux === askedFlux, askedFlux)}`,
    `the reconstruction ${reconstruction}${instead(reconstruction === counterpart, order)}`,
    `${stepping}${instead(isSameStepping, integrator)}`,
  ];
  return {
    scheme: { id: ASKED_SCHEME_ID, flux, form: 'classical', reconstruction, stepper },
    note: `The scheme "${ASKED_SCHEME_ID}" is the nearest to what this ${code} input asks for: ${parts.join(', ')}.`,
  };
}
