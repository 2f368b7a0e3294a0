import { NO_REFERENCE, presetDocument, solve } from './solver';

/* Smooth problems and their observed orders, for the tests and the validation page. */

/** The order of the L1 error between a grid and one twice as fine. */
export function orderOf(document, scheme, key, cells) {
  const [coarse, fine] = [cells, 2 * cells].map(
    (count) => solve(document, { ...scheme, cells: count }).summary.errors[key].l1,
  );
  return Math.log2(coarse / fine);
}

/** The same without an exact solution, from three grids whose cell centres coincide. */
export function selfOrderOf(document, scheme, key, cells) {
  const [coarse, middle, fine] = [1, 3, 9].map((factor) => {
    const { values } = solve(
      document,
      { ...scheme, cells: factor * cells },
      { reference: NO_REFERENCE },
    ).profile;
    return values[key].filter((_, cell) => cell % factor === (factor - 1) / 2);
  });
  const distance = (a, b) => a.reduce((sum, value, cell) => sum + Math.abs(value - b[cell]), 0);
  return Math.log(distance(coarse, middle) / distance(middle, fine)) / Math.log(3);
}

const PERIODIC = { left: 'periodic', right: 'periodic' };
const UNIT = { xmin: 0, xmax: 1, cells: 100 };

const sound = (x) => ({
  rho: `1 + 1e-6*sin(2*pi*${x})`,
  u: `1e-6*sin(2*pi*${x})`,
  p: `1/gamma + 1e-6*sin(2*pi*${x})`,
});

export const FAINT_SOUND = {
  system: { type: 'euler', gamma: 1.4 },
  grid: UNIT,
  initial: { formulas: sound('x') },
  exact: sound('(x - t)'),
  boundary: PERIODIC,
  time: { end: 1 },
};

export const STRETCHED_ALFVEN = {
  ...presetDocument('alfven-wave'),
  grid: { ...UNIT, map: 's + 0.1*sin(2*pi*s)' },
};

/** A simple wave of a gas with γ = 3, along whose characteristics ρ is constant. */
export const STEEPENING_WAVE = {
  system: { type: 'euler', gamma: 3 },
  grid: UNIT,
  initial: {
    formulas: { rho: '1 + 0.2*sin(2*pi*x)', u: '0.2*sin(2*pi*x)', p: '(1 + 0.2*sin(2*pi*x))^3/3' },
  },
  exact: { rho: 'root(r, 0.7, 1.3, r - 1 - 0.2*sin(2*pi*(x - (2*r - 1)*t)))' },
  boundary: PERIODIC,
  time: { end: 0.1 },
};

export const WAVE_OVER_BUMP = {
  system: { type: 'shallow-water', g: 9.81, bed: '0.3*sin(pi*x)^2' },
  grid: UNIT,
  initial: { formulas: { h: '1 - bed + 0.05*cos(2*pi*x)', u: '1' } },
  boundary: PERIODIC,
  time: { end: 0.08 },
};

export const SMOOTH_BUMP = {
  ...presetDocument('flow-over-bump'),
  system: { type: 'shallow-water', g: 9.81, bed: '0.2*exp(-(x - 10)^2/4)' },
  initial: { formulas: presetDocument('flow-over-bump').exact },
  time: { end: 10 },
};

/** Subsonic isentropic flow, from the mass flux and Bernoulli's law. */
const NOZZLE_AREA = '1 - 0.3*exp(-30*(x - 0.5)^2)';
const inNozzle = (value) =>
  `root(r, 0.7, 1.2, (0.4/(r*(${NOZZLE_AREA})))^2/2 + 3.5*r^0.4 - 3.58, ${value})`;
const NOZZLE_FLOW = {
  rho: inNozzle('r'),
  u: inNozzle(`0.4/(r*(${NOZZLE_AREA}))`),
  p: inNozzle('r^1.4'),
};

export const SMOOTH_NOZZLE = {
  system: { type: 'euler', gamma: 1.4, area: NOZZLE_AREA },
  grid: UNIT,
  initial: { formulas: NOZZLE_FLOW },
  exact: NOZZLE_FLOW,
  time: { end: 0.3 },
};

/** The spherical expansion u = x/(1 + t), with the boundary that it needs. */
const EXPANSION = { rho: '(1 + t)^-3', u: 'x/(1 + t)', p: '(1 + t)^(-3*gamma)' };

export const EXPANDING_SPHERE = {
  system: { type: 'euler', gamma: 1.4, area: 'x^2' },
  grid: UNIT,
  initial: { formulas: { rho: 1, u: 'x', p: 1 } },
  exact: EXPANSION,
  boundary: { left: 'wall', right: EXPANSION },
  time: { end: 0.5 },
};

/** A simple wave that enters still water. The boundary gives u alone, so h must follow from inside. */
const paddle = (time) => `0.1*sin(pi*max(0, ${time}))^4`;

export const PADDLE = {
  system: { type: 'shallow-water', g: 1 },
  grid: UNIT,
  initial: { formulas: { h: 1 } },
  exact: { u: `root(v, -0.01, 0.11, v - ${paddle('t - x/(1 + 1.5*v)')})` },
  boundary: { left: { u: paddle('t') }, right: 'wall' },
  time: { end: 0.8 },
};
