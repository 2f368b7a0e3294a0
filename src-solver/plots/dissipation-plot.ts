/* Fig. 1 of Schmidtmann & Winters (2017), in Courant numbers. */
import { typesetNumber } from '../base/format';
import { italic, joinLabels, subscript, type Label } from '../base/label';
import { collect } from '../base/problems';
import { dissipationOf as coefficientsFor } from '../schemes/dissipation';
import { FLUXES, dissipationAt, polynomialAt, type FluxName } from '../schemes/fluxes';
import { coefficientsOf, namesOmega } from '../schemes/typed-dissipation';
import { chordOfAbsolute } from '../systems/chord';
import type { Style } from './palette';
import type { Curve, Mark, Panel, Plot, Region } from './plot';
import { fluxStyle } from './scheme-look';

/** ω, and the least and greatest Courant number of a face. */
export interface FaceSetting {
  omega: number;
  left: number;
  right: number;
  /** Of a face of a solution: its position, and its waves' Courant numbers, marked on each curve. */
  x?: number;
  waves?: readonly number[];
}

interface DissipationView {
  /** A panel for each. */
  settings: readonly FaceSetting[];
  fluxes: readonly FluxName[];
  /** A d(ν) of one's own, as it was typed. It is drawn after the others, unless it is faulty. */
  custom?: string;
  /** Gives each flux a panel of its own, with the first setting. */
  panelPerFlux?: boolean;
  shadeStable: boolean;
  shadeMonotone: boolean;
}

export const PAPER_SETTING: FaceSetting = { omega: 0.4, left: -0.6, right: 0.9 };
const NU_LEFT: Label = [italic('ν'), subscript('L')];
const NU_RIGHT: Label = [italic('ν'), subscript('R')];

const STEPS_PER_UNIT = 100;
/** Further out, a curve would squeeze the others flat. */
const MOST_EXCESS = 1;

/** From −1 to 1, or further for a face whose CFL number is above 1. */
function courantNumbers(settings: readonly FaceSetting[]): number[] {
  const reach = Math.max(1, ...settings.flatMap(({ left, right }) => [-left, right]));
  const steps = Math.ceil(reach * STEPS_PER_UNIT);
  return Array.from({ length: 2 * steps + 1 }, (_, k) => (k - steps) / STEPS_PER_UNIT);
}

/** A user's formula may have no value at a face. */
function finitePoints(
  nus: readonly number[],
  valueAt: (nu: number) => number,
): Record<'x' | 'y', number[]> {
  const x = nus.filter((nu) => Number.isFinite(valueAt(nu)));
  return { x, y: x.map(valueAt) };
}

/** The range of d. It widens for a flux of one's own that leaves it between νL and νR. */
function extentOf(fluxes: readonly ShownFlux[], view: DissipationView): number[] {
  const own = fluxes.find(({ key }) => key === 'custom');
  const nus = courantNumbers(view.settings);
  const acting = view.settings.flatMap((face) => {
    const within = nus.filter((nu) => nu >= face.left && nu <= face.right);
    return own ? finitePoints(within, (nu) => own.at(nu, face)).y : [];
  });
  const reach = -nus[0];
  const least = Math.max(Math.min(0, ...acting), -MOST_EXCESS);
  const most = Math.min(Math.max(reach * reach, ...acting), reach * reach + MOST_EXCESS);
  return [least - 0.1, 1.1 * most];
}

function regionsOf(nus: readonly number[], view: DissipationView): Region[] {
  const within = nus.filter((nu) => Math.abs(nu) <= 1);
  const stable: Region = {
    name: ['Stable: ', italic('ν'), '² ≤ ', italic('d'), ' ≤ 1'],
    x: within,
    y: within.map((nu) => nu * nu),
    style: 'guide',
  };
  const monotone: Region = {
    name: ['Monotone: |', italic('ν'), '| ≤ ', italic('d'), ' ≤ 1'],
    x: [-1, 0, 1],
    y: [1, 0, 1],
    style: 'guide',
    hatched: true,
  };
  return [...(view.shadeStable ? [stable] : []), ...(view.shadeMonotone ? [monotone] : [])];
}

