import type { Profile } from '../../base/profile';
import { formatBriefly, quote } from '../../base/wording';
import type { Case } from '../../case/case';
import { initialState, sampleInitialStates } from '../../case/initial';
import type { System } from '../../systems/system';
import { plainName } from './column-names';
import type { TableQuantity } from './columns';

/* From the momenta and energies that many codes write to our primitive variables. */

interface Energy {
  key: string;
  symbol: string;
  title: string;
  isTotal: boolean;
  isPerMass: boolean;
}

/** The internal ones first: they give the pressure without cancellation. */
const ENERGIES: readonly Energy[] = [false, true].flatMap((isTotal) =>
  [false, true].map((isPerMass) => ({
    key: `${isPerMass ? 'specific_' : ''}${isTotal ? '' : 'internal_'}energy`,
    symbol: isTotal ? (isPerMass ? 'E/ρ' : 'E') : isPerMass ? 'e' : 'ρe',
    title: `${isTotal ? 'Total' : 'Internal'} energy per ${isPerMass ? 'mass' : 'volume'}`,
    isTotal,
    isPerMass,
  })),
);
/** How near a pressure must be to the initial one to tell what an energy means. */
const SAME_PRESSURE = 1e-3;
/** With a normal field each of these drives its partner. */
const PARTNERS: Record<string, string> = { v: 'B2', B2: 'v', w: 'B3', B3: 'w' };

/** A profile on its way from a table, with the column that each key came from. */
export interface Reading {
  profile: Profile;
  columns: Record<string, string>;
  notes: string[];
  warnings: string[];
}

/** The velocities that the system conserves times a density or a depth. */
function momentaOf({ totals, variables }: System): { key: string; of: number; density: number }[] {
  return totals.flatMap((key, of) => {
    const density = totals.findLastIndex((total, k) => k < of && total.startsWith('mass'));
    const isProduct = key.startsWith('momentum') && key !== variables[of].key;
    return isProduct && variables[density]?.sign ? [{ key, of, density }] : [];
  });
}

const isGas = ({ totals, variables }: System): boolean =>
  variables[totals.indexOf('energy')]?.key === 'p';

/** The variables of a system, and then what else a table may give them by. */
export function tableQuantities(system: System): TableQuantity[] {
  const { variables } = system;
  const momenta = momentaOf(system).map(({ key, of, density }) => ({
    key,
    symbol: [variables[density], variables[of]].map((v) => v.symbol + (v.subscript ?? '')).join(''),
    title: key
      .replace(/^m/, 'M')
      .replace(/_(?=[xyz])/, ' along ')
      .replace('_', ' '),
  }));
  const hasField = isGas(system) && variables.some(({ key }) => key === 'B2');
  const indirect = [
    ...momenta,
    ...(isGas(system) ? ENERGIES : []),
    ...(hasField ? [{ key: 'B1', symbol: 'B', subscript: '1', title: 'Normal field' }] : []),
  ];
  return [...variables, ...indirect.map((quantity) => ({ ...quantity, indirect: true }))];
}

/** The key of each conserved variable among the `tableQuantities`. */
export function conservedKeys(system: System): string[] {
  const keys = tableQuantities(system).map(({ key }) => key);
  return system.totals.map((total, k) => (keys.includes(total) ? total : system.variables[k].key));
}

function addVelocities({ profile, columns, notes, warnings }: Reading, system: System): void {
  const { values } = profile;
  for (const { key, of, density } of momentaOf(system)) {
    const [velocity, mass] = [of, density].map((k) => system.variables[k].key);
    if (!values[key] || values[velocity]) continue;
    const column = `the momentum ${quote(columns[key])}`;
    if (!values[mass]) {
      warnings.push(`Without ${mass}, ${column} does not give ${velocity}.`);
      continue;
    }
    values[velocity] = values[key].map((value, i) =>
      values[mass][i] ? value / values[mass][i] : 0,
    );
    columns[velocity] = columns[key];
    notes.push(`${velocity} is ${column} over ${mass}.`);
  }
}

