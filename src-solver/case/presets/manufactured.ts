import type { StateDocument } from '../document';
import { FIRST_ORDER, preset, type Preset } from './preset';

/* Every variable is a function of 2π(x − t), so each source is 2π times the derivative of f − q. */

const waves = (position: string): string[] => ['sin', 'cos'].map((f) => `a*${f}(2*pi*${position})`);

function solution(position: string): StateDocument {
  const [S, C] = waves(position);
  return {
    rho: `1/(1 + ${S})`,
    u: `(1 - ${S})/2`,
    v: C,
    w: S,
    p: `1 + ${C}`,
    B2: `1 + ${S}`,
    B3: C,
  };
}

/** The mass needs none: ρ (u − 1) is constant. */
function sources(): StateDocument {
  const [S, C] = waves('(x - t)');
  const magnetic = `((B1^2 + 1 + a^2)/2 + ${S})`;
  const energy = [
    `-${C}*(gamma/(gamma - 1)*(1 + ${C}) + 2*${magnetic} - B1^2)/2`,
    `(1 + ${S})*(${S}/(gamma - 1) - ${C})/2`,
    `(1 - ${S})*(1.25*${C} - ${S})/2`,
    `B1*(${S} + 2*(${S})^2 - 2*(${C})^2)`,
  ];
  const derivatives = {
    momentum_x: `1.25*${C} - ${S}`,
    momentum_y: `${S}/2 - B1*${C}`,
    momentum_z: `B1*${S} - ${C}/2`,
    energy: energy.join(' + '),
    B2: `B1*${S} - (1 + ${S})*${C}`,
    B3: `((1 + ${S})*${S} - (${C})^2)/2 - B1*${C}`,
  };
  return Object.fromEntries(
    Object.entries(derivatives).map(([total, text]) => [total, `2*pi*(${text})`]),
  );
}

export const MANUFACTURED_MHD: Preset = preset({
  name: 'manufactured-mhd',
  title: 'A manufactured solution for MHD',
  source: 'Wavefan: sources that make a wave in all seven variables exact',
  parameters: { a: 0.2 },
  system: { type: 'mhd', gamma: '5/3', B1: 1 },
  cells: 100,
  initial: { formulas: solution('x') },
  sources: sources(),
  exact: solution('(x - t)'),
  boundary: 'periodic',
  end: 1,
  schemes: [FIRST_ORDER],
});
