import { RootFinder } from '../../riemann/root';
import { integralCurve } from './integrate';
import { fastField, type Constants, type Crossing, type Plasma } from './plasma';

/*
 * Along a slow wave b rises as the pressure falls, but either may all but stand still. So its
 * `extent` counts both: the rise of b over √ρ cf, plus the fall of the warmth.
 */

/** A fan this near to where all speeds meet is taken to start there. Its end moves by round-off. */
const TRIPLE_POINT = Number.EPSILON ** 2;

/** 2 (a/a₀ − 1)/(γ − 1) in a fan. It starts as ln(ρ/ρ₀), but is finite at vacuum. */
const warmthOf = (pressureRatio: number, gamma: number): number =>
  (2 / (gamma - 1)) * Math.expm1(((gamma - 1) / (2 * gamma)) * Math.log(pressureRatio));

/** ln(ρ/ρ₀) in a fan. */
export const logExpansion = (warmth: number, gamma: number): number =>
  (2 / (gamma - 1)) * Math.log1p(Math.max(warmth / (2 / (gamma - 1)), -1));

/** The slow shock that takes away this share of b. All of it makes a switch-off shock. */
function slowShock(ahead: Plasma, loss: number, { gamma, B1 }: Constants): Crossing {
  const { rho, p, b, surplus } = ahead;
  const kept = 1 - loss;
  const limit = 0.5 * (gamma + 1) * loss;
  const heat = 0.25 * (gamma - 1) * (b * loss) ** 2;
  const release = b * b * (1 - 0.5 * loss);
  // The jump conditions leave a quadratic with one positive root for d = (1 − ρ₀/ρ)/loss.
  const square = kept * (gamma * p + heat) + limit * (B1 * B1 + release * kept);
  const linear = 0.5 * (surplus + heat + release * (limit - kept));
  const root = Math.sqrt(linear * linear + square * release);
  const d = linear > 0 ? release / (linear + root) : (root - linear) / square;

  const squeeze = loss * d;
  const slowness = Math.sqrt(rho * (1 + kept * d));
  const head = Math.abs(B1) / slowness;
  const pressureJump = rho * head * head * squeeze + release * loss;
  return {
    rho: rho / (1 - squeeze),
    p: p + pressureJump,
    b: b * kept,
    surplus: surplus + gamma * pressureJump,
    u: squeeze * head,
    v: (-b * loss * slowness) / rho,
    head,
  };
}

export function slowFan(ahead: Plasma, { gamma, B1 }: Constants): (extent: number) => Crossing {
  const soundRatio = (warmth: number): number => 1 + 0.5 * (gamma - 1) * warmth;
  const stiffness = gamma * ahead.p;
  const sound = Math.sqrt(stiffness / ahead.rho);
  const unit = fastField(ahead, B1);
  const isAtTriplePoint = Math.abs(ahead.surplus) / unit + ahead.b < TRIPLE_POINT * unit;
  const [surplus, start] = isAtTriplePoint ? [0, 0] : [ahead.surplus, ahead.b];
  const surplusAt = (log: number): number => surplus + stiffness * Math.expm1(gamma * log);
  const curve = integralCurve(
    (_, y, rates) => {
      const b = y[1];
      const log = logExpansion(y[0], gamma);
      const modulus = stiffness * Math.exp(gamma * log);
      const excess = surplusAt(log) - b * b;
      const gap = Math.sqrt(excess * excess + 4 * modulus * b * b);
      const fast = Math.sqrt(0.5 * (modulus + B1 * B1 + b * b + gap));
      // The eigenvector of Roe & Balsara (1996), as αs and αf/√(γp) up to a common factor.
      const gas = excess > 0 ? 2 * modulus * b : gap - excess || 1;
      const field = excess > 0 ? gap + excess : 2 * b;
      const rise = soundRatio(y[0]) > 0 ? (field * modulus) / soundRatio(y[0]) : 0;
      const rate = 1 / (gas + rise / unit);
      rates[0] = -gas * rate;
      rates[1] = rise * rate;
      rates[2] = (-gas * rate * sound * Math.abs(B1)) / fast;
      rates[3] = field * rate * sound * fast;
    },
    [0, start, 0, 0],
  );
  const head = (sound * Math.abs(B1)) / unit;
  return (extent) => {
    const y = curve(extent);
    const log = logExpansion(y[0], gamma);
    const behind = {
      rho: ahead.rho * Math.exp(log),
      p: ahead.p * Math.exp(gamma * log),
      b: y[1],
      surplus: surplusAt(log),
    };
    const tail = y[2] + (soundRatio(y[0]) * sound * Math.abs(B1)) / fastField(behind, B1);
    return { ...behind, u: y[2], v: y[3], head, tail, path: [extent, ahead.surplus, ahead.b] };
  };
}

/**
 * The slow wave that goes as far as a point (p, b), and by how much it passes above it.
 * Each side of a tube has its own, to start from the last one found.
 */
export function slowWave(
  constants: Constants,
): (ahead: Plasma, p: number, b: number) => { slow: Crossing; miss: number } {
  const losses = new RootFinder(0, Number.EPSILON, [0, 1]);
  return (ahead, p, b) => {
    const warmthAt = (pressure: number): number => warmthOf(pressure / ahead.p, constants.gamma);
    const warmth = warmthAt(p);
    const unit = fastField(ahead, constants.B1);
    const extent = (b - ahead.b) / unit - warmth;
    if (extent >= 0) {
      const slow = slowFan(ahead, constants)(extent);
      return { slow, miss: (slow.b - b) / unit };
    }
    const { slow } = losses.find((loss) => {
      const slow = slowShock(ahead, loss, constants);
      return { slow, miss: (b - slow.b) / unit + (warmthAt(slow.p) - warmth) };
    });
    return { slow, miss: warmthAt(slow.p) - warmth };
  };
}
