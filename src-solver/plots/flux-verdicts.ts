import { typesetNumber } from '../base/format';
import type { SchemeDocument } from '../case/document';
import { dissipationOf } from '../schemes/dissipation';
import { rangesWhere } from '../schemes/own-flux';
import { namesOmega } from '../schemes/typed-dissipation';
import type { FaceSetting } from './dissipation-plot';

const PROPERTIES = [
  { condition: 'notNegative', title: 'Entropy stable (d ≥ 0)' },
  { condition: 'stable', title: 'Stable (ν² ≤ d ≤ 1)' },
  { condition: 'monotone', title: 'Monotone (|ν| ≤ d ≤ 1)' },
] as const;

export interface Verdict {
  title: string;
  /** Of the face's Courant numbers. */
  holdsFor: 'all' | 'some' | 'none';
  where: string;
}

function rangeText(range: readonly number[]): string {
  const [from, to] = range.map((nu) => typesetNumber(Number(nu.toFixed(2))));
  return from === to ? `ν = ${from}` : `${from} ≤ ν ≤ ${to}`;
}

/** Where a d(ν) with these coefficients has each property, among the Courant numbers of a face. */
export function verdictsOn(dissipation: string[], { left, right, omega }: FaceSetting): Verdict[] {
  const d = dissipationOf({ flux: 'custom', dissipation })?.(left, right, omega) ?? [];
  return PROPERTIES.map(({ condition, title }) => {
    const ranges = rangesWhere(condition, d, left, right);
    if (ranges.length === 0) return { title, holdsFor: 'none', where: 'nowhere from νL to νR' };
    if (ranges[0][0] === left && ranges[0][1] === right)
      return { title, holdsFor: 'all', where: 'everywhere from νL to νR' };
    return { title, holdsFor: 'some', where: `only for ${ranges.map(rangeText).join(' and ')}` };
  });
}

export const designedScheme = (dissipation: string[], omega: number): SchemeDocument => ({
  flux: 'custom',
  dissipation,
  ...(namesOmega(dissipation) && { omega }),
});
