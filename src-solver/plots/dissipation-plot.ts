/* Fig. 1 of Schmidtmann & Winters (2017), in Courant numbers. */
import { typesetNumber } from '../base/format';
import { italic, joinLabels, subscript, type Label } from '../base/label';
import { FLUXES, dissipationAt, type FluxName } from '../schemes/fluxes';
import { chordOfAbsolute } from '../systems/chord';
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
  /** Gives each flux a panel of its own, with the first setting. */
  panelPerFlux?: boolean;
  shadeStable: boolean;
  shadeMonotone: boolean;
}

export const PAPER_SETTING: FaceSetting = { omega: 0.4, left: -0.6, right: 0.9 };
const NU_LEFT: Label = [italic('ν'), subscript('L')];
const NU_RIGHT: Label = [italic('ν'), subscript('R')];

const STEPS_PER_UNIT = 100;

/** From −1 to 1, or further for a face whose CFL number is above 1. */
function courantNumbers(settings: readonly FaceSetting[]): number[] {
  const reach = Math.max(1, ...settings.flatMap(({ left, right }) => [-left, right]));
  const steps = Math.ceil(reach * STEPS_PER_UNIT);
  return Array.from({ length: 2 * steps + 1 }, (_, k) => (k - steps) / STEPS_PER_UNIT);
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

export const dissipationOf = (flux: FluxName, nu: number, face: FaceSetting): number =>
  dissipationAt(flux, nu, face.left, face.right, face.omega);

function panelOf(fluxes: readonly FluxName[], face: FaceSetting, view: DissipationView): Panel {
  const nus = courantNumbers(view.settings);
  const reach = -nus[0];
  const top = 1.1 * reach * reach;
  const curves = fluxes.map((flux): Curve => ({
    name: FLUXES[flux].title,
    key: flux,
    x: nus,
    y: nus.map((nu) => dissipationOf(flux, nu, face)),
    style: fluxStyle(flux),
    named: view.panelPerFlux ? 'nowhere' : 'legend',
  }));
  const marks = fluxes.flatMap((flux) =>
    (face.waves ?? []).map((nu): Mark => ({
      x: nu,
      y: dissipationOf(flux, nu, face),
      style: fluxStyle(flux),
    })),
  );
  const omega = joinLabels([italic('ω')], ` = ${typesetNumber(face.omega)}`);
  const [flux] = fluxes;
  return {
    title: view.panelPerFlux
      ? joinLabels(FLUXES[flux].title, FLUXES[flux].takesOmega ? joinLabels(', ', omega) : '')
      : joinLabels(
          omega,
          face.x === undefined ? '' : [', ', italic('x'), ` = ${typesetNumber(face.x, 4)}`],
        ),
    x: { label: ['Courant number ', italic('ν')], key: 'nu', min: -reach, max: reach },
    y: { label: [italic('d'), '(', italic('ν'), ')'], key: '', min: -0.1, max: top },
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
  const { settings, fluxes } = view;
  return {
    name: 'Dissipation',
    panels: view.panelPerFlux
      ? fluxes.map((flux) => panelOf([flux], settings[0], view))
      : settings.map((setting) => panelOf(fluxes, setting, view)),
    commonY: true,
  };
}
