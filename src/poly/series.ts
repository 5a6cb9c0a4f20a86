// Power series in several variables, of which finitely many coefficients are kept.

import type { Field, Semiring } from "../numbers/field.js";
import { factorial } from "../numbers/integer.js";
import { cartesianProduct, range } from "../numbers/lists.js";
import { checkDeadline, spend } from "../runtime/job.js";

/** One coefficient for each of its ring's exponents. */
export type Series<T> = readonly T[];

/** The series cut off to a set of exponents that holds, with each, all smaller ones. */
export class SeriesRing<T> implements Semiring<Series<T>> {
  /** By increasing degree. */
  readonly exponents: readonly (readonly number[])[];
  readonly zero: Series<T>;
  readonly one: Series<T>;
  /** For each exponent, the pairs of exponents that add up to it. */
  readonly splits: readonly (readonly [left: number, right: number][])[];
  /** The highest total degree that is kept. */
  readonly degree: number;
  private readonly indices: ReadonlyMap<string, number>;

  /** Keeps the `corners`, and the exponents below them. */
  constructor(
    readonly field: Field<T>,
    readonly corners: readonly (readonly number[])[],
  ) {
    const below = (exponent: readonly number[]) => cartesianProduct(exponent.map((order) => range(order + 1)));
    const all = new Map(corners.flatMap(below).map((exponent) => [exponent.join(), exponent]));
    this.exponents = [...all.values()].sort((a, b) => degreeOfExponent(a) - degreeOfExponent(b));
    this.degree = degreeOfExponent(this.exponents[this.exponents.length - 1]);
    this.indices = new Map(this.exponents.map((exponent, index) => [exponent.join(), index]));
    this.splits = this.exponents.map((sum) => {
      // The parts come in lexicographic order, so their complements come in the reverse one.
      const parts = below(sum).map((part) => this.indexOf(part));
      checkDeadline();
      return parts.map((left, k) => [left, parts[parts.length - 1 - k]]);
    });
    this.zero = this.constant(field.zero);
    this.one = this.constant(field.one);
  }

  /** -1 for an exponent that is cut off. */
  indexOf(exponent: readonly number[]): number {
    return this.indices.get(exponent.join()) ?? -1;
  }

  constant(value: T): Series<T> {
    return this.exponents.map((_, index) => (index === 0 ? value : this.field.zero));
  }

  fromInteger(n: bigint): Series<T> {
    return this.constant(this.field.fromInteger(n));
  }

  isConstant(a: Series<T>): boolean {
    return a.every((entry, index) => index === 0 || this.field.isZero(entry));
  }

  add(a: Series<T>, b: Series<T>): Series<T> {
    const { field } = this;
    return a.map((entry, index) => (field.isZero(b[index]) ? entry : field.add(entry, b[index])));
  }

  sub(a: Series<T>, b: Series<T>): Series<T> {
    return this.add(
      a,
      b.map((entry) => this.field.neg(entry)),
    );
  }

  mul(a: Series<T>, b: Series<T>): Series<T> {
    const { field } = this;
    spend(a.length);
    if (this.isConstant(a)) return b.map((entry) => (field.isZero(entry) ? entry : field.mul(a[0], entry)));
    return this.splits.map((splits) => {
      let sum = field.zero;
      for (const [left, right] of splits) {
        if (!field.isZero(a[left]) && !field.isZero(b[right])) sum = field.add(sum, field.mul(a[left], b[right]));
      }
      return sum;
    });
  }

  /** f(a), given the first `count` Taylor coefficients of f at the constant term of a. */
  compose(a: Series<T>, taylorCoefficients: (centre: T, count: number) => T[]): Series<T> {
    const coefficients = taylorCoefficients(a[0], this.isConstant(a) ? 1 : this.degree + 1);
    const offset = a.with(0, this.field.zero);
    return coefficients.reduceRight((sum, coefficient) => this.mul(sum, offset).with(0, coefficient), this.zero);
  }
}

export function degreeOfExponent(exponent: readonly number[]): number {
  return exponent.reduce((total, order) => total + order, 0);
}

/** The product of the factorials: a derivative is its Taylor coefficient times this. */
export function factorialOfExponent(exponent: readonly number[]): bigint {
  return exponent.reduce((product, order) => product * factorial(order), 1n);
}
