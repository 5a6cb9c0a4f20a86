// A reduced Gröbner basis over any of the fields. A basis may have millions of terms, so it stays in the form that its
// method gives, and is converted only on demand.

import { exponentsAt, type IntegerSystem, leadingExponents, type ModularSystem } from "../engine/f4/flat.js";
import { totalDegree } from "../numbers/monomials/exponents.js";
import type { MonomialOrder } from "../numbers/monomials/order.js";
import type { Fraction } from "../poly/fraction.js";
import { totalDegreeOf } from "../poly/monomial.js";
import { leadsOf } from "../poly/ordered-ring.js";
import type { Poly } from "../poly/poly.js";
import { mapCoefficients, type Sparse } from "../poly/sparse-ring.js";
import type { Basis } from "./certainty.js";
import { inAllVariables, polyOf, polysOf, termsOf, withoutDenominators } from "./convert.js";

interface Over<FieldName, Elements> extends Basis<Elements> {
  readonly field: FieldName;
  readonly order: MonomialOrder;
}

/** Over Q an element has coprime integer coefficients, the first of them positive. Modulo a prime it is monic. */
export type NumericBasis =
  | Over<"rationals", IntegerSystem>
  | Over<"small prime", ModularSystem>
  | Over<"large prime", readonly Sparse<bigint>[]>;

/** With parameters it is monic, and is the basis at all their values where none of the `assumptions` vanishes. */
export type ReducedBasis =
  NumericBasis | (Over<"rational functions", readonly Sparse<Fraction>[]> & { readonly assumptions: readonly Poly[] });

/** The elements term by term, the leading one first. */
export function elementTerms({ field, basis }: NumericBasis): readonly Sparse<bigint>[] {
  if (field === "small prime") return termsOf(basis).map((f) => mapCoefficients(f, BigInt));
  return field === "rationals" ? termsOf(basis) : basis;
}

/** With parameters, the elements are cleared of their denominators. */
export function elementPolys({ field, basis }: ReducedBasis): Poly[] {
  if (field === "rational functions") return basis.map((f) => inAllVariables(withoutDenominators(f)));
  return field === "large prime" ? basis.map(polyOf) : polysOf(basis);
}

export function leadingMonomials({ basis, order }: ReducedBasis): Int32Array[] {
  return "polynomials" in basis ? leadingExponents(basis) : leadsOf(basis, order);
}

/** Whether every element has the total degree of its leading monomial, so that those give the ideal's degree. */
export function isGraded({ basis, order }: ReducedBasis): boolean {
  if (order.blocks.length <= 1 && !order.weights) return true;
  if ("polynomials" in basis) {
    const degreeAt = (row: number) => totalDegree(exponentsAt(basis, row));
    return basis.polynomials.every(({ monomials }) =>
      monomials.every((row) => degreeAt(row) <= degreeAt(monomials[0])),
    );
  }
  return basis.every((f: Sparse<unknown>) =>
    f.every(([monomial]) => totalDegreeOf(monomial) <= totalDegreeOf(f[0][0])),
  );
}
