import { greatest, least } from '../../base/extremes';
import type { System } from '../system';

/** The share of the greatest depth below which water is a film at a shore. */
const FILM = 0.01;
/** The share of the speed of waves by which a film must outrun the rest to show in a plot. */
const SPIKE = 0.02;

/** A shore that recedes leaves a film, which slides down the bed faster than the water itself moves. */
export function shoreSpikes(g: number): System['explainedSpikes'] {
  return ({ h, u }) => {
    const depth = greatest(h);
    if (least(h) >= FILM * depth) return undefined;
    const fastest = (inFilm: boolean): number =>
      greatest(u.map((value, cell) => (h[cell] < FILM * depth === inFilm ? Math.abs(value) : 0)));
    if (fastest(true) <= fastest(false) + SPIKE * Math.sqrt(g * depth)) return { variable: 'u' };
    const note = `The spikes of u are in films at the shore, thinner than ${100 * FILM}% of the greatest depth. They carry almost no water, so judge the run by h.`;
    return { variable: 'u', note };
  };
}
