import { quote, suggest } from '../base/wording';
import type { Case, Scheme } from '../case/case';
import { DEFAULTS } from '../case/defaults';
import { RECOMMENDED_ID } from '../case/scheme-ids';
import { schemeFault } from '../case/schemes';
import { FLUX_NAMES, FLUXES, type FluxName } from '../schemes/fluxes';
import type { System } from '../systems/system';
import { type Axis, type AxisValue, axisError } from './axis';

/** The key of a scheme that an axis sets, and in which of the case's schemes. */
interface SchemeTarget {
  key: string;
  reaches(scheme: Scheme, position: number): boolean;
}

/** One scheme, run at every combination of the values of its axes. */
export interface Series {
  scheme: Scheme;
  /** Of the case's scheme that it stems from. */
  position: number;
  /** The axes that act on it, by position. Along any other it runs once, as a baseline. */
  axes: number[];
  /** The axis that chose its flux. */
  fluxAxis?: number;
}

/** An axis of such a name is about every scheme. */
const SHARED_KEYS = ['omega', 'cfl', 'cells', 'flux', 'form', 'reconstruction'];

const CASE_DEFAULTS = new Map<string, keyof Scheme>([
  ['grid.cells', 'cells'],
  ['time.cfl', 'cfl'],
  ['time.stepper', 'stepper'],
]);

/** Undefined for an axis that changes the problem, and with it the reference. */
export function schemeTarget(name: string): SchemeTarget | undefined {
  if (SHARED_KEYS.includes(name)) return { key: name, reaches: () => true };
  const key = CASE_DEFAULTS.get(name);
  if (key) return { key, reaches: (scheme) => scheme[key] === undefined };
  if (!/^schemes\b/.test(name)) return undefined;
  const [, which, ownKey] = /^schemes\.(\d+)\.(\w+)$/.exec(name) ?? [];
  if (!which || ownKey === 'id' || ownKey === 'dissipation') {
    throw axisError(name, 'Name one setting of one scheme, such as schemes.0.omega.');
  }
  return { key: ownKey, reaches: (_, position) => position === Number(which) };
}

function fluxNamed(axis: Axis, value: AxisValue): FluxName {
  const flux = FLUX_NAMES.find((name) => name === value);
  if (flux) return flux;
  const typed = String(value);
  throw axisError(axis.name, `${quote(typed)} is not a flux. ${suggest(typed, FLUX_NAMES)}`);
}

/** The keys that the new flux cannot have give way. */
function withFlux({ omega, dissipation, ...scheme }: Scheme, flux: FluxName): Scheme {
  return {
    ...scheme,
    flux,
    ...(FLUXES[flux].takesOmega && { omega: omega ?? DEFAULTS.omega }),
    ...(flux === 'custom' && { dissipation }),
    ...(FLUXES[flux].onlyFor && scheme.form === 'paper' && { form: 'classical' }),
    ...(flux === 'ec' && { form: 'paper', reconstruction: 'none' }),
  };
}

/** Beside other schemes it is there to be compared with, so its flux and its ω stay. */
const isRecommended = ({ id, form }: Scheme): boolean => id === RECOMMENDED_ID && form !== 'paper';

const usesOmega = ({ omega, dissipation }: Scheme): boolean =>
  omega !== undefined && (dissipation?.some((formula) => /\bomega\b/.test(formula)) ?? true);

type Candidate = Omit<Series, 'axes'>;

/** A flux runs in the case's schemes that have it, or else with the settings of the first one. */
function candidatesOfFlux(schemes: Scheme[], flux: FluxName): Candidate[] {
  const all = schemes
    .map((scheme, position) => ({ scheme, position }))
    .filter(({ scheme }) => schemes.length === 1 || !isRecommended(scheme));
  const own = all.filter(({ scheme }) => scheme.flux === flux);
  if (own.length > 0) return own;
  const { scheme, position } =
    all.find(({ scheme }) => FLUXES[flux].takesOmega && scheme.omega !== undefined) ?? all[0];
  return [{ scheme: { ...withFlux(scheme, flux), id: flux }, position }];
}

function candidatesOf(schemes: Scheme[], axes: Axis[], reaching: Reaching): Candidate[] {
  const fluxesOf = (axis: Axis): FluxName[] => axis.values.map((value) => fluxNamed(axis, value));
  const shared = axes.findIndex(({ name }) => name === 'flux');
  if (shared >= 0) {
    return fluxesOf(axes[shared])
      .flatMap((flux) => candidatesOfFlux(schemes, flux))
      .map((candidate) => ({ ...candidate, fluxAxis: shared }));
  }
  return schemes.flatMap((scheme, position): Candidate[] => {
    const fluxAxis = reaching(scheme, position).get('flux');
    if (fluxAxis === undefined) return [{ scheme, position }];
    return fluxesOf(axes[fluxAxis]).map((flux) => {
      return { scheme: withFlux(scheme, flux), position, fluxAxis };
    });
  });
}

/** The axes that reach a scheme, by the key or the path that each sets. */
type Reaching = (scheme: Scheme, position: number) => Map<string, number>;

