import { quote, suggest } from '../base/wording';
import type { Scheme } from '../case/case';
import { DEFAULTS } from '../case/defaults';
import { FLUX_NAMES, FLUXES, type FluxName } from '../schemes/fluxes';
import { type Axis, type AxisValue, axisError } from './axis';

/** The key of a scheme that an axis sets, and in which of the case's schemes. */
interface SchemeTarget {
  key: string;
  reaches(scheme: Scheme, position: number): boolean;
}

/** One scheme, run at every combination of the values of its axes. */
export interface Series {
  scheme: Scheme;
  /** The axes that act on it, by position. Along any other it runs once, as a baseline. */
  axes: number[];
  /** The axis that chose its flux. */
  fluxAxis?: number;
}

const CASE_DEFAULTS = new Map<string, keyof Scheme>([
  ['grid.cells', 'cells'],
  ['time.cfl', 'cfl'],
  ['time.stepper', 'stepper'],
]);

/** Undefined for an axis that changes the problem, and with it the reference. */
export function schemeTarget(name: string): SchemeTarget | undefined {
  if (['omega', 'cfl', 'cells', 'flux'].includes(name)) return { key: name, reaches: () => true };
  const key = CASE_DEFAULTS.get(name);
  if (key) return { key, reaches: (scheme) => scheme[key] === undefined };
  if (!/^schemes\b/.test(name)) return undefined;
  const [, which, ownKey] = /^schemes\.(\d+)\.(\w+)$/.exec(name) ?? [];
  if (!which || ownKey === 'id') {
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

function withFlux({ omega, ...scheme }: Scheme, flux: FluxName): Scheme {
  return FLUXES[flux].takesOmega
    ? { ...scheme, flux, omega: omega ?? DEFAULTS.omega }
    : { ...scheme, flux };
}

interface Candidate {
  scheme: Scheme;
  /** Of the case's scheme that it stems from. */
  position: number;
  fluxAxis?: number;
}

/** A flux runs in the case's schemes that have it, or else with the settings of the first one. */
function candidatesOfFlux(schemes: Scheme[], flux: FluxName): Candidate[] {
  const all = schemes.map((scheme, position) => ({ scheme, position }));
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

/** Schemes that differ only in what is varied would repeat each other's runs: the first stays. */
export function findSeries(schemes: Scheme[], axes: Axis[]): Series[] {
  const reaching = reachingOf(axes);
  const candidates = candidatesOf(schemes, axes, reaching);
  const hasFixedOmega = (flux: FluxName): boolean =>
    candidates.some(({ scheme }) => scheme.flux === flux && typeof scheme.omega === 'number');

  const distinct = new Map<string, Series>();
  for (const { scheme, position, fluxAxis } of candidates) {
    const acting = reaching(scheme, position);
    acting.delete('flux');
    const omegaAxis = axes[acting.get('omega') ?? -1];
    // Beside a sibling whose ω is swept, a rule such as the limiter is worth more as a baseline.
    const keepsRule =
      typeof scheme.omega === 'string' &&
      omegaAxis?.name === 'omega' &&
      !omegaAxis.values.includes(scheme.omega) &&
      hasFixedOmega(scheme.flux);
    if (scheme.omega === undefined || keepsRule) acting.delete('omega');

    const fixed = Object.entries(scheme).filter(
      ([key, value]) => key !== 'id' && value !== undefined && !acting.has(key),
    );
    const identity = JSON.stringify([fixed.sort(), [...acting]]);
    if (!distinct.has(identity)) {
      distinct.set(identity, { scheme, axes: [...acting.values()], fluxAxis });
    }
  }

  const series = [...distinct.values()];
  axes.forEach(({ name }, index) => {
    if (series.some(({ axes, fluxAxis }) => axes.includes(index) || fluxAxis === index)) return;
    const remedy =
      schemeTarget(name)?.key === 'omega'
        ? 'only the fluxes hll-omega and hllx-omega have an ω'
        : 'it names no scheme, or every scheme overrides it';
    throw axisError(name, `This changes none of the schemes: ${remedy}.`);
  });
  return series;
}
