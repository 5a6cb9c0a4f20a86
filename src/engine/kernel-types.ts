// What an engine provides. The engines return equal values and account for equal work.
import type { Univariate, UnivariateRing } from "../numbers/univariate/ring.js";
import type { Flat } from "./flat.js";

/** Two nonzero factors. */
export type Product = readonly [Flat, Flat];

/**
 * Arithmetic over the integers if `modulus` is 0, and otherwise modulo that prime, with results in [0, modulus).
 * The operands are nonzero and share a packing that has room for the result: arithmetic.ts sees to both.
 */
export interface ArithmeticKernels {
  sumOfProducts(products: readonly Product[], modulus: bigint): Flat;
  /** The quotient, or undefined if the division is not exact. No degree of the divisor is above the dividend's. */
  divide(dividend: Flat, divisor: Flat, modulus: bigint): Flat | undefined;
  /** The remainder of I^(m - n + 1) * dividend, for the degrees m >= n in `variable` and the divisor's initial I. */
  pseudoRemainder(dividend: Flat, divisor: Flat, variable: number, modulus: bigint): Flat;
}

/**
 * A polynomial along geometric sequences of points. Image j of sweep s is the polynomial in the main variable x whose
 * terms are `values[i] * shifts[i]^s * ratios[i]^j * x^powers[i]`. The powers do not increase, and may repeat.
 */
export interface ImageSequence<T> {
  readonly powers: readonly number[];
  readonly values: readonly T[];
  readonly shifts: readonly T[];
  readonly ratios: readonly T[];
}

export interface GcdImagesRequest<T> {
  readonly a: ImageSequence<T>;
  readonly b: ImageSequence<T>;
  /** The leading coefficient that the gcd is given. Without one, the result is `a` divided by the monic gcd. */
  readonly lead: ImageSequence<T> | undefined;
  /** The degree that the gcd has at a lucky point. */
  readonly degree: number;
  /** The sweeps are numbered from 1, and the `count` images of each from 0. */
  readonly sweeps: number;
  readonly count: number;
}

/** The inner loops of the sparse gcd, over one finite field. */
export interface ImageKernels<T> {
  gcdDegree(f: Univariate<T>, g: Univariate<T>): number;
  /**
   * For each power of x, its coefficients in the results, sweep after sweep. Undefined if at some point the leading
   * coefficient of `a` vanishes or the gcd has another degree.
   */
  gcdImages(request: GcdImagesRequest<T>): T[][] | undefined;
  /** The c with sum of `c[i] * nodes[i]^j = values[j]` for all j below the number of nodes; undefined if nodes repeat. */
  solveVandermonde(nodes: readonly T[], values: readonly T[]): T[] | undefined;
}

export interface Engine extends ArithmeticKernels {
  /** For the integers modulo an odd prime below 2^31. */
  imageKernels(ring: UnivariateRing<number> & { readonly p: number }): ImageKernels<number>;
}
