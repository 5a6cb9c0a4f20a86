import type { Field } from "./field.js";

/** Floating-point numbers, for estimates that guide an exact computation. Elimination pivots on the largest. */
export const FLOATS: Field<number> = {
  zero: 0,
  one: 1,
  fromInteger: Number,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => -a,
  isZero: (a) => a === 0,
  size: (a) => -Math.abs(a),
};
