import { findReference } from '../../src-solver/run/reference';
import { LIMITER } from '../support/extra-systems';
import {
  caseWith,
  fixtureCase,
  largestDifference,
  presetDocument,
  referenceRows,
  schemeNamed,
  solve,
} from '../support/solver';
import { order, schemeTitle, tiny } from './figures';

export function paper() {
  const document = fixtureCase('cases/paper');
  return referenceRows('paper-300-errors').map((model) => {
    const scheme = schemeNamed(model.scheme);
    const { errors, totalVariation } = solve(document, scheme).summary;
    const rows = referenceRows(`paper-60/${model.scheme}`);
    const gaps = ['simd', 'reference'].flatMap((kernel) =>
      Object.entries(solve(document, { ...scheme, cells: 60 }, { kernel }).profile.values).map(
        ([key, values]) =>
          largestDifference(
            values,
            rows.map((row) => row[key]),
          ),
      ),
    );
    return {
      Scheme: schemeTitle(scheme),
      'L1 in B₂': errors.B2.l1.toFixed(6),
      Model: model.l1_B2.toFixed(6),
      'L1 in B₃': errors.B3.l1.toFixed(6),
      'Variation of B₂': totalVariation.B2.toFixed(4),
      'Gap on 60 cells': tiny(Math.max(...gaps)),
    };
  });
}

export function hardTubes() {
  const fixed = { flux: 'hllx-omega', omega: 0.4 };
  return referenceRows('hard-cases').map((model) => {
    const document = fixtureCase(`cases/hard/${model.case}`);
    const { ranks } = findReference(caseWith(document));
    const [plain, limited] = [fixed, LIMITER].map((scheme) => solve(document, scheme).summary);
    const error = ({ errors }, expected) =>
      errors.rho.l1.toFixed(5) +
      (typeof expected === 'number' ? ` (${expected.toFixed(5)})` : ranks ? '' : ' †');
    return {
      Tube: `\`${model.case}\``,
      'Without safeguard': solve(document, { ...fixed, safeguard: false }).summary.status,
      'Repaired faces': plain.repairedFaces,
      'L1 in ρ, ω = 0.4': error(plain, model.l1_rho_fixed),
      'L1 in ρ, limiter': error(limited, model.l1_rho_limiter),
      Conservation: tiny(Math.max(...Object.values(plain.conservation).map(Math.abs))),
    };
  });
}

const STUDIES = [
  ['alfven-wave', 'B2', { flux: 'hll' }],
  ['alfven-wave', 'B2', LIMITER],
  ['advected-sine', 'u', LIMITER],
  ['paper', 'B2', LIMITER],
  ['paper', 'B2', {}],
  ['torrilhon', 'B2', {}],
  ['ryu-jones-2a', 'B2', {}],
  ['brio-wu', 'B2', {}],
  ['sod', 'rho', {}],
  ['dry-dam-break', 'h', {}],
  ['moments-tube', 'rho', {}],
];

export function orders() {
  return STUDIES.map(([name, key, scheme]) => {
    const grids = [400, 800, 1600, 3200];
    const errors = grids.map(
      (cells) => solve(presetDocument(name), { ...scheme, cells }).summary.errors[key].l1,
    );
    return {
      Preset: `\`${name}\``,
      'L1 in': `\`${key}\``,
      Scheme: schemeTitle(scheme),
      ...Object.fromEntries(
        grids.map((cells, k) => [`${cells} cells`, errors[k].toExponential(2)]),
      ),
      Order: order(errors[2], errors[3]),
    };
  });
}
