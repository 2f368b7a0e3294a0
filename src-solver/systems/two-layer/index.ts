'use kernel';
import { BED, formulaOfX } from '../geometry';
import type { Face, Linearization, Physics, SpeedRange, Vector } from '../physics';
import { GRAVITY } from '../shallow-water';
import type { SystemFamily } from '../system';
import { average, jump, midpoint } from '../vectors';

/*
 * Two layers of shallow water over a bed b, after Ersing & Winters (2024). Layer 1 is on top, with
 * r times the density of layer 2. w = (h1, u1, h2, u2, b), q = (h1, h1 u1, h2, h2 u2, b). The
 * entropy is the total energy over the density of layer 2.
 */

interface Layer {
  h: number;
  u: number;
  /** What the bed and the other layer add to its depth in the pressure gradient. */
  load: number;
}

/** The share of the limit of hyperbolicity from which shear is warned of. */
const NEAR_LIMIT = 0.8;

const layers = ([h1, u1, h2, u2, b]: Vector, r: number): Layer[] => [
  { h: h1, u: u1, load: b + h2 },
  { h: h2, u: u2, load: b + r * h1 },
];

function entropyVariables(w: Vector, g: number, r: number): Vector {
  const [upper, lower] = layers(w, r).map(({ h, u, load }) => g * (h + load) - 0.5 * u * u);
  return [r * upper, r * w[1], lower, w[3]];
}

/**
 * Without shear, u ± √(g (h1 + h2)). With it, A H Aᵀ acts like a faster wave than any of A, and
 * would be unstable in a step that only the eigenvalues limit. So these bound the norm of A − ū
 * that the energy defines, from the norms of its blocks in depth and velocity.
 */
function speeds([h1, u1, h2, u2]: Vector, g: number, r: number): SpeedRange {
  const onVelocities = 0.5 * Math.abs(u1 - u2);
  const onDepths = onVelocities * ((1 + Math.sqrt(r)) / Math.sqrt(1 - r));
  const skew = 0.5 * (onDepths - onVelocities);
  const reach = average(onDepths, onVelocities) + Math.sqrt(skew * skew + g * (h1 + h2));
  return [average(u1, u2) - reach, average(u1, u2) + reach];
}

function face(left: Vector, right: Vector, g: number, r: number): Face {
  const rightLayers = layers(right, r);
  const pairs = layers(left, r).map((layer, k) => [layer, rightLayers[k]]);
  const push = (side: number): Vector =>
    pairs.flatMap((pair) => [0, 0.5 * g * pair[side].h * (pair[1].load - pair[0].load)]);
  return {
    centralFlux: pairs.flatMap(([a, b]) => {
      const discharge = average(a.h * a.u, b.h * b.u);
      return [discharge, discharge * average(a.u, b.u) + 0.5 * g * a.h * b.h];
    }),
    coupling: { left: push(0), right: push(1) },
    entropyJump: jump(entropyVariables(left, g, r), entropyVariables(right, g, r)),
    mean: midpoint(left, right),
  };
}

/** In conserved variables. A includes the non-conservative products. */
function linearize([h1, u1, h2, u2]: Vector, g: number, r: number): Linearization {
  const [wave1, wave2] = [g * h1 - u1 * u1, g * h2 - u2 * u2];
  function fromEntropy([head1, velocity1, head2, velocity2]: Vector): Vector {
    const upper = (head1 + u1 * velocity1) * (1 / r);
    const lower = head2 + u2 * velocity2;
    const [dh1, dh2] = [upper - lower, lower - r * upper].map((head) => head * (1 / (g * (1 - r))));
    return [dh1, u1 * dh1 + h1 * velocity1 * (1 / r), dh2, u2 * dh2 + h2 * velocity2];
  }
  const jacobian = ([dh1, dm1, dh2, dm2]: Vector): Vector => [
    dm1,
    wave1 * dh1 + 2 * u1 * dm1 + g * h1 * dh2,
    dm2,
    wave2 * dh2 + 2 * u2 * dm2 + r * g * h2 * dh1,
  ];
  const transposed = ([head1, velocity1, head2, velocity2]: Vector): Vector => [
    wave1 * velocity1 + r * g * h2 * velocity2,
    head1 + 2 * u1 * velocity1,
    wave2 * velocity2 + g * h1 * velocity1,
    head2 + 2 * u2 * velocity2,
  ];
  return {
    fromEntropy,
    jacobian,
    symmetricSquare: (dv) => jacobian(fromEntropy(transposed(dv))),
    toConserved: (y) => y,
  };
}