/** The paper's α and its weights β0, β1 and β2 of LF, HLLω and LW in HLLXω. */
export function hybridWeights({ omega, left, right }: FaceSetting): {
  alpha: number;
  betas: number[];
} {
  const { alpha } = chordOfAbsolute(left, right);
  const beta = omega + (1 - omega) * alpha;
  const sum = Math.abs(left) + Math.abs(right);
  const blend = 1 - omega + omega * sum;
  if (blend === 0) return { alpha, betas: [0, 0, 1] };
  return {
    alpha,
    betas: [(beta * (1 - omega) * Math.abs(left * right)) / blend, 1 - (beta * sum) / blend, beta],
  };
}

/** A flux as this view shows it. */
export interface ShownFlux {
  key: FluxName;
  title: string;
  style: Style;
  takesOmega: boolean;
  at(nu: number, face: FaceSetting): number;
}

export function shownFluxes(view: Pick<DissipationView, 'fluxes' | 'custom'>): ShownFlux[] {
  const builtIn = view.fluxes.map((key): ShownFlux => ({
    key,
    title: FLUXES[key].title,
    style: fluxStyle(key),
    takesOmega: FLUXES[key].takesOmega,
    at: (nu, { left, right, omega }) => dissipationAt(key, nu, left, right, omega),
  }));
  const dissipation = collect([], () => coefficientsOf(view.custom ?? ''));
  const own = dissipation && coefficientsFor({ flux: 'custom', dissipation });
  if (!own) return builtIn;
  const custom: ShownFlux = {
    key: 'custom',
    title: 'Custom',
    style: 'reference',
    takesOmega: namesOmega(dissipation),
    at: (nu, { left, right, omega }) => polynomialAt(own(left, right, omega), nu),
  };
  return [...builtIn, custom];
}

function panelOf(fluxes: readonly ShownFlux[], face: FaceSetting, view: DissipationView): Panel {
  const nus = courantNumbers(view.settings);
  const reach = -nus[0];
  const [min, max] = extentOf(shownFluxes(view), view);
  const curves = fluxes.map((flux): Curve => ({
    name: flux.title,
    key: flux.key,
    ...finitePoints(nus, (nu) => flux.at(nu, face)),
    style: flux.style,
    named: view.panelPerFlux ? 'nowhere' : 'legend',
  }));
  const marks = fluxes.flatMap(({ at, style }) => {
    const { x, y } = finitePoints(face.waves ?? [], (nu) => at(nu, face));
    return x.map((nu, k): Mark => ({ x: nu, y: y[k], style }));
  });
  const omega = joinLabels([italic('ω')], ` = ${typesetNumber(face.omega)}`);
  const [flux] = fluxes;
  return {
    title: view.panelPerFlux
      ? joinLabels(flux.title, flux.takesOmega ? joinLabels(', ', omega) : '')
      : joinLabels(
          omega,
          face.x === undefined ? '' : [', ', italic('x'), ` = ${typesetNumber(face.x, 4)}`],
        ),
    x: { label: ['Courant number ', italic('ν')], key: 'nu', min: -reach, max: reach },
    y: { label: [italic('d'), '(', italic('ν'), ')'], key: '', min, max },
    curves,
    marks,
    regions: regionsOf(nus, view),
    rules: [
      { axis: 'x', value: face.left, label: NU_LEFT },
      { axis: 'x', value: face.right, label: NU_RIGHT },
    ],
  };
}

export function dissipationPlot(view: DissipationView): Plot {
  const { settings } = view;
  const fluxes = shownFluxes(view);
  return {
    name: 'Dissipation',
    panels: view.panelPerFlux
      ? fluxes.map((flux) => panelOf([flux], settings[0], view))
      : settings.map((setting) => panelOf(fluxes, setting, view)),
    commonY: true,
    spec: { mode: 'dissipation', ...view },
  };
}
