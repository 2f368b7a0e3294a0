import { FLUXES, PAPER_FLUXES } from '../../src-solver/schemes/fluxes';
import { digits, rateMeter, ratesInTurns, smoothCase } from './timing';

const SCHEMES = {
  ...Object.fromEntries(
    PAPER_FLUXES.map((flux) => [flux, FLUXES[flux].takesOmega ? { flux, omega: 0.4 } : { flux }]),
  ),
  'hllx-omega with the limiter': { flux: 'hllx-omega', omega: 'limiter' },
  recommended: {},
  'hlld with mc': { flux: 'hlld', reconstruction: 'mc' },
  'weno5, three stages': { reconstruction: 'weno5' },
};

export async function benchFluxes() {
  console.log('Million cell updates a second: MHD, smooth flow, 4,096 cells, safeguard on');
  const rows = {};
  // Forward Euler would make ec and lf blow up at the usual CFL number; the work is the same.
  const cases = Object.values(SCHEMES).map((scheme) => smoothCase(4096, { ...scheme, cfl: 0.05 }));
  const meters = (kernel) => cases.map((problem) => rateMeter(problem, { kernel }, 25));
  const compiled = await ratesInTurns([...meters('native'), ...meters('simd')], 31);
  const reference = await ratesInTurns(meters('reference'), 3);
  const roe = compiled[Object.keys(SCHEMES).indexOf('roe')];
  Object.keys(SCHEMES).forEach((name, k) => {
    const [native, simd] = [compiled[k], compiled[cases.length + k]];
    rows[name] = {
      native: digits(native),
      simd: digits(simd),
      'native / simd': digits(native / simd),
      reference: digits(reference[k]),
      'native cost / roe': digits(roe / native),
    };
  });
  console.table(rows);
}