/** The variables that an energy needs and the table lacks. Those that stay 0 are not needed. */
function lacking({ values }: Profile, energy: Energy, problem: Case, system: System): string[] {
  if (!energy.isTotal) return energy.isPerMass && !values.rho ? ['rho'] : [];
  const keys = system.variables.map(({ key }) => key);
  const states = sampleInitialStates(problem, system);
  const startsAtZero = (key: string): boolean => states.every((w) => w[keys.indexOf(key)] === 0);
  const staysZero = (key: string): boolean =>
    key in PARTNERS && startsAtZero(key) && (!problem.system.B1 || startsAtZero(PARTNERS[key]));
  return keys.filter((key) => key !== 'p' && !values[key] && !staysZero(key));
}

/** What an energy column may mean, from the likeliest. Codes give one name to several things. */
function meanings(named: Energy, { profile, columns }: Reading): Energy[] {
  const name = columns[named.key];
  const alike = (isTotal: boolean): Energy[] => ENERGIES.filter((one) => one.isTotal === isTotal);
  const isConserved = Object.keys(profile.values).some((key) => key.startsWith('momentum'));
  if (isConserved || !['e', 'energy'].includes(plainName(name)))
    return [named, ...alike(named.isTotal)];
  const [total, internal] = [alike(true), alike(false).reverse()];
  return /^e\b/.test(name) ? [...internal, ...total] : [...total, ...internal];
}

function addPressure(reading: Reading, problem: Case, system: System, mapped: string[]): void {
  const { profile, columns, notes, warnings } = reading;
  const { x, values } = profile;
  const given = ENERGIES.filter(({ key }) => values[key]);
  const named = given.find(({ key }) => mapped.includes(key)) ?? given.at(0);
  if (values.p || !named) return;
  const gamma = Number(problem.system.gamma);
  const physics = system.physics(system.parameters);
  const slot = system.totals.indexOf('energy');
  const pressure = ({ isTotal, isPerMass }: Energy, i: number): number => {
    const energy = values[named.key][i] * (isPerMass ? values.rho?.[i] : 1);
    if (!isTotal) return (gamma - 1) * energy;
    const cold = system.variables.map(({ key }) => values[key]?.[i] ?? 0);
    return (gamma - 1) * (energy - physics.conserved(cold)[slot]);
  };
  // The ends of a tube mostly keep their initial pressure, which tells the meanings apart.
  const stateAt = initialState(problem, system);
  const fits = (energy: Energy): number =>
    [0, x.length - 1].filter(
      (i) => Math.abs(pressure(energy, i) / stateAt(x[i])[slot] - 1) < SAME_PRESSURE,
    ).length;
  const possible = mapped.includes(named.key) ? [named] : meanings(named, reading);
  const [meant, ...others] = possible.toSorted((a, b) => fits(b) - fits(a));
  const rival = others.find((one) => one.isTotal !== meant.isTotal && fits(one) === fits(meant));

  const column = quote(columns[named.key]);
  const missing = lacking(profile, meant, problem, system).join(', ');
  if (missing)
    return void warnings.push(`Without ${missing}, the energy ${column} does not give p.`);
  values.p = x.map((_, i) => pressure(meant, i));
  columns.p = columns[named.key];
  notes.push(
    `p is from ${column} as the ${meant.title.toLowerCase()}, with γ = ${formatBriefly(gamma)}.`,
  );

  if (rival)
    warnings.push(
      `${column} may also be the ${rival.title.toLowerCase()}. Map it to ${meant.key} or ${rival.key}, or name it so.`,
    );
}

/** Adds the variables that the table gives only indirectly. `mapped` are keys that the user gave. */
export function convert(reading: Reading, problem: Case, system: System, mapped: string[]): void {
  addVelocities(reading, system);
  if (isGas(system)) addPressure(reading, problem, system, mapped);
}
