import { expect, test } from 'vitest';
import * as smooth from '../../support/orders';
import { presetDocument } from '../../support/solver';

const { orderOf, selfOrderOf } = smooth;

test.each([
  ['the Alfvén wave', presetDocument('alfven-wave'), 'B2'],
  ['a sound wave of amplitude 1e-6', smooth.FAINT_SOUND, 'rho'],
  ['a stretched grid', smooth.STRETCHED_ALFVEN, 'B2'],
  ['a steepening wave', smooth.STEEPENING_WAVE, 'rho'],
  ['steady flow over a bump', smooth.SMOOTH_BUMP, 'h'],
  ['steady flow in a nozzle', smooth.SMOOTH_NOZZLE, 'u'],
  ['an expanding sphere', smooth.EXPANDING_SPHERE, 'rho'],
  ['a manufactured source', presetDocument('manufactured-mhd'), 'p'],
  ['an atmosphere', presetDocument('atmosphere'), 'p'],
  ['a driven boundary', smooth.PADDLE, 'u'],
])('the recommended scheme is second order on %s', (_, document, key) => {
  expect(orderOf(document, {}, key, 100)).toBeGreaterThan(1.85);
});

test.each([
  ['a manufactured source', presetDocument('manufactured-mhd'), 'p'],
  ['a driven boundary', smooth.PADDLE, 'u'],
])('slopes with ssprk3 are second order on %s', (_, document, key) => {
  expect(orderOf(document, { form: 'classical', stepper: 'ssprk3' }, key, 100)).toBeGreaterThan(
    1.8,
  );
});

const rough = {
  ...smooth.WAVE_OVER_BUMP,
  system: { ...smooth.WAVE_OVER_BUMP.system, manning: 0.5 },
};
const damped = {
  ...smooth.STEEPENING_WAVE,
  exact: undefined,
  source: { momentum: '-8*rho*u*p', energy: '3*(1/3 - p)*cos(9*t)' },
};

test.each([
  ['a wave over a bump', smooth.WAVE_OVER_BUMP, 'h'],
  ['the same with friction', rough, 'u'],
  ['a source that depends on the state', damped, 'u'],
])('the recommended scheme is second order on %s', (_, document, key) => {
  expect(selfOrderOf(document, {}, key, 60)).toBeGreaterThan(1.85);
});

test.each(['minmod', 'van-leer', 'superbee'])('%s is better than first order', (reconstruction) => {
  expect(
    orderOf(smooth.STEEPENING_WAVE, { flux: 'hllc', reconstruction }, 'rho', 100),
  ).toBeGreaterThan(1.7);
});

test('weno5 is fifth order on nonlinear flow', () => {
  const scheme = { flux: 'hllc', reconstruction: 'weno5', cfl: 0.05 };
  expect(orderOf(smooth.STEEPENING_WAVE, scheme, 'rho', 80)).toBeGreaterThan(4.5);
});
