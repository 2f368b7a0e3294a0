import type { StateDocument } from '../document';
import { FIRST_ORDER, preset, type Preset } from './preset';

const AIR = { type: 'euler', gamma: 1.4 };
const schemes = [FIRST_ORDER];

/**
 * Sedov's solution in a sphere for γ = 1.4, after Kamm & Timmes (2007). The radius is nearly linear
 * in y = x₂^(2/19), while their V hardly changes around the centre.
 */
function sedovSolution(): StateDocument {
  const V = '(6 + y^9.5)/21';
  const [x1, x3, x4] = [`(3*${V})`, `(15/7 - 24/7*${V})`, `(6 - 15*${V})`];
  const front = '(E0*t^2/0.851072)^0.2';
  const speed = `(0.4*${front}/t)`;
  const radius = `${x1}^(-2/5)*y*${x3}^(-173/380)`;
  const behind = (value: string): string =>
    `x < ${front} ? root(y, 0, 1.01, ${radius} - x/${front}, ${value})`;
  return {
    rho: `${behind(`6*y^7.5*${x3}^(865/228)*${x4}^(-10/3)`)} : 1`,
    u: `${behind(`${V}*x/t`)} : 0`,
    p: `${behind(`${speed}^2/1.2*${x1}^(6/5)*${x3}^(173/60)*${x4}^(-7/3)`)} : 1e-9`,
  };
}

const NOZZLE = '1 + 2.2*(x - 1.5)^2';
/** Of isentropic flow at the Mach number M: the area over the sonic one, and T over that at rest. */
const AREA_RATIO = '(1 + (gamma - 1)/(gamma + 1)*(M^2 - 1))^((gamma + 1)/(2*gamma - 2))/M';
const TEMPERATURE = '(1 + (gamma - 1)/2*M^2)^-1';
/** The share of the total pressure that a normal shock leaves. */
const SHOCK_RECOVERY =
  '((gamma + 1)*M^2/((gamma - 1)*M^2 + 2))^(gamma/(gamma - 1))*((gamma + 1)/(2*gamma*M^2 - gamma + 1))^(1/(gamma - 1))';

/** A formula of M and of the total pressure, before the throat, before the shock and behind it. */
function inNozzle(value: (totalPressure: string) => string): string {
  const branch = (range: string, total: string): string =>
    `root(M, ${range}, ${AREA_RATIO} - ${total}*(${NOZZLE}), ${value(total)})`;
  return `x <= 1.5 ? ${branch('0.001, 1', '1')} : x < x_shock ? ${branch('1, 20', '1')} : ${branch('0.001, 1', 'recovery')}`;
}

const ATMOSPHERE = { rho: 'exp(-gravity*x)', u: '0', p: 'exp(-gravity*x)' };

export const GAS_FLOW_PRESETS: Preset[] = [
  preset({
    name: 'sedov',
    title: 'Sedov’s point explosion',
    source: 'Sedov (1959), with the data of Kamm & Timmes, LA-UR-07-2849 (2007)',
    parameters: { E0: 0.851072, r0: 0.012 },
    system: { ...AIR, area: 'x^2' },
    domain: [0, 1.2],
    initial: { formulas: { rho: '1', u: '0', p: 'x < r0 ? (gamma - 1)*E0/(4/3*pi*r0^3) : 1e-9' } },
    exact: sedovSolution(),
    boundary: { left: 'wall', right: 'outflow' },
    end: 1,
    schemes: [],
  }),
  preset({
    name: 'spherical-noh',
    title: 'Noh’s spherical implosion',
    source: 'Noh, J. Comput. Phys. 72 (1987)',
    system: { type: 'euler', gamma: '5/3', area: 'x^2' },
    initial: { formulas: { rho: '1', u: '-1', p: '1e-6' } },
    exact: { rho: 'x < t/3 ? 64 : (1 + t/x)^2', u: 'x < t/3 ? 0 : -1', p: 'x < t/3 ? 64/3 : 1e-6' },
    boundary: { left: 'wall', right: { rho: '(1 + t)^2', u: -1, p: 1e-6 } },
    end: 0.6,
    schemes: [],
    note: 'The bump of ρ at the centre is left from the first steps, when the shock was thinner than a cell. It narrows with the cells.',
  }),
  preset({
    name: 'laval-nozzle',
    title: 'A Laval nozzle with a standing shock',
    source: 'Anderson, Computational Fluid Dynamics (1995), section 7.6',
    parameters: {
      p_exit: 0.6784,
      gamma: 1.4,
      recovery: `root(M, 0.001, 1, ${AREA_RATIO}*(${TEMPERATURE})^(gamma/(gamma - 1)) - 5.95*p_exit, (${AREA_RATIO})/5.95)`,
      x_shock: `root(M, 1, 20, ${SHOCK_RECOVERY} - recovery, 1.5 + sqrt((${AREA_RATIO} - 1)/2.2))`,
    },
    system: { type: 'euler', gamma: 'gamma', area: NOZZLE },
    domain: [0, 3],
    initial: { formulas: { rho: '1', u: '0', p: '1' } },
    exact: {
      rho: inNozzle((total) => `${total}*(${TEMPERATURE})^(1/(gamma - 1))`),
      u: inNozzle(() => `M*sqrt(gamma*${TEMPERATURE})`),
      p: inNozzle((total) => `${total}*(${TEMPERATURE})^(gamma/(gamma - 1))`),
    },
    // Gas comes from a reservoir at ρ = p = 1.
    boundary: {
      left: { rho: '(1 - (gamma - 1)/(2*gamma)*u^2)^(1/(gamma - 1))', p: 'rho^gamma' },
      right: { p: 'p_exit' },
    },
    end: 100,
    schemes,
    note: 'The faint ripples of ρ behind the shock are entropy waves, shed as it flickers within its cell.',
  }),
  preset({
    name: 'atmosphere',
    title: 'An isothermal atmosphere under gravity',
    source: 'A textbook problem: the pressure gradient carries the weight',
    parameters: { gravity: 1 },
    system: AIR,
    initial: { formulas: ATMOSPHERE },
    sources: { momentum: '-gravity*rho', energy: '-gravity*rho*u' },
    exact: ATMOSPHERE,
    boundary: { left: ATMOSPHERE, right: ATMOSPHERE },
    end: 2,
    schemes: [],
    note: 'The exact u is 0. The plot magnifies the error of the scheme, which falls with the square of the cell width.',
  }),
  preset({
    name: 'moving-shock',
    title: 'A shock of any Mach number',
    source: 'A textbook problem: the Rankine–Hugoniot states for the parameter M',
    parameters: { M: 3 },
    system: AIR,
    initial: {
      x0: 0.2,
      left: {
        rho: '(gamma + 1)*M^2/((gamma - 1)*M^2 + 2)',
        u: '2*sqrt(gamma)/(gamma + 1)*(M - 1/M)',
        p: '1 + 2*gamma/(gamma + 1)*(M^2 - 1)',
      },
      right: { rho: 1, u: 0, p: 1 },
    },
    end: '0.6/(M*sqrt(gamma))',
    schemes,
    note: 'The shallow dips behind the shock are left from the first steps, in which a sharp jump takes on its numerical width.',
  }),
  preset({
    name: 'stream-into-a-wall',
    title: 'A stream hits a wall',
    source: 'A textbook problem: the shock that a piston drives',
    system: AIR,
    cells: 100,
    initial: { x0: 0.5, left: { rho: 1, u: -1, p: 1 }, right: { rho: 1, u: -1, p: 1 } },
    boundary: { left: 'wall', right: 'outflow' },
    end: 0.2,
    schemes,
  }),
];
