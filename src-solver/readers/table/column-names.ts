/* What other codes call the columns of a profile, in the form that `plainName` gives. */

const velocity = (axis: string, index: number): string[] => [
  ...['v', 'u', 'vel', 'velocity'].flatMap((word) => [word + axis, word + index]),
  `${axis}velocity`,
  `vx${index}`,
];
const field = (axis: string, index: number): string[] => [
  ...['b', 'mag', 'magneticfield'].flatMap((word) => [word + axis, word + index]),
  `bcc${index}`,
  `bx${index}`,
  `b${index}c`,
];

export const POSITION_NAMES = ['x', 'x1', 'x1v', 'xc', 'xcenter', 'xcentre', 'pos', 'position'];

/** By the key of a variable. Its key, symbol and title need not be listed. */
export const OTHER_NAMES = new Map([
  ['rho', ['d', 'den', 'dens', 'density']],
  ['p', ['pres', 'press', 'prs', 'pgas', 'pressure']],
  ['u', ['v', 'vel', 'velocity', ...velocity('x', 1)]],
  ['v', velocity('y', 2)],
  ['w', velocity('z', 3)],
  ['B2', field('y', 2)],
  ['B3', field('z', 3)],
  ['h', ['depth', 'height']],
]);

/** The words of a column's name in lower case, without its number (`[3]=d`) and its unit. */
export function nameWords(name: string): string[] {
  const bare = name.normalize('NFKC').replace(/\[[^[\]]*\]|\([^()]*\)|^\d+:/g, ' ');
  return bare.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

export const plainName = (name: string): string => nameWords(name).join('');