function physics([g, r]: Vector): Physics<{ w: Vector }> {
  const pressure = ([h1, , h2]: Vector): number => g * (r * h1 * (0.5 * h1 + h2) + 0.5 * h2 * h2);
  return {
    conserved: ([h1, u1, h2, u2, b]) => [h1, h1 * u1, h2, h2 * u2, b],
    primitive: ([h1, m1, h2, m2, b]) => [h1, m1 / h1, h2, m2 / h2, b],
    admissible: ([h1, , h2]) => h1 > 0 && h2 > 0,
    speeds: (w) => speeds(w, g, r),
    flux: (w) => layers(w, r).flatMap(({ h, u }) => [h * u, h * u * u + 0.5 * g * h * h]),
    entropy(w) {
      const [h1, u1, h2, u2, b] = w;
      return 0.5 * (r * h1 * u1 * u1 + h2 * u2 * u2) + pressure(w) + g * b * (r * h1 + h2);
    },
    entropyFlux(w) {
      const [upper, lower] = layers(w, r).map(
        ({ h, u, load }) => h * u * (0.5 * u * u + g * (h + load)),
      );
      return r * upper + lower;
    },
    entropyVariables: (w) => entropyVariables(w, g, r),
    pressure,
    cell: (w) => ({ w }),
    face: (left, right) => face(left.w, right.w, g, r),
    linearize: (w) => linearize(w, g, r),
    inPrimitives: {
      jacobian(w, dw) {
        const changes = layers(dw, r);
        return layers(w, r).flatMap(({ h, u }, k) => {
          const { h: dh, u: du, load } = changes[k];
          return [u * dh + h * du, u * du + g * (dh + load)];
        });
      },
      fromConserved: ([h1, u1, h2, u2], [dh1, dm1, dh2, dm2]) => [
        dh1,
        (dm1 - u1 * dh1) / h1,
        dh2,
        (dm2 - u2 * dh2) / h2,
      ],
    },
    bed: {
      layer: 2,
      product(from, to) {
        const ends = layers(to, r);
        return layers(from, r).flatMap(({ h, load }, k) => [
          0,
          g * average(h, ends[k].h) * (ends[k].load - load),
        ]);
      },
    },
  };
}

function shearWarnings(states: readonly Vector[], g: number, r: number): string[] {
  const share = states.reduce(
    (most, [h1, u1, h2, u2]) => Math.max(most, ((u1 - u2) * (u1 - u2)) / (g * (1 - r) * (h1 + h2))),
    0,
  );
  if (share < NEAR_LIMIT) return [];
  return [
    `The shear (u1 − u2)² reaches ${Math.round(100 * share)}% of g (1 − r)(h1 + h2). Near 100% the equations stop being hyperbolic, and results no longer converge as the grid is refined.`,
  ];
}

export const twoLayer: SystemFamily = {
  type: 'two-layer',
  title: 'Two-layer shallow water',
  constants: [
    GRAVITY,
    {
      key: 'r',
      symbol: 'r',
      title: 'Density ratio',
      kind: 'number',
      default: 0.9,
      above: 0,
      below: 1,
    },
    { ...BED, default: '0' },
  ],
  define(spec) {
    const [g, r] = [Number(spec.g), Number(spec.r)];
    return {
      variables: [
        { key: 'h1', symbol: 'h', subscript: '1', title: 'Upper depth', sign: 'positive' },
        { key: 'u1', symbol: 'u', subscript: '1', title: 'Upper velocity' },
        { key: 'h2', symbol: 'h', subscript: '2', title: 'Lower depth', sign: 'positive' },
        { key: 'u2', symbol: 'u', subscript: '2', title: 'Lower velocity' },
      ],
      totals: ['mass_1', 'momentum_1', 'mass_2', 'momentum_2'],
      unconserved: ['momentum_1', 'momentum_2'],
      parameters: [g, r],
      physics,
      mirror: [1, -1, 1, -1],
      whyNoRoe:
        'Two-layer shallow water has no Roe flux: its eigenvectors have no practical closed form, and turn complex under strong shear. The other fluxes need none.',
      terrain: formulaOfX(spec, 'bed'),
      layers: ['h2', 'h1'],
      warnings: (states) => shearWarnings(states, g, r),
    };
  },
};
