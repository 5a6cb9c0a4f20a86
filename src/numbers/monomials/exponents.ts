// Monomials in a fixed list of variables, as vectors of 32-bit exponents. Many vectors may share one array, and `start`
// then tells where one begins.
import { LimitError } from "../../runtime/errors.js";

export const LARGEST_DEGREE = 2 ** 31 - 1;

export function degreeTooLarge(): LimitError {
  const message = `the Gröbner basis needs a monomial of degree above ${LARGEST_DEGREE}`;
  return new LimitError(message, "method", "try another monomial order");
}

export function divides(a: ArrayLike<number>, b: ArrayLike<number>, bStart = 0): boolean {
  for (let i = 0; i < a.length; i++) {
    if (a[i] > b[bStart + i]) return false;
  }
  return true;
}

/** Bits that a divisor's mask shares: a few for each variable, telling whether its exponent is at least 1, 2, ... */
export function divisorMask(exponents: Int32Array, start: number, variables: number): number {
  const bits = Math.max(1, Math.min(16, Math.floor(32 / variables)));
  let mask = 0;
  for (let i = 0; i < variables; i++) mask |= ((1 << Math.min(exponents[start + i], bits)) - 1) << (i * bits);
  return mask;
}

export function totalDegree(exponents: ArrayLike<number>, start = 0, variables = exponents.length): number {
  let degree = 0;
  for (let i = 0; i < variables; i++) degree += exponents[start + i];
  return degree;
}

export function lcmOf(a: Int32Array, b: Int32Array): Int32Array {
  const lcm = new Int32Array(a.length);
  for (let i = 0; i < a.length; i++) lcm[i] = Math.max(a[i], b[i]);
  return lcm;
}

export function areCoprime(a: Int32Array, b: Int32Array): boolean {
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== 0 && b[i] !== 0) return false;
  }
  return true;
}

/** A copy with `by` added to the exponent of one variable. */
export function raised(exponents: Int32Array, variable: number, by: number): Int32Array {
  const result = exponents.slice();
  result[variable] += by;
  return result;
}
