import * as smooth from '../support/orders';
import { presetDocument, shockAt, solve } from '../support/solver';
import { order, schemeTitle, tiny } from './figures';

const WENO = { flux: 'hllc', reconstruction: 'weno5', cfl: 0.05 };

const SMOOTH = [
  ['`alfven-wave`', presetDocument('alfven-wave'), 'B2'],
  ['The same on a stretched grid', smooth.STRETCHED_ALFVEN, 'B2'],
  ['Sound of amplitude 1e-6', smooth.FAINT_SOUND, 'rho'],
  ['A steepening simple wave', smooth.STEEPENING_WAVE, 'rho'],
  ['The same at CFL 0.05', smooth.STEEPENING_WAVE, 'rho', WENO],
  ['Steady flow over a Gaussian bump', smooth.SMOOTH_BUMP, 'h'],
  ['Steady flow in a nozzle', smooth.SMOOTH_NOZZLE, 'u'],
  ['An expanding sphere', smooth.EXPANDING_SPHERE, 'rho'],
  ['`manufactured-mhd`', presetDocument('manufactured-mhd'), 'p'],
  ['`atmosphere`', presetDocument('atmosphere'), 'p'],
  ['A wave from a driven boundary', smooth.PADDLE, 'u'],
];

export function smoothOrders() {
  return SMOOTH.map(([name, document, key, scheme = {}]) => {
    const grids = [100, 200, 400];
    const errors = grids.map(
      (cells) => solve(document, { ...scheme, cells }).summary.errors[key].l1,
    );
    return {
      Problem: name,
      'L1 in': `\`${key}\``,
      Scheme: schemeTitle(scheme),
      ...Object.fromEntries(
        grids.map((cells, k) => [`${cells} cells`, errors[k].toExponential(2)]),
      ),
      Order: order(errors[1], errors[2]),
    };
  });
}

function plateau({ x, values }) {
  const inside = values.rho.filter((_, cell) => x[cell] > 0.1 && x[cell] < 0.18);
  return inside.reduce((sum, rho) => sum + rho) / inside.length;
}

const depthError =
  (length) =>
  ({ summary }) =>
    (summary.errors.h.l1 / length).toExponential(1);
const shock = ({ profile }) => shockAt(profile).toFixed(4);

/** The preset, its cells, what is measured and how, the right answer and the model's. */
const FLOWS = [
  [
    'lake-with-island',
    200,
    'Greatest error of h or u',
    ({ summary: { errors } }) => tiny(Math.max(errors.h.linf, errors.u.linf)),
    0,
    '',
  ],
  ['flow-over-bump', 100, 'Mean error of h', depthError(25), 0, '1.9e-4'],
  ['flow-over-bump', 200, 'Mean error of h', depthError(25), 0, '4.9e-5'],
  ['thacker-bowl', 200, 'L1 error of h', depthError(1), 0, '3.0e-3'],
  ['thacker-bowl', 400, 'L1 error of h', depthError(1), 0, '8.6e-4'],
  ['sedov', 200, 'Radius of the shock', shock, 1, 0.993],
  [
    'sedov',
    200,
    'Central pressure',
    ({ profile }) => profile.values.p[0].toFixed(4),
    0.0487,
    0.0483,
  ],
  ['spherical-noh', 200, 'Radius of the shock', shock, 0.2, 0.1975],
  [
    'spherical-noh',
    200,
    'ρ on 0.1 < r < 0.18',
    ({ profile }) => plateau(profile).toFixed(1),
    64,
    62.2,
  ],
];

export function flows() {
  return FLOWS.map(([name, cells, quantity, measure, right, model]) => {
    const run = solve(presetDocument(name), { cells });
    return {
      Preset: `\`${name}\``,
      Cells: cells,
      Quantity: quantity,
      Wavefan: measure(run),
      Right: right,
      Model: model,
      'Conservation of mass': tiny(Math.abs(run.summary.conservation.mass)),
    };
  });
}
