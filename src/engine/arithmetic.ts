// Arithmetic on flat polynomials in the same variables. Each operation widens the packing to what its result can need,
// so no kernel meets an overflow. A modulus of 0 means the integers.
import { spend } from "../runtime/job.js";
import { Coefficients } from "./coefficients.js";
import { currentEngine } from "./engine.js";
import { Flat } from "./flat.js";
import type { Product } from "./kernel-types.js";
import { Packing } from "./packing.js";

/** Most products of terms in a step of `sparsePower` make a new term, which costs about this many sums into old ones. */
const STEP_COST = 16;

/** Bounds on the degrees of a sum of products. */
function productBounds(factors: readonly (readonly [readonly number[], readonly number[]])[]): number[] {
  const [[first]] = factors;
  return first.map((_, variable) => factors.reduce((most, [a, b]) => Math.max(most, a[variable] + b[variable]), 0));
}

export function constantFlat(value: bigint, variables: number): Flat {
  const values = value === 0n ? [] : [value];
  return new Flat(new Packing(new Array(variables).fill(0)), new Float64Array(values.length), Coefficients.of(values));
}

export function sumOfProducts(products: readonly Product[], modulus: bigint): Flat {
  const nonzero = products.filter(([a, b]) => a.length > 0 && b.length > 0);
  if (nonzero.length === 0) return constantFlat(0n, products[0][0].packing.fields.length);
  spend(nonzero.reduce((pairs, [a, b]) => pairs + a.length * b.length, 0));
  const packing = new Packing(productBounds(nonzero.map(([a, b]) => [a.degrees(), b.degrees()])));
  const repacked = nonzero.map(([a, b]): Product => [a.repack(packing), b.repack(packing)]);
  return currentEngine().sumOfProducts(repacked, modulus);
}

/** The quotient by a nonzero divisor, or undefined if the division is not exact. */
export function tryDivide(dividend: Flat, divisor: Flat, modulus: bigint): Flat | undefined {
  if (dividend.length === 0) return dividend;
  spend(dividend.length);
  const degrees = dividend.degrees();
  if (divisor.degrees().some((degree, variable) => degree > degrees[variable])) return undefined;
  if (!lastTermDivides(dividend, divisor, modulus)) return undefined;
  const packing = new Packing(degrees);
  const quotient = currentEngine().divide(dividend.repack(packing), divisor.repack(packing), modulus);
  spend((quotient?.length ?? 0) * divisor.length);
  return quotient;
}

/** Division works down from the first terms, and would find out last what the last terms tell at once. */
function lastTermDivides(dividend: Flat, divisor: Flat, modulus: bigint): boolean {
  const exponents = dividend.exponents(dividend.length - 1);
  if (divisor.exponents(divisor.length - 1).some((exponent, variable) => exponent > exponents[variable])) return false;
  if (modulus !== 0n) return true;
  return dividend.coefficients.at(dividend.length - 1) % divisor.coefficients.at(divisor.length - 1) === 0n;
}

/** The remainder of I^(m - n + 1) * dividend, for the degrees m and n in `variable` and the nonzero divisor's initial I. */
export function pseudoRemainder(dividend: Flat, divisor: Flat, variable: number, modulus: bigint): Flat {
  const steps = dividend.degrees()[variable] - divisor.degrees()[variable] + 1;
  if (dividend.length === 0 || steps <= 0) return dividend;
  const growth = divisor.degrees().map((degree, other) => (other === variable ? 0 : steps * degree));
  const packing = new Packing(productBounds([[dividend.degrees(), growth]]));
  return currentEngine().pseudoRemainder(dividend.repack(packing), divisor.repack(packing), variable, modulus);
}

/** base^exponent for an exponent >= 1. In many variables powers grow so fast that squaring loses to plain steps. */
export function sparsePower<P extends { readonly length: number }>(
  base: P,
  exponent: number,
  multiply: (a: P, b: P) => P,
): P {
  if (exponent === 1) return base;
  let reached = Math.floor(exponent / 2);
  let power = sparsePower(base, reached, multiply);
  if (power.length <= STEP_COST * exponent * base.length) [power, reached] = [multiply(power, power), 2 * reached];
  for (; reached < exponent; reached++) power = multiply(power, base);
  return power;
}
