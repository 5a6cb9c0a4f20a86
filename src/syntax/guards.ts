// Refusals of input that is past a limit, made before the work that it would cost.
import { abs, bitLength } from "../numbers/integer.js";
import { LARGEST_DEGREE } from "../numbers/monomials/exponents.js";
import type { Rational } from "../numbers/rational.js";
import type { Poly } from "../poly/poly.js";
import { LimitError } from "../runtime/errors.js";
import { currentJob, enforceLimit } from "../runtime/job.js";

/** A long coefficient counts as one term for each so many bits. */
const BITS_PER_TERM = 512;
/** One number may have so many bits for each term allowed: arithmetic on it is slower than linear. */
const BITS_OF_ONE_NUMBER = 4;

/** Refuses base^exponent if its expansion could pass the limit `terms`. The sign of the exponent is ignored. */
export function guardPower(base: Poly, exponent: bigint | number): void {
  const n = Math.abs(Number(exponent));
  if (n <= 1 || base.isZero()) return;
  const norm = base.coefficients.reduce((total, coefficient) => total + abs(coefficient), 0n);
  const bits = norm === 1n ? 0 : n * log2(norm);
  guardBits(bits);
  const degree = base.isConstant() ? 0 : n * base.totalDegree();
  if (base.length > 1) {
    const dense = denseBound(base.variables(), degree, (variable) => n * base.degree(variable));
    const terms = Math.min(monomialCount(n, base.length - 1), dense);
    enforceLimit("terms", terms * Math.max(1, bits / BITS_PER_TERM), "the size of this power, expanded,");
  }
  guardDegree(degree);
}

/** Refuses a*b if its expansion could pass the limit `terms`. */
export function guardProduct(a: Poly, b: Poly): void {
  if (a.length <= 1 || b.length <= 1 || a.length * b.length <= currentJob().limits.terms) return;
  const variables = [...new Set([...a.variables(), ...b.variables()])];
  const degreeIn = (variable: number) => a.degree(variable) + b.degree(variable);
  const dense = denseBound(variables, a.totalDegree() + b.totalDegree(), degreeIn);
  enforceLimit("terms", dense, "the size of this product, expanded,");
}

/** Refuses a power of a number, such as 10^10^10, that is too long to write out. */
export function guardNumberPower(base: Rational, exponent: bigint): void {
  const height = abs(base.num) * base.den;
  if (height > 1n) guardBits(Math.abs(Number(exponent)) * log2(height));
}

export function guardDegree(degree: number): void {
  if (degree <= LARGEST_DEGREE) return;
  throw new LimitError(`a degree is past ${LARGEST_DEGREE}`, "method", "name that power as a new variable");
}

function guardBits(bits: number): void {
  enforceLimit("terms", bits / BITS_OF_ONE_NUMBER, "the size of a number in this power");
}

function log2(n: bigint): number {
  return n < 1n << 64n ? Math.log2(Number(n)) : bitLength(n);
}

/** How many monomials there are within a total degree and a degree in each variable, at most. */
function denseBound(variables: readonly number[], degree: number, degreeIn: (variable: number) => number): number {
  const simplex = monomialCount(degree, variables.length);
  let box = 1;
  for (let i = 0; i < variables.length && box < simplex; i++) box *= degreeIn(variables[i]) + 1;
  return Math.min(box, simplex);
}

/** The binomial coefficient (degree + count over count), in floating point. */
function monomialCount(degree: number, count: number): number {
  const [small, large] = degree < count ? [degree, count] : [count, degree];
  let result = 1;
  for (let i = 1; i <= small && result < Infinity; i++) result = (result * (large + i)) / i;
  return result;
}

export function guardOrder(order: number): void {
  enforceLimit("order", order, "the order of this derivative");
}

export function guardNesting(depth: number): void {
  enforceLimit("nesting", depth, "the nesting of this expression");
}

export function guardDimension(dimension: number): void {
  enforceLimit("dimension", dimension, "the dimension of this algebra");
}

/** Only 0, 1 and -1 pass the guards with a huge exponent, and for them its parity is all that matters. */
export function guardedExponent(exponent: bigint): number {
  return Number(Number.isSafeInteger(Number(exponent)) ? exponent : 2n + (exponent & 1n));
}
