// Algebras with parameters. The computation runs over the rational functions, and so is right wherever nothing that
// it divides by vanishes.
import type { Field } from "../numbers/field.js";
import { realRoots } from "../numbers/real-roots.js";
import { type Univariate, UnivariateRing } from "../numbers/univariate.js";
import { compareFactors, irreducibleFactors } from "../poly/factor.js";
import { FRACTIONS, Fraction, overCommonDenominator } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { LieAlgebra } from "./algebra.js";
import { distinctFactors } from "./isomorphism/cells.js";

const OVER_FRACTIONS = new UnivariateRing(FRACTIONS);

/** Keeps elimination from a pivot that needs a new assumption, if it has another. */
const NEW_ASSUMPTION_SIZE = 1000;

/** The rational functions, with a record of what was taken to be nonzero. */
export class Generic {
  private readonly divisors = new Map<string, Poly>();

  readonly field: Field<Fraction> = {
    ...FRACTIONS,
    div: (a, b) => {
      this.assume(b.num);
      return a.div(b);
    },
    size: (a) => a.size() + (this.assumesNothingNew(a.num) ? 0 : NEW_ASSUMPTION_SIZE),
  };

  /** The algebra over this field. Its own denominators are the first assumptions. */
  algebra(given: LieAlgebra<Fraction>): LieAlgebra<Fraction> {
    return given.over(this.field, (constant) => {
      this.assume(constant.den);
      return constant;
    });
  }

  private assumesNothingNew(poly: Poly): boolean {
    return poly.isConstant() || this.divisors.has(poly.primitive().key()) || hasNoRealZero(poly.primitive());
  }

  assume(nonzero: Poly): void {
    if (!nonzero.isConstant()) this.divisors.set(nonzero.primitive().key(), nonzero);
  }

  /** The irreducible factors of all divisors. */
  walls(): Poly[] {
    return distinctFactors([...this.divisors.values()]);
  }

  /** The walls, but for those that plainly have no real zero. */
  assumptions(): Poly[] {
    return this.walls()
      .filter((factor) => !hasNoRealZero(factor))
      .sort(compareFactors);
  }
}

/** A quick test, which misses some polynomials in several variables. */
export function hasNoRealZero(poly: Poly): boolean {
  const variables = poly.variables();
  if (variables.length === 1)
    return realRoots(poly.coefficientsIn(variables[0]).map((c) => c.leadingCoefficient())).length === 0;
  const isSumOfSquares = poly
    .terms()
    .every(([monomial, c]) => c > 0n && monomial.every((entry, i) => i % 2 === 0 || entry % 2 === 0));
  return isSumOfSquares && poly.monomials[poly.length - 1].length === 0;
}

/** The monic irreducible factors of a polynomial over the rational functions. */
export function factorOverFractions(f: Univariate<Fraction>): Univariate<Fraction>[] {
  const { nums } = overCommonDenominator(f);
  const main = 1 + Math.max(-1, ...nums.flatMap((num) => num.variables()));
  const poly = Poly.sum(nums.map((num, power) => num.mul(Poly.variable(main, power))));
  return irreducibleFactors(poly)
    .filter((factor) => factor.degree(main) > 0)
    .map((factor) => OVER_FRACTIONS.monic(inVariable(factor, main)));
}

function inVariable(poly: Poly, variable: number): Univariate<Fraction> {
  return poly.coefficientsIn(variable).map((coefficient) => Fraction.of(coefficient));
}

/** Vanishes where a monic polynomial has a repeated root. */
export function discriminant(f: Univariate<Fraction>): Fraction {
  return OVER_FRACTIONS.resultant(f, OVER_FRACTIONS.derivative(f));
}
