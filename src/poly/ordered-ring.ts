// The sparse ring in a fixed number of variables with a monomial order, as Gröbner bases need it.

import type { Field } from "../numbers/field.js";
import { range } from "../numbers/lists.js";
import { degreeTooLarge, LARGEST_DEGREE } from "../numbers/monomials/exponents.js";
import { compareExponents, type MonomialOrder } from "../numbers/monomials/order.js";
import { spend } from "../runtime/job.js";
import { type Monomial, UNIT_MONOMIAL } from "./monomial.js";
import type { Poly } from "./poly.js";
import { mapCoefficients, type Sparse, SparseRing, type SparseTerm } from "./sparse-ring.js";

/** Its elements have their terms by decreasing monomial, so the first is the leading one. */
export class OrderedRing<T> extends SparseRing<T> {
  constructor(
    field: Field<T>,
    readonly order: MonomialOrder,
  ) {
    super(field);
  }

  override sum(summands: readonly Sparse<T>[]): Sparse<T> {
    return this.fromTerms(([] as SparseTerm<T>[]).concat(...summands));
  }

  /** The sum of terms in any order. */
  fromTerms(terms: readonly SparseTerm<T>[]): Sparse<T> {
    const { field, order } = this;
    spend(terms.length);
    const table = this.exponentTable(terms);
    const compare = (i: number, j: number) =>
      compareExponents(order, table, table, i * order.variables, j * order.variables);
    const decreasing = range(terms.length).sort((i, j) => compare(j, i));
    const merged: SparseTerm<T>[] = [];
    decreasing.forEach((index, place) => {
      const [monomial, coefficient] = terms[index];
      const last = merged.length - 1;
      if (place === 0 || compare(decreasing[place - 1], index) !== 0) merged.push(terms[index]);
      else merged[last] = [monomial, field.add(merged[last][1], coefficient)];
    });
    return merged.filter(([, coefficient]) => !field.isZero(coefficient));
  }

  fromPoly(poly: Poly): Sparse<T> {
    return this.fromTerms(mapCoefficients(poly.terms(), (coefficient) => this.field.fromInteger(coefficient)));
  }

  /** The polynomial in one variable with these coefficients, from the constant up. */
  fromUnivariate(coefficients: readonly T[], variable: number): Sparse<T> {
    return this.fromTerms(coefficients.map((coefficient, i) => [i === 0 ? UNIT_MONOMIAL : [variable, i], coefficient]));
  }

  monic(f: Sparse<T>): Sparse<T> {
    spend(f.length);
    return f.length === 0 ? f : this.scale(f, this.field.div(this.field.one, f[0][1]));
  }

  /** The exponent vectors of some terms, end to end. */
  exponentTable(terms: readonly SparseTerm<T>[]): Int32Array {
    const { variables } = this.order;
    const table = new Int32Array(terms.length * variables);
    for (let i = 0; i < terms.length; i++) writeExponents(terms[i][0], table, i * variables);
    return table;
  }
}

/** Writes a monomial over the zeros from `exponents[start]` on. */
export function writeExponents(monomial: Monomial, exponents: Int32Array, start = 0): void {
  for (let i = 0; i < monomial.length; i += 2) {
    if (monomial[i + 1] > LARGEST_DEGREE) throw degreeTooLarge();
    exponents[start + monomial[i]] = monomial[i + 1];
  }
}

/** The exponent vectors of the leading monomials. */
export function leadsOf(basis: readonly Sparse<unknown>[], { variables }: MonomialOrder): Int32Array[] {
  return basis.map(([[lead]]) => {
    const exponents = new Int32Array(variables);
    writeExponents(lead, exponents);
    return exponents;
  });
}
