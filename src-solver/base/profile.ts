/** Primitive variables at rising positions, by name, in the system's order. */
export interface Profile {
  x: Float64Array;
  values: Record<string, Float64Array>;
}
