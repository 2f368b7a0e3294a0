import { FLUXES, PAPER_FLUXES } from '../../src-solver/schemes/fluxes';
import { digits, rateMeter, ratesInTurns, smoothCase } from './timing';

const SCHEMES = [
  ...PAPER_FLUXES.map((flux) => (FLUXES[flux].takesOmega ? { flux, omega: 0.4 } : { flux })),
  { flux: 'hllx-omega', omega: 'limiter' },
];

export async function benchFluxes() {
  console.log('Million cell updates a second: MHD, smooth flow, 4,096 cells, safeguard on');
  // Forward Euler would make ec and lf blow up at the usual CFL number; the work is the same.
  const cases = SCHEMES.map((scheme) => smoothCase(4096, { ...scheme, cfl: 0.05 }));
  const measure = (kernel, rounds) =>
    ratesInTurns(
      cases.map((problem) => rateMeter(problem, { kernel })),
      rounds,
    );
  const [simd, reference] = [await measure('simd', 41), await measure('reference', 5)];
  const roe = simd[PAPER_FLUXES.indexOf('roe')];
  const rows = SCHEMES.map(({ flux, omega = '' }, k) => [
    `${flux} ${omega}`.trim(),
    { simd: digits(simd[k]), reference: digits(reference[k]), 'cost / roe': digits(roe / simd[k]) },
  ]);
  console.table(Object.fromEntries(rows));
}
