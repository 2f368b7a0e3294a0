import type { Profile } from '../base/profile';

/** A loop, because `map` takes several times as long, and this runs for every frame. */
function minus(left: Float64Array, right: Float64Array): Float64Array {
  const difference = new Float64Array(left.length);
  for (let i = 0; i < left.length; i++) difference[i] = left[i] - right[i];
  return difference;
}

/** `values` minus the reference, in the variables that both have. */
export function differences(
  values: Profile['values'],
  reference: Profile['values'],
): Profile['values'] {
  const shared = Object.keys(reference).filter((key) => Object.hasOwn(values, key));
  return Object.fromEntries(shared.map((key) => [key, minus(values[key], reference[key])]));
}
