export const BOUNDARY_KINDS = ['dirichlet', 'outflow', 'wall', 'periodic'] as const;

export type BoundaryKind = (typeof BOUNDARY_KINDS)[number];

export interface Boundaries {
  left: BoundaryKind;
  right: BoundaryKind;
}
