// Polynomials in several variables over any field. A term lists only the variables that it has, so variables may come
// and go, and there may be thousands of them.

import type { Field } from "../numbers/field.js";
import { spend } from "../runtime/job.js";
import {
  exponentIn,
  type Monomial,
  multiplyMonomials,
  restrictMonomial,
  totalDegreeOf,
  UNIT_MONOMIAL,
} from "./monomial.js";

/** Terms with distinct monomials and nonzero coefficients. Their order is left to the ring. */
export type Sparse<T> = readonly SparseTerm<T>[];
export type SparseTerm<T> = readonly [Monomial, T];

/** The ring K[x_0, x_1, ...]. It keeps terms in the order of their first appearance; an `OrderedRing` sorts them. */
export class SparseRing<T> {
  readonly zero: Sparse<T> = [];
  readonly one: Sparse<T>;

  constructor(readonly field: Field<T>) {
    this.one = this.constant(field.one);
  }

  constant(value: T): Sparse<T> {
    return this.field.isZero(value) ? [] : [[UNIT_MONOMIAL, value]];
  }

  variable(variable: number): Sparse<T> {
    return [[[variable, 1], this.field.one]];
  }

  /** Every operation that may meet like terms collects them here. */
  sum(summands: readonly Sparse<T>[]): Sparse<T> {
    const nonzero = summands.filter((summand) => summand.length > 0);
    if (nonzero.length <= 1) return nonzero[0] ?? [];
    const terms = new Map<string, SparseTerm<T>>();
    for (const summand of nonzero) {
      spend(summand.length);
      for (const term of summand) {
        const key = monomialKey(term[0]);
        const known = terms.get(key);
        terms.set(key, known ? [term[0], this.field.add(known[1], term[1])] : term);
      }
    }
    return [...terms.values()].filter(([, coefficient]) => !this.field.isZero(coefficient));
  }

  isZero(f: Sparse<T>): boolean {
    return f.length === 0;
  }

  add(f: Sparse<T>, g: Sparse<T>): Sparse<T> {
    return this.sum([f, g]);
  }

  sub(f: Sparse<T>, g: Sparse<T>): Sparse<T> {
    return this.sum([f, g.map(([monomial, coefficient]) => [monomial, this.field.neg(coefficient)])]);
  }

  scale(f: Sparse<T>, factor: T): Sparse<T> {
    if (this.field.isZero(factor)) return [];
    return f.map(([monomial, coefficient]) => [monomial, this.field.mul(coefficient, factor)]);
  }

  mul(f: Sparse<T>, g: Sparse<T>): Sparse<T> {
    if (f.length > g.length) return this.mul(g, f);
    spend(f.length * g.length);
    return this.sum(
      f.map(([a, x]) => g.map(([b, y]): SparseTerm<T> => [multiplyMonomials(a, b), this.field.mul(x, y)])),
    );
  }

  /** The sum of `weights[i] * polynomials[i]`. */
  combine(weights: readonly T[], polynomials: readonly Sparse<T>[]): Sparse<T> {
    return this.sum(polynomials.map((f, i) => this.scale(f, weights[i])));
  }

  dot(a: readonly Sparse<T>[], b: readonly Sparse<T>[]): Sparse<T> {
    return this.sum(a.map((f, i) => this.mul(f, b[i])));
  }

  /** Replaces the variables that have a value, all at once. */
  substitute(f: Sparse<T>, values: ReadonlyMap<number, Sparse<T>>): Sparse<T> {
    if (!f.some(([monomial]) => monomial.some((entry, i) => i % 2 === 0 && values.has(entry)))) return f;
    const images = f.map(([monomial, coefficient]) => {
      let image: Sparse<T> = [[restrictMonomial(monomial, (variable) => !values.has(variable)), coefficient]];
      for (let i = 0; i < monomial.length; i += 2) {
        const value = values.get(monomial[i]);
        for (let k = 0; value && k < monomial[i + 1]; k++) image = this.mul(image, value);
      }
      return image;
    });
    return this.sum(images);
  }

  /** The coefficients, from the constant up, of a nonzero polynomial in one variable. */
  toUnivariate(f: Sparse<T>, variable: number): T[] {
    const coefficients = new Array<T>(degreeOfPolynomial(f) + 1).fill(this.field.zero);
    for (const [monomial, coefficient] of f) coefficients[exponentIn(monomial, variable)] = coefficient;
    return coefficients;
  }

  /** The value of a polynomial without variables. */
  toConstant(f: Sparse<T>): T {
    return f[0]?.[1] ?? this.field.zero;
  }
}

/** The last code unit. It marks the keys of monomials with an entry that fits no other. */
const WIDE = 0xffff;

/** A text that only equal monomials share. */
export function monomialKey(monomial: Monomial): string {
  const isWide = monomial.some((entry) => entry >= WIDE);
  return isWide ? String.fromCharCode(WIDE) + monomial.join() : String.fromCharCode(...monomial);
}

/** f times a monomial. The terms keep their order. */
export function timesMonomial<T>(f: Sparse<T>, factor: Monomial): Sparse<T> {
  return f.map(([monomial, coefficient]) => [multiplyMonomials(monomial, factor), coefficient]);
}

/** The total degree; -1 for zero. */
export function degreeOfPolynomial<T>(f: Sparse<T>): number {
  return f.reduce((degree, [monomial]) => Math.max(degree, totalDegreeOf(monomial)), -1);
}

/** The variables that occur, in increasing order. */
export function variablesIn<T>(polynomials: readonly Sparse<T>[]): number[] {
  const found = new Set<number>();
  for (const f of polynomials) {
    for (const [monomial] of f) {
      for (let i = 0; i < monomial.length; i += 2) found.add(monomial[i]);
    }
  }
  return [...found].sort((a, b) => a - b);
}

/** For a `map` that sends no coefficient to zero. */
export function mapCoefficients<T, U>(f: Sparse<T>, map: (value: T) => U): Sparse<U> {
  return f.map(([monomial, coefficient]) => [monomial, map(coefficient)]);
}

export function coefficientsOf<T>(f: Sparse<T>): T[] {
  return f.map(([, coefficient]) => coefficient);
}
