import { integralCurve } from './integrate';
import { fastField, fastLead, type Constants, type Crossing, type Plasma } from './plasma';

/**
 * The fast shock whose density jump falls short of the greatest possible by exp(−`strength`).
 * With δ = 1 − ρ₀/ρ, the jump conditions leave a cubic for h = [b]/δ whose greatest root is the
 * fast one. That holds for b = 0 too, where it picks the switch-on shock if there is one.
 */
export function fastShock(ahead: Plasma, strength: number, { gamma, B1 }: Constants): Crossing {
  const { rho, p, b, surplus } = ahead;
  const room = Math.exp(-strength);
  const squeeze = (-2 * Math.expm1(-strength)) / (gamma + 1);
  const volume = 1 - squeeze;
  const tension = room * B1 * B1;
  const stiffness = (h: number): number => gamma * p + h * (room * b + 0.5 * squeeze * volume * h);

  // Newton's method falls monotonically from this bound, as the cubic is convex.
  let h =
    (b + Math.min(Math.sqrt((2 * tension) / squeeze), b > 0 ? (B1 * B1) / b : Infinity)) / volume;
  for (;;) {
    const lever = volume * h - b;
    const slope = volume * stiffness(h) + lever * (room * b + squeeze * volume * h) - tension;
    const next = Math.max(h - (lever * stiffness(h) - tension * h) / slope, b / volume);
    if (!(next < h)) break;
    h = next;
  }

  const fieldJump = squeeze * h;
  const pressureJump = (squeeze * (gamma * p + 0.25 * (gamma - 1) * fieldJump * fieldJump)) / room;
  const head = Math.sqrt(stiffness(h) / (room * rho));
  return {
    rho: rho / volume,
    p: p + pressureJump,
    b: b + fieldJump,
    surplus: surplus + gamma * pressureJump,
    u: squeeze * head,
    v: (Math.abs(B1) * fieldJump) / (rho * head),
    head,
  };
}

/** The fast fan, by ln(b/b₀) ≤ 0. Far along, it has switched the transverse field off. */
export function fastFan(ahead: Plasma, { gamma, B1 }: Constants): (extent: number) => Crossing {
  const normal = B1 * B1;
  const head = fastField(ahead, B1) / Math.sqrt(ahead.rho);
  const curve = integralCurve(
    (extent, y, rates) => {
      const b = ahead.b * Math.exp(extent);
      const rho = ahead.rho * Math.exp(y[0]);
      const lead = fastLead(y[1], b, B1);
      const speed = Math.sqrt((normal + lead) / rho);
      rates[0] = lead / (normal + lead);
      rates[1] = gamma * (y[1] + normal) * rates[0];
      rates[2] = speed * rates[0];
      rates[3] = (Math.abs(B1) * b) / (rho * speed);
    },
    [0, ahead.surplus, 0, 0],
    // A longer step could carry the surplus below 0, where the rates vanish and hide the error.
    1 / gamma,
  );
  return (extent) => {
    const y = curve(extent);
    const rho = ahead.rho * Math.exp(y[0]);
    const p = ahead.p * Math.exp(gamma * y[0]);
    const b = ahead.b * Math.exp(extent);
    const tail = y[2] + Math.sqrt((normal + fastLead(y[1], b, B1)) / rho);
    return { rho, p, b, surplus: y[1], u: y[2], v: y[3], head, tail, path: [extent] };
  };
}

/** Fans for a negative strength and shocks for a positive one, joined smoothly. */
export function fastWave(ahead: Plasma, constants: Constants): (strength: number) => Crossing {
  const { gamma, B1 } = constants;
  const fan = fastFan(ahead, constants);
  const lead = fastLead(ahead.surplus, ahead.b, B1);
  const onset = (0.5 * (gamma + 1) * lead) / (B1 * B1 + lead);
  // A switch-on shock has no onset: its density jump starts as the square of its field.
  return (strength) =>
    strength > 0
      ? fastShock(ahead, strength * (onset + strength / (1 + strength)), constants)
      : fan(strength);
}
