'use kernel';
import { evaluator } from '../../formula/evaluate';
import type { Routine } from '../../formula/graph';
import type { SpeedRange, Vector } from '../physics';
import type { Law } from './law';
import { boundsOfSpectrum, squaringsFor } from './spectrum';

type OfState<Value> = (state: Vector) => Value;

export interface EntropyFunctions {
  density: OfState<number>;
  variables: OfState<Vector>;
  /** The rows of its lower triangle. */
  hessian: OfState<Vector[]>;
  /** Absent where the user has left it out, as a scalar law may. */
  flux?: OfState<number>;
  fluxGradient?: OfState<Vector>;
}

interface Conversion {
  values: OfState<Vector>;
  jacobian: OfState<Vector[]>;
}

/** A law with its parameters set. All but `toConserved` are functions of the conserved variables. */
export interface LawFunctions extends Pick<Law, 'size' | 'peaksBetween'> {
  flux: OfState<Vector>;
  jacobian: OfState<Vector[]>;
  givenSpeeds?: OfState<Vector>;
  /** From the given speeds, or else from the Jacobian. */
  speeds: OfState<SpeedRange>;
  positive: OfState<Vector>;
  entropy?: EntropyFunctions;
  primitives?: Record<'fromConserved' | 'toConserved', Conversion>;
  conserved: OfState<Vector>;
  primitive: OfState<Vector>;
}

export function lawFunctions(law: Law, parameters: Vector): LawFunctions {
  const { size, peaksBetween, entropy } = law;

  function bind({ formula, results }: Routine): OfState<Vector> {
    const evaluate = evaluator(formula);
    return (state) => {
      const values = evaluate([...state, ...parameters]);
      return results.map((term) => values[term]);
    };
  }

  function bindOne(routine: Routine): OfState<number> {
    const valuesAt = bind(routine);
    return (state) => valuesAt(state)[0];
  }

  function bindRows(routine: Routine, start = (row: number) => row * size): OfState<Vector[]> {
    const entriesAt = bind(routine);
    return (state) => {
      const entries = entriesAt(state);
      return state.map((_, row) => entries.slice(start(row), start(row + 1)));
    };
  }

  const conversion = (routines: Record<keyof Conversion, Routine>): Conversion => ({
    values: bind(routines.values),
    jacobian: bindRows(routines.jacobian),
  });
  const primitives = law.primitives && {
    fromConserved: conversion(law.primitives.fromConserved),
    toConserved: conversion(law.primitives.toConserved),
  };
  const jacobian = bindRows(law.jacobian);
  const givenSpeeds = law.speeds && bind(law.speeds);
  const squarings = givenSpeeds ? 0 : squaringsFor(law.jacobian, size);
  return {
    size,
    peaksBetween,
    flux: bind(law.flux),
    jacobian,
    givenSpeeds,
    speeds(q) {
      const given = givenSpeeds?.(q);
      if (given) return [Math.min(...given), Math.max(...given)];
      return boundsOfSpectrum(jacobian(q), squarings);
    },
    positive: bind(law.positive),
    entropy: entropy && {
      density: bindOne(entropy.density),
      variables: bind(entropy.variables),
      hessian: bindRows(entropy.hessian, (row) => (row * (row + 1)) / 2),
      flux: entropy.flux && bindOne(entropy.flux),
      fluxGradient: entropy.fluxGradient && bind(entropy.fluxGradient),
    },
    primitives,
    conserved: primitives?.toConserved.values ?? ((w) => w),
    primitive: primitives?.fromConserved.values ?? ((q) => q),
  };
}

/** Σ S_ii q_i²: the size of a state in units of entropy, whatever constants S has. */
export const squaredSize = (hessian: readonly Vector[], q: Vector): number =>
  q.reduce((sum, entry, i) => sum + hessian[i][i] * (entry * entry), 0);
