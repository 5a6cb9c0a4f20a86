// Polynomials in several variables over any field, in a monomial order.
import type { Field } from "../numbers/field.js";
import { degreeTooLarge, LARGEST_DEGREE, lcmOf } from "../numbers/monomials/exponents.js";
import { compareExponents, type MonomialOrder } from "../numbers/monomials/order.js";
import { exponentsOf } from "../poly/monomial.js";
import type { Poly } from "../poly/poly.js";
import { spend } from "../runtime/job.js";

export interface SparseTerm<T> {
  readonly exponents: Int32Array;
  readonly coefficient: T;
}

/** The terms by decreasing monomial. No coefficient is zero. */
export type Sparse<T> = readonly SparseTerm<T>[];

/** The ring K[x_0, x_1, ...]. Its elements are plain arrays of terms. */
export class SparseRing<T> {
  constructor(
    readonly field: Field<T>,
    readonly order: MonomialOrder,
  ) {}

  constant(coefficient: T): Sparse<T> {
    return this.field.isZero(coefficient) ? [] : [{ exponents: new Int32Array(this.order.variables), coefficient }];
  }

  variable(variable: number, exponent = 1): Sparse<T> {
    const exponents = new Int32Array(this.order.variables);
    exponents[variable] = exponent;
    return [{ exponents, coefficient: this.field.one }];
  }

  /** The sum of terms in any order. */
  fromTerms(terms: readonly SparseTerm<T>[]): Sparse<T> {
    const { field, order } = this;
    spend(terms.length);
    const merged: SparseTerm<T>[] = [];
    for (const term of terms.toSorted((a, b) => compareExponents(order, b.exponents, a.exponents))) {
      const last = merged.at(-1);
      if (!last || compareExponents(order, last.exponents, term.exponents) !== 0) merged.push(term);
      else merged[merged.length - 1] = { ...last, coefficient: field.add(last.coefficient, term.coefficient) };
    }
    return merged.filter(({ coefficient }) => !field.isZero(coefficient));
  }

  fromPoly(poly: Poly): Sparse<T> {
    return this.fromTerms(
      poly.terms().map(([monomial, coefficient]) => ({
        exponents: checkedExponents(exponentsOf(monomial, this.order.variables)),
        coefficient: this.field.fromInteger(coefficient),
      })),
    );
  }

  /** The polynomial in one variable with these coefficients, from the constant up. */
  fromUnivariate(coefficients: readonly T[], variable: number): Sparse<T> {
    return this.fromTerms(coefficients.map((coefficient, i) => ({ ...this.variable(variable, i)[0], coefficient })));
  }

  add(f: Sparse<T>, g: Sparse<T>): Sparse<T> {
    return this.fromTerms([...f, ...g]);
  }

  sub(f: Sparse<T>, g: Sparse<T>): Sparse<T> {
    return this.add(f, this.scale(g, this.field.neg(this.field.one)));
  }

  scale(f: Sparse<T>, factor: T): Sparse<T> {
    if (this.field.isZero(factor)) return [];
    spend(f.length);
    return f.map(({ exponents, coefficient }) => ({ exponents, coefficient: this.field.mul(coefficient, factor) }));
  }

  monic(f: Sparse<T>): Sparse<T> {
    return f.length === 0 ? f : this.scale(f, this.field.div(this.field.one, f[0].coefficient));
  }
}

export function checkedExponents(exponents: readonly number[]): Int32Array {
  if (exponents.some((exponent) => exponent > LARGEST_DEGREE)) throw degreeTooLarge();
  return new Int32Array(exponents);
}

/** f times a monomial. */
export function shifted<T>(f: Sparse<T>, monomial: Int32Array): Sparse<T> {
  return f.map(({ exponents, coefficient }) => {
    const product = exponents.map((exponent, i) => exponent + monomial[i]);
    if (product.some((exponent) => exponent < 0)) throw degreeTooLarge();
    return { exponents: product, coefficient };
  });
}

/** The least multiples of two nonzero polynomials by monomials that have the same leading monomial. */
export function withCommonLead<T>(f: Sparse<T>, g: Sparse<T>): Sparse<T>[] {
  const lcm = lcmOf(f[0].exponents, g[0].exponents);
  const cofactor = (lead: Int32Array) => lcm.map((exponent, i) => exponent - lead[i]);
  return [f, g].map((each) => shifted(each, cofactor(each[0].exponents)));
}

export function leadsOf(basis: readonly Sparse<unknown>[]): Int32Array[] {
  return basis.map((f) => f[0].exponents);
}
