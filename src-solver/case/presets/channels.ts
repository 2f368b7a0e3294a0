import { FIRST_ORDER, preset, type Preset } from './preset';

const BUMP = (x = 'x'): string => `max(0, 0.2 - 0.05*(${x} - 10)^2)`;
const OVER_BUMP = { type: 'shallow-water', g: 9.81, bed: BUMP() };
const GOUTAL_MAUREL = 'Goutal & Maurel, EDF report HE-43/97/016/B (1997)';
const schemes = [FIRST_ORDER];

/** A root of Bernoulli's cubic q²/(2gh²) + h = head, on its slow or its fast branch. */
function depthAt(head: string, branch: 'slow' | 'fast'): string {
  const angle = `acos(max(-1, 1 - 27*q^2/(4*g*(${head})^3)))`;
  return `(${head})/3*(1 + 2*cos((${angle}${branch === 'fast' ? ' - 2*pi' : ''})/3))`;
}

const steadyFlow = (depth: string): Record<string, string> => ({ h: depth, u: `q/(${depth})` });
const LAKE = { h: 'max(0, 0.1 - bed)', u: '0' };
const BOWL = 'max(0, 0.5*(1 - (x - 2 + 0.5*cos(sqrt(g)*t))^2))';

/** Bélanger's condition for a jump from the fast branch to the slow one at y. */
function jumpCondition(): string {
  const [fast, slow] = [
    depthAt(`crest - ${BUMP('y')}`, 'fast'),
    depthAt(`tail - ${BUMP('y')}`, 'slow'),
  ];
  return `(${fast})*(${slow})*(${fast} + ${slow}) - 2*q^2/g`;
}

export const CHANNEL_PRESETS: Preset[] = [
  preset({
    name: 'lake-with-island',
    title: 'A lake at rest around an island',
    source: 'Delestre et al., SWASHES, Int. J. Numer. Methods Fluids 72 (2013)',
    system: OVER_BUMP,
    domain: [0, 25],
    initial: { formulas: LAKE },
    exact: LAKE,
    boundary: 'wall',
    end: 50,
    schemes,
  }),
  preset({
    name: 'flow-over-bump',
    title: 'Subcritical flow over a bump',
    source: GOUTAL_MAUREL,
    parameters: { q: 4.42, depth: 2 },
    system: OVER_BUMP,
    domain: [0, 25],
    initial: { formulas: steadyFlow('depth - bed') },
    exact: steadyFlow(depthAt('depth + q^2/(2*g*depth^2) - bed', 'slow')),
    boundary: { left: { u: 'q/h' }, right: { h: 'depth' } },
    end: 100,
    schemes,
  }),
  preset({
    name: 'hydraulic-jump',
    title: 'Transcritical flow over a bump, with a jump',
    source: GOUTAL_MAUREL,
    parameters: {
      q: 0.18,
      depth: 0.33,
      g: 9.81,
      crest: '0.2 + 1.5*(q^2/g)^(1/3)',
      tail: 'depth + q^2/(2*g*depth^2)',
      x_jump: `root(y, 10 + sqrt(20*(crest - tail)), 12, ${jumpCondition()})`,
    },
    system: { ...OVER_BUMP, g: 'g' },
    domain: [0, 25],
    cells: 400,
    initial: { formulas: { h: 'depth - bed', u: '0' } },
    exact: steadyFlow(
      `x < 10 ? ${depthAt('crest - bed', 'slow')} : x < x_jump ? ${depthAt('crest - bed', 'fast')} : ${depthAt('tail - bed', 'slow')}`,
    ),
    boundary: { left: { u: 'q/h' }, right: { h: 'depth' } },
    end: 400,
    schemes,
  }),
  preset({
    name: 'thacker-bowl',
    title: 'Water sloshing in a parabolic bowl',
    source: 'Thacker, J. Fluid Mech. 107 (1981)',
    system: { type: 'shallow-water', g: 9.81, bed: '0.5*((x - 2)^2 - 1)' },
    domain: [0, 4],
    initial: { formulas: { h: 'max(0, 0.5*(1 - (x - 1.5)^2))', u: '0' } },
    exact: { h: BOWL, u: `${BOWL} > 0 ? 0.5*sqrt(g)*sin(sqrt(g)*t) : 0` },
    boundary: 'wall',
    end: '2*pi/sqrt(g)',
    schemes,
  }),
  preset({
    name: 'flood-wave',
    title: 'A flood wave runs down a river with friction',
    source: 'Wavefan: a pulse of discharge on a river at Manning’s normal depth',
    parameters: { q: 2, slope: 0.001, n: 0.03, normal: '(n*q/sqrt(slope))^0.6' },
    system: { type: 'shallow-water', g: 9.81, bed: 'slope*(5000 - x)', manning: 'n' },
    domain: [0, 5000],
    initial: { formulas: steadyFlow('normal') },
    boundary: {
      left: { u: 'q*(1 + 3*exp(-((t - 600)/200)^2))/h' },
      right: { u: 'h^(2/3)*sqrt(slope)/n' },
    },
    end: 1200,
    schemes,
  }),
];