function reachingOf(axes: Axis[]): Reaching {
  const targets = axes.map(({ name }) => schemeTarget(name));
  return (scheme, position) => {
    const reaching = new Map<string, number>();
    axes.forEach(({ name }, index) => {
      if (targets[index]?.reaches(scheme, position) === false) return;
      const key = targets[index]?.key ?? `case.${name}`;
      const rival = reaching.get(key);
      if (rival !== undefined) {
        throw axisError(
          name,
          `This is varied already, by ${axes[rival].name}. Give one list of values.`,
        );
      }
      reaching.set(key, index);
    });
    return reaching;
  };
}

/** A candidate with the axes that act on it, by the key or the path that each sets. */
type Draft = Candidate & { acting: Map<string, number> };

/** Keeps the shared axis `key` off the schemes that it does not suit, unless it suits none. */
function spare(
  drafts: Draft[],
  axes: Axis[],
  key: string,
  suits: (draft: Draft, values: AxisValue[]) => boolean,
): void {
  const axis = axes.find(({ name }) => name === key);
  const reached = drafts.filter(({ acting }) => acting.has(key));
  const unsuited = axis ? reached.filter((draft) => !suits(draft, axis.values)) : [];
  if (unsuited.length < reached.length) unsuited.forEach(({ acting }) => acting.delete(key));
}

function settleOmega(drafts: Draft[], axes: Axis[]): void {
  for (const { scheme, acting } of drafts) if (!usesOmega(scheme)) acting.delete('omega');
  spare(drafts, axes, 'omega', ({ scheme }) => !isRecommended(scheme));
  // Beside a sibling whose ω is swept, a rule such as the limiter is worth more as a baseline.
  const hasSweptSibling = ({ flux, form, reconstruction }: Scheme): boolean =>
    drafts.some(
      ({ scheme, acting }) =>
        acting.has('omega') &&
        typeof scheme.omega === 'number' &&
        `${scheme.flux} ${scheme.form} ${scheme.reconstruction}` ===
          `${flux} ${form} ${reconstruction}`,
    );
  spare(drafts, axes, 'omega', ({ scheme }, values) => {
    const { omega } = scheme;
    return typeof omega !== 'string' || values.includes(omega) || !hasSweptSibling(scheme);
  });
}

function settleMethod(drafts: Draft[], axes: Axis[], system: System): void {
  const takesAll = (scheme: Scheme, key: string, values: AxisValue[]): boolean =>
    values.every((value) => !schemeFault({ ...scheme, [key]: value }, system));
  // The paper's form has no slopes. A whole series changes its form, to compare like with like.
  const sloped = (scheme: Scheme): Scheme =>
    scheme.form === 'paper' && scheme.flux !== 'ec' ? { ...scheme, form: 'classical' } : scheme;
  spare(drafts, axes, 'reconstruction', ({ scheme }, values) =>
    takesAll(sloped(scheme), 'reconstruction', values),
  );
  for (const draft of drafts) {
    const values = axes[draft.acting.get('reconstruction') ?? -1]?.values ?? [];
    if (values.some((value) => value !== 'none')) draft.scheme = sloped(draft.scheme);
  }
  spare(drafts, axes, 'form', ({ scheme, acting }, values) =>
    takesAll(
      acting.has('reconstruction') ? { ...scheme, reconstruction: 'none' } : scheme,
      'form',
      values,
    ),
  );
}

/**
 * Schemes that differ only in what is varied would repeat each other's runs: the first stays.
 * `formulas` tells apart those that differ only at other values of the case's parameters.
 */
export function findSeries(
  { schemes }: Case,
  system: System,
  axes: Axis[],
  formulas: readonly object[],
): Series[] {
  const reaching = reachingOf(axes);
  const drafts = candidatesOf(schemes, axes, reaching).map((candidate): Draft => {
    const acting = reaching(candidate.scheme, candidate.position);
    acting.delete('flux');
    return { ...candidate, acting };
  });
  settleMethod(drafts, axes, system);
  settleOmega(drafts, axes);

  const distinct = new Map<string, Series>();
  for (const { acting, ...candidate } of drafts) {
    const fixed = Object.entries(candidate.scheme).filter(
      ([key, value]) => key !== 'id' && value !== undefined && !acting.has(key),
    );
    const identity = JSON.stringify([fixed.sort(), [...acting], formulas[candidate.position]]);
    if (!distinct.has(identity))
      distinct.set(identity, { ...candidate, axes: [...acting.values()] });
  }

  const series = [...distinct.values()];
  axes.forEach(({ name }, index) => {
    if (series.some(({ axes, fluxAxis }) => axes.includes(index) || fluxAxis === index)) return;
    const remedy =
      schemeTarget(name)?.key === 'omega'
        ? 'only the fluxes hll-omega and hllx-omega have an ω, and a custom one whose formulas name omega'
        : 'it names no scheme, or every scheme overrides it';
    throw axisError(name, `This changes none of the schemes: ${remedy}.`);
  });
  return series;
}
