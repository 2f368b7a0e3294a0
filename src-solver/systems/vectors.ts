'use kernel';
import type { Vector } from './physics';

export const average = (left: number, right: number): number => 0.5 * (left + right);

export const dot = (a: Vector, b: Vector): number =>
  a.reduce((sum, entry, k) => sum + entry * b[k], 0);

export const jump = (left: Vector, right: Vector): Vector =>
  left.map((entry, k) => right[k] - entry);

export const scaled = (factor: number, a: Vector): Vector => a.map((entry) => factor * entry);

/** a + factor · b */
export const plusScaled = (a: Vector, factor: number, b: Vector): Vector =>
  a.map((entry, k) => entry + factor * b[k]);

export const midpoint = (left: Vector, right: Vector): Vector =>
  left.map((entry, k) => average(entry, right[k]));

/** `condition ? yes : no`, entry by entry, as a kernel can choose only between numbers. */
export const choose = (condition: boolean, yes: Vector, no: Vector): Vector =>
  yes.map((entry, k) => (condition ? entry : no[k]));

/** `a` with zeros up to a length. */
export const padded = (a: Vector, length: number): Vector =>
  Array.from({ length }, (_, k) => a[k] ?? 0);
