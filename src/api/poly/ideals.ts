// What depends on the monomial order: bases and normal forms, by way of src/ideals.
import type { Basis } from "../../ideals/certainty.js";
import type { ProofOptions } from "../../ideals/ideal.js";
import { groebnerBasis } from "../../ideals/ideal.js";
import { elementTerms } from "../../ideals/reduced-basis.js";
import { normalForm } from "../../ideals/reducer.js";
import { lcm } from "../../numbers/gcd.js";
import type { MonomialOrder } from "../../numbers/monomials/order.js";
import { clearDenominators, RATIONALS, Rational } from "../../numbers/rational.js";
import { residuesModulo } from "../../numbers/residues.js";
import { monomialOf } from "../../poly/monomial.js";
import { OrderedRing } from "../../poly/ordered-ring.js";
import { Poly, type Term } from "../../poly/poly.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { coefficientsOf } from "../../poly/sparse-ring.js";
import { InputError } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import type { Arithmetic, Value } from "./arithmetic.js";
import { leadingTerm } from "./terms.js";

export function basisOf(
  arithmetic: Arithmetic,
  order: MonomialOrder,
  generators: readonly Value[],
  options: ProofOptions,
): Basis<Value[]> {
  const polys = generators.map((value) => arithmetic.numerator(value));
  const found = groebnerBasis({ polys, order, characteristic: arithmetic.modulus }, options);
  const basis = elementTerms(found).map((f) => {
    spend(f.length);
    return arithmetic.fromPoly(Poly.fromTerms(f), f[0][1]);
  });
  return { basis, certainty: found.certainty };
}

/** The remainder of f on division by `divisors`. Over Z it is taken over Q, and refused if it is not integral. */
export function remainderOf(arithmetic: Arithmetic, order: MonomialOrder, f: Value, divisors: readonly Value[]): Value {
  const reduce = <T>(ring: OrderedRing<T>) => {
    const [dividend, ...others] = [f, ...divisors].map((value) => ring.fromPoly(arithmetic.numerator(value)));
    return normalForm(ring, dividend, others);
  };
  if (arithmetic.modulus !== 0n) {
    return fromSparse(arithmetic, reduce(new OrderedRing(residuesModulo(arithmetic.modulus), order)), Rational.of);
  }
  return fromSparse(arithmetic, reduce(new OrderedRing(RATIONALS, order)), (value) => value.div(Rational.of(f.den)));
}

function fromSparse<T>(arithmetic: Arithmetic, f: Sparse<T>, toRational: (coefficient: T) => Rational): Value {
  const { nums, den } = clearDenominators(coefficientsOf(f).map((coefficient) => toRational(coefficient)));
  return arithmetic.fromPoly(Poly.fromTerms(f.map(([monomial], i): Term => [monomial, nums[i]])), den);
}

/** Over a field the two multiples are monic; over Z they lead with the lcm of the leading coefficients. */
export function sPolynomialOf(arithmetic: Arithmetic, order: MonomialOrder, f: Value, g: Value): Value {
  const [leadOfF, leadOfG] = [leadingTerm(f, order), leadingTerm(g, order)];
  if (!leadOfF || !leadOfG) throw new InputError("an S-polynomial needs two nonzero polynomials");
  const common = arithmetic.coefficients === "Z" ? lcm(leadOfF.coefficient, leadOfG.coefficient) : 1n;
  const multiple = (value: Value, { exponents, coefficient, denominator }: typeof leadOfF) => {
    const shift = exponents.map((own, i) => Math.max(leadOfF.exponents[i], leadOfG.exponents[i]) - own);
    return arithmetic.multiply(
      value,
      arithmetic.fromPoly(Poly.term(monomialOf(shift), common * denominator), coefficient),
    );
  };
  return arithmetic.add(multiple(f, leadOfF), multiple(g, leadOfG), -1n);
}
