import { max, min } from './arithmetic';
import { abs, exp, floor, log, power, sqrt } from './elementary';
import { Node, node, type Value } from './graph';

/* What the traced twin of a 'use kernel' module calls in place of its operators and `Math`. */

export * from './arithmetic';
export { power };

const INLINED: Record<PropertyKey, unknown> = {
  abs,
  exp,
  floor,
  log,
  sqrt,
  pow: power,
  min: (...values: Value[]) => values.reduce((a, b) => min(a, b)),
  max: (...values: Value[]) => values.reduce((a, b) => max(a, b)),
};

/** Any other function of `Math` is called from WebAssembly, one lane at a time. */
export const math = new Proxy(Math, {
  get(target, name): unknown {
    const plain: unknown = Reflect.get(target, name);
    if (typeof plain !== 'function') return plain;
    return (
      INLINED[name] ??
      ((...values: Value[]): unknown =>
        values.some((value) => value instanceof Node)
          ? node('call', values, [String(name), values.length])
          : plain(...values))
    );
  },
});
