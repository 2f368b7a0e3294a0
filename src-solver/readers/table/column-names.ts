/* What other codes call the columns of a profile, in the form that `plainName` gives. */

const AXES = ['x', 'y', 'z'];

/** Which of a table's axes (0 for x) each of our components lies along. */
export interface Orientation {
  axes: readonly number[];
  /** The component that has the other sign. */
  reversed?: number;
}

const ALONG_X: Orientation = { axes: [0, 1, 2] };

const components = (words: string[], axis: number): string[] =>
  words.flatMap((word) => [
    word + AXES[axis],
    `${word}${axis + 1}`,
    `${word}x${axis + 1}`,
    ...(word.length > 2 ? [AXES[axis] + word] : []),
  ]);
const velocity = (axis: number): string[] => components(['v', 'u', 'vel', 'velocity'], axis);
const momentum = (axis: number): string[] => [
  ...components(['m', 'mom', 'momentum', 'rhov', 'rhou', 'ρv', 'ρu'], axis),
  ...['rho', 'ρ'].map((density) => density + 'uvw'[axis]),
];
const field = (axis: number): string[] => [
  ...components(['b', 'bcc', 'mag', 'magneticfield'], axis),
  `b${axis + 1}c`,
];
const coordinate = (axis: number): string[] => [
  ...['', 'v'].map((end) => `x${axis + 1}${end}`),
  ...['points', 'coordinate', 'cellcenters'].map((word) => word + AXES[axis]),
  `${AXES[axis]}coordinate`,
];

/** From the surest to the least sure, each with the axis that it runs along. */
export const POSITIONS: readonly { names: string[]; axis: number }[] = [
  { names: ['x', 'xc', 'xcenter', 'xcentre', 'pos', 'position', ...coordinate(0)], axis: 0 },
  { names: coordinate(1), axis: 1 },
  { names: coordinate(2), axis: 2 },
  { names: ['r', 'radius'], axis: 0 },
  { names: ['y'], axis: 1 },
  { names: ['z'], axis: 2 },
  { names: ['arclength', 'distance'], axis: 0 },
];

/** By the key of a quantity, in groups from the surest. Its key, symbol and title need no entry. */
export function otherNames({ axes: [x, y, z] }: Orientation): Map<string, string[][]> {
  const normalMomentum = [[...momentum(x), 'mom', 'momentum', 'hu', 'discharge'], ['rhov']];
  return new Map([
    ['rho', [['d', 'den', 'dens', 'density', 'massdensity']]],
    ['p', [['pres', 'press', 'prs', 'pgas', 'pressure', 'gaspressure']]],
    ['u', [['vel', 'velocity', ...velocity(x)], ['v']]],
    ['v', [velocity(y)]],
    ['w', [velocity(z)]],
    ['B1', [field(x)]],
    ['B2', [field(y)]],
    ['B3', [field(z)]],
    ['h', [['depth', 'height', 'waterdepth']]],
    ['momentum', normalMomentum],
    ['momentum_x', normalMomentum.slice(0, 1)],
    ['momentum_y', [momentum(y)]],
    ['momentum_z', [momentum(z)]],
    ['energy', [['e', 'etot', 'etotal', 'totalenergy', 'energydensity', 'rhoe', 'ρe', 'ener']]],
    ['internal_energy', [['eint', 'ein', 'intenergy', 'gasenergy', 'rhoeint', 'ie']]],
    ['specific_internal_energy', [['sie', 'eps', 'epsilon']]],
  ]);
}

/** The keys of the vectors' components, by component. */
export const COMPONENT_KEYS = [
  ['u', 'momentum', 'momentum_x', 'B1'],
  ['v', 'momentum_y', 'B2'],
  ['w', 'momentum_z', 'B3'],
];

/** The words of a column's name in lower case, without its number (`[3]=d`) and its unit. */
export function nameWords(name: string): string[] {
  // SWASHES heads its positions with their formula.
  if (/^#?\(i ?- ?0\.5\) ?\* ?dx$/i.test(name)) return ['x'];
  const bare = name.normalize('NFKC').replace(/\[[^[\]]*\]|\([^()]*\)|^\d+:/g, ' ');
  return bare.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

export const plainName = (name: string): string => nameWords(name).join('');

const INDEXED = /^(.*\p{L}) ?(?:[:_]|[[(](?=\d[\])]))([012])[\])]?$/u;

/** Components that count from 0, as ParaView's `U:0`, get the letter of their axis. */
export function withAxisLetters(names: readonly string[]): string[] {
  const parts = names.map((name) => INDEXED.exec(name) ?? []);
  const fromZero = new Set(parts.flatMap(([, stem, index]) => (index === '0' ? [stem] : [])));
  const isVector = (stem: string): boolean =>
    fromZero.has(stem) &&
    (isVariableName(`${stem}x`) || POSITIONS[0].names.includes(plainName(`${stem}x`)));
  return parts.map(([, stem, index], k) =>
    stem && isVector(stem) ? stem + AXES[Number(index)] : names[k],
  );
}

const VARIABLE_NAMES = new Set([...otherNames(ALONG_X)].flat(3).map(plainName));

export const isVariableName = (name: string): boolean => VARIABLE_NAMES.has(plainName(name));

const positionOf = (name: string): (typeof POSITIONS)[number] | undefined =>
  POSITIONS.find(({ names }) => names.includes(plainName(name)));

export const isPositionName = (name: string): boolean =>
  positionOf(withAxisLetters([name])[0]) !== undefined;

/** How the vectors of a tube were turned to lay it along the axis of this position column. */
export function orientationOf(position: string): Orientation {
  const axis = positionOf(position)?.axis ?? 0;
  if (axis === 0) return ALONG_X;
  // Athena 4.2, which numbers its columns, turns by a right angle. Its successors permute the axes.
  if (/^\[\d+\]=/.test(position))
    return { axes: axis === 1 ? [1, 0, 2] : [2, 1, 0], reversed: axis };
  return { axes: [0, 1, 2].map((component) => (axis + component) % 3) };
}

const LOG_BEFORE = /^(log[_ ]?10|lg|ln|log)[\s_]*(?:\(([^()]*)\)|(.+))/i;
const LOG_AFTER = /^(.*?[\s_([])(log[_ ]?10|lg|dex|ln|log)(?![a-z])/i;

/** What a column is the logarithm of, if its name says so. A plain `log` has no known base. */
export function logarithmIn(name: string): { of: string; base?: number } | undefined {
  const [before, after] = [LOG_BEFORE, LOG_AFTER].map((form) => form.exec(name.normalize('NFKC')));
  const [word, of] = before ? [before[1], before[2] ?? before[3]] : [after?.[2], after?.[1]];
  if (word === undefined || of === undefined) return undefined;
  return { of, base: /^log$/i.test(word) ? undefined : /^ln$/i.test(word) ? Math.E : 10 };
}
