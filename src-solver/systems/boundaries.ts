export const BOUNDARY_KINDS = ['dirichlet', 'outflow', 'wall', 'periodic'] as const;

export type BoundaryKind = (typeof BOUNDARY_KINDS)[number];

/** A kind, or formulas of t for some of the variables. The others follow the flow inside. */
export type Boundary = BoundaryKind | Record<string, string>;

export const SIDES = ['left', 'right'] as const;

export type Side = (typeof SIDES)[number];
export type Boundaries = Record<Side, Boundary>;
