/* The quantities that each system offers by name. Each may use those before it. */
import { italic, subscript, type Label } from '../../base/label';

export interface NamedFormula {
  key: string;
  title: string;
  formula: string;
  /** The key, typeset as a symbol, by default. */
  label?: Label;
}

const named = (key: string, title: string, formula: string, label?: Label): NamedFormula => ({
  key,
  title,
  formula,
  label,
});

const mach = (formula: string): NamedFormula => named('Mach', 'Mach number', formula, 'Mach');

const IDEAL_GAS = [
  named('T', 'Temperature', 'p/rho'),
  named('e', 'Specific internal energy', 'p/((gamma - 1)*rho)'),
  named('s', 'Specific entropy', 'log(p) - gamma*log(rho)'),
  named('c', 'Speed of sound', 'sqrt(gamma*p/rho)'),
];

const MHD = [
  mach('sqrt(u^2 + v^2 + w^2)/c'),
  named('B', 'Field strength', 'sqrt(B1^2 + B2^2 + B3^2)', ['|', italic('B'), '|']),
  named(
    'angle',
    'Angle of the transverse field',
    'B2 < 0 ? atan(B3/B2) + (B3 < 0 ? -pi : pi) : atan(B3/abs(B2))',
    [italic('φ')],
  ),
  named('beta', 'Plasma β', '2*p/B^2'),
  named('p_total', 'Total pressure', 'p + B^2/2'),
  named('E', 'Total energy density', 'rho*e + rho*(u^2 + v^2 + w^2)/2 + B^2/2'),
];

const layerFroude = (layer: string, title: string): NamedFormula =>
  named(`Fr${layer}`, title, `abs(u${layer})/sqrt((1 - r)*g*h${layer})`, ['Fr', subscript(layer)]);

/** By the type of the system. */
export const NAMED_FORMULAS: Readonly<Partial<Record<string, readonly NamedFormula[]>>> = {
  euler: [...IDEAL_GAS, mach('abs(u)/c'), named('E', 'Total energy density', 'rho*e + rho*u^2/2')],
  mhd: [...IDEAL_GAS, ...MHD],
  'shallow-water': [
    named('Fr', 'Froude number', 'abs(u)/sqrt(g*h)', 'Fr'),
    named('q', 'Discharge per unit width', 'h*u'),
    named('eta', 'Free surface', 'h + bed'),
  ],
  'two-layer': [
    named('eta', 'Free surface', 'h1 + h2 + bed'),
    named('zeta', 'Interface', 'h2 + bed'),
    layerFroude('1', 'Internal Froude number of the upper layer'),
    layerFroude('2', 'Internal Froude number of the lower layer'),
    named('G', 'Composite Froude number', 'sqrt(Fr1^2 + Fr2^2)'),
  ],
};
