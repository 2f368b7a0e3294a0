import { powerOfTen, typesetNumber, withMinusSign } from '../../base/format';
import { joinLabels, spansOf, type Label } from '../../base/label';
import type { Axis } from '../../plots/plot';
import { toUnit, type Scale } from './scale';

export interface Tick {
  /** A fraction of the axis. */
  at: number;
  label: string;
}

export interface Ticks {
  major: Tick[];
  minor: number[];
  /** The minor ticks of a linear axis, which are drawn only on request. */
  between?(): number[];
  /** The axis label, with any offset and power of ten that were taken out of the numbers. */
  label: Label;
}

/** The fraction of the axis that a tick's label needs, with the space around it. */
type Room = (label: string) => number;

/** Labels of more digits than this lose the part that they have in common. */
const MOST_DIGITS = 5;
const MOST_TICKS = 10;
/** Lets a tick stand on a limit that round-off has moved past it. */
const SLACK = 1e-6;

/** Parsed, because products such as 3 × 0.1 miss the nearest number. */
const decimal = (digits: number, exponent: number): number => Number(`${digits}e${exponent}`);
const magnitude = (value: number): number => Number(value.toExponential().split('e')[1]);
const isShown = (at: number): boolean => at >= -SLACK && at <= 1 + SLACK;

function integers(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from + 1, 0) }, (_, i) => from + i);
}

function fit(ticks: readonly Tick[], room: Room): boolean {
  return ticks.every(
    (tick, i) =>
      i === 0 || tick.at - ticks[i - 1].at >= (room(tick.label) + room(ticks[i - 1].label)) / 2,
  );
}

function rescaled(label: Label, offset: string, power: number): Label {
  const shifted = offset ? joinLabels(label, offset) : label;
  if (power === 0) return shifted;
  const compound = spansOf(shifted).some(({ text, tex }) => (tex ? /[-+]/ : / [−+] /).test(text));
  return joinLabels(
    compound ? joinLabels('(', shifted, ')') : shifted,
    ` /\u00a0${powerOfTen(power)}`,
  );
}

/** Ticks at the multiples of `step` × 10^`exponent`. */
function multiples(label: Label, scale: Scale, step: number, exponent: number): Ticks {
  const { min, max } = scale;
  const hasOffset = magnitude(Math.max(-min, max)) - exponent >= MOST_DIGITS;
  const common = hasOffset ? Math.round((min + max) / 2 / decimal(1, exponent + 2)) : 0;
  const offset = decimal(common, exponent + 2);
  const size = decimal(step, exponent);
  const counts = integers(
    Math.ceil((min - offset) / size - SLACK),
    Math.floor((max - offset) / size + SLACK),
  );
  const largest = magnitude(Math.max(size, ...counts.map((count) => Math.abs(count * size))));
  const power = largest < -2 || largest >= MOST_DIGITS ? largest : 0;
  const unit = toUnit(scale.log ? scale : { min: min - offset, max: max - offset, log: false });
  const place = (count: number): number => unit(count * size + (scale.log ? offset : 0));
  const parts = step === 2 ? 4 : 5;
  const between = (): number[] =>
    integers(
      Math.ceil((parts * (min - offset)) / size),
      Math.floor((parts * (max - offset)) / size),
    ).map((count) => place(count / parts));
  const offsetText = typesetNumber(Math.abs(offset), String(Math.abs(common)).length);
  return {
    major: counts.map((count) => ({
      at: place(count),
      label: withMinusSign(
        decimal(count * step, exponent - power).toFixed(Math.max(power - exponent, 0)),
      ),
    })),
    minor: [],
    between,
    label: rescaled(label, offset ? ` ${offset > 0 ? '−' : '+'} ${offsetText}` : '', power),
  };
}

function linearTicks(label: Label, scale: Scale, room: Room): Ticks {
  const finest = magnitude((scale.max - scale.min) / MOST_TICKS);
  const choices = [0, 1]
    .flatMap((up) => [1, 2, 5].map((step) => multiples(label, scale, step, finest + up)))
    .filter(({ major }) => major.length >= 2 && major.length <= MOST_TICKS + 1);
  const fitting = choices.find(({ major }) => fit(major, room));
  if (fitting) return fitting;
  const sparsest = choices[choices.length - 1];
  const { major } = sparsest;
  return { ...sparsest, major: [major[0], major[major.length - 1]] };
}

function logTicks(label: Label, scale: Scale, room: Room): Ticks {
  const unit = toUnit(scale);
  const decades = integers(magnitude(scale.min), magnitude(scale.max));
  const plain = decades.every((decade) => decade >= -3 && decade <= 3);
  const at = (digits: number[], stride = 1): Tick[] =>
    decades
      .filter((decade) => decade % stride === 0)
      .flatMap((decade) =>
        digits.map((digit) => ({
          at: unit(decimal(digit, decade)),
          label:
            plain && digits.length > 1
              ? String(decimal(digit, decade))
              : `${digit > 1 ? `${digit}×` : ''}${powerOfTen(decade)}`,
        })),
      )
      .filter((tick) => isShown(tick.at));
  const choices = [
    ...(at([1]).length < 3 ? [at([1, 2, 5]), at([1, 3])] : []),
    ...[1, 2, 3, 4, 5, 10, 20, 50, 100, 200].map((stride) => at([1], stride)),
  ].filter((ticks) => ticks.length >= 2 && ticks.length <= MOST_TICKS);
  if (choices.length === 0 || at([1, 2, 5]).length < 3) return linearTicks(label, scale, room);
  const minor = at(decades.length <= 8 ? integers(1, 9) : decades.length <= 40 ? [1] : []);
  return {
    major: choices.find((ticks) => fit(ticks, room)) ?? choices[choices.length - 1],
    minor: minor.map((tick) => tick.at),
    label,
  };
}

/** As many ticks as have room. Their labels differ at any size of the values and of their range. */
export function ticksOf(axis: Axis, scale: Scale, room: Room): Ticks {
  const unit = toUnit(scale);
  const given = (axis.ticks ?? [])
    .map(({ value, label }) => ({ at: unit(value), label }))
    .filter((tick) => isShown(tick.at));
  if (given.length === 0) return (scale.log ? logTicks : linearTicks)(axis.label, scale, room);
  const major: Tick[] = [];
  for (const tick of given) if (fit([...major.slice(-1), tick], room)) major.push(tick);
  return { major, minor: given.map((tick) => tick.at), label: axis.label };
}
