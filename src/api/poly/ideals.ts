// What depends on the monomial order: bases and normal forms, by way of src/ideals.
import type { Basis } from "../../ideals/certainty.js";
import { hilbertNumerator } from "../../ideals/dimension/hilbert.js";
import { standardMonomials } from "../../ideals/dimension/staircase.js";
import type { ProofOptions } from "../../ideals/ideal.js";
import { basisPlan } from "../../ideals/ideal.js";
import { reductionsBy } from "../../ideals/normal-forms.js";
import { elementTerms, leadingMonomials, type NumericBasis } from "../../ideals/reduced-basis.js";
import { normalForm } from "../../ideals/reducer.js";
import { saturationPlan } from "../../ideals/saturation.js";
import { lcm } from "../../numbers/gcd.js";
import type { MonomialOrder } from "../../numbers/monomials/order.js";
import { clearDenominators, RATIONALS, Rational } from "../../numbers/rational.js";
import { residuesModulo } from "../../numbers/residues.js";
import { Fraction } from "../../poly/fraction.js";
import { monomialOf } from "../../poly/monomial.js";
import { OrderedRing } from "../../poly/ordered-ring.js";
import { Poly, type Term } from "../../poly/poly.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { coefficientsOf } from "../../poly/sparse-ring.js";
import { InputError } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { runPlan } from "../../runtime/plan.js";
import type { Arithmetic, Value } from "./arithmetic.js";
import { leadingTerm } from "./terms.js";

/** A ring, as far as these functions need it. */
export interface Ordered {
  readonly arithmetic: Arithmetic;
  readonly monomialOrder: MonomialOrder;
}

/** With a `unit`, the basis of the saturation by it. */
function reducedBasis(
  { arithmetic, monomialOrder: order }: Ordered,
  generators: readonly Value[],
  options: ProofOptions,
  unit?: Value,
) {
  const polys = generators.map((value) => arithmetic.numerator(value));
  const ideal = { polys, order, characteristic: arithmetic.modulus, parameters: 0 };
  const plan = unit ? saturationPlan(ideal, arithmetic.numerator(unit), options) : basisPlan(ideal, options);
  return runPlan(plan) as NumericBasis;
}

export function basisOf(
  ring: Ordered,
  generators: readonly Value[],
  options: ProofOptions,
  unit?: Value,
): Basis<Value[]> {
  const found = reducedBasis(ring, generators, options, unit);
  const basis = elementTerms(found).map((f) => {
    spend(f.length);
    return ring.arithmetic.fromPoly(Poly.fromTerms(f), f[0][1]);
  });
  return { basis, certainty: found.certainty };
}

/** The normal form of f modulo the ideal of the generators, and their cofactors in the difference. */
export function reductionOf(ring: Ordered, f: Value, generators: readonly Value[], options: ProofOptions) {
  const { arithmetic } = ring;
  const fractionOf = (value: Value) => Fraction.of(arithmetic.numerator(value), Poly.constant(value.den));
  const valueOfTerms = (terms: Sparse<Fraction>) =>
    fromSparse(arithmetic, terms, (value) => value.toRational() as Rational);
  const basis = reducedBasis(ring, generators, options);
  const [{ normalForm, cofactors = [] }] = reductionsBy(
    basis,
    arithmetic.modulus,
    [fractionOf(f)],
    generators.map(fractionOf),
  );
  return { normalForm: valueOfTerms(normalForm), cofactors: cofactors.map(valueOfTerms), certainty: basis.certainty };
}

/** The Hilbert series of the leading ideal, and its standard monomials if they are finitely many and not too many. */
export function hilbertOf(ring: Ordered, generators: readonly Value[], options: ProofOptions) {
  const basis = reducedBasis(ring, generators, options);
  const leading = leadingMonomials(basis);
  const standard = standardMonomials(basis.order, leading);
  return {
    numerator: [...hilbertNumerator(leading)],
    standard: standard?.map((exponents) => ring.arithmetic.fromPoly(Poly.term(monomialOf(exponents)))),
    certainty: basis.certainty,
  };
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
