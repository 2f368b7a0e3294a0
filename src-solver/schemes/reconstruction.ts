'use kernel';

/** A cell's slope from its differences to the cells behind and ahead. It is 0 at an extremum. */
type SlopeLimiter = (behind: number, ahead: number) => number;

interface Reconstruction {
  title: string;
  slope?: SlopeLimiter;
}

/** Whichever is nearer to 0, or 0 if their signs differ. */
export const minmod: SlopeLimiter = (a, b) => Math.max(Math.min(a, b), Math.min(Math.max(a, b), 0));

/** The way from a cell's centre to its edge, cut so that it does not pass either neighbour. */
const withinNeighbours = (half: number, behind: number, ahead: number): number =>
  Math.max(
    Math.min(Math.max(behind, ahead), 0),
    Math.min(half, Math.max(Math.min(behind, ahead), 0)),
  );

/** `slope`, cut so that neither edge passes the neighbour beyond it. */
export const monotone = (slope: number, behind: number, ahead: number): number =>
  2 * withinNeighbours(0.5 * slope, behind, ahead);

const table = {
  none: { title: 'First order' },
  minmod: { title: 'Minmod', slope: minmod },
  'van-leer': {
    title: 'Van Leer',
    slope(a, b) {
      const smaller = minmod(a, b);
      return smaller === 0 ? 0 : 2 * smaller * (1 - smaller / (a + b));
    },
  },
  mc: { title: 'MC', slope: (a, b) => 2 * withinNeighbours(0.25 * (a + b), a, b) },
  superbee: {
    title: 'Superbee',
    slope: (a, b) => monotone(Math.abs(a) > Math.abs(b) ? a : b, a, b),
  },
  weno5: { title: 'WENO5' },
} satisfies Record<string, Reconstruction>;

export type ReconstructionName = keyof typeof table;

export const RECONSTRUCTIONS: Readonly<Record<ReconstructionName, Reconstruction>> = table;
export const RECONSTRUCTION_NAMES = Object.keys(table) as ReconstructionName[];
