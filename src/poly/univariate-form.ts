// A `Poly` as a dense polynomial in one of its variables, and back.

import type { IntegerUnivariate } from "../numbers/univariate/integer.js";
import type { Univariate } from "../numbers/univariate/ring.js";
import { Fraction, overCommonDenominator } from "./fraction.js";
import { Poly } from "./poly.js";

export function fromUnivariate(f: IntegerUnivariate, variable: number): Poly {
  return Poly.fromTerms(f.map((coefficient, power) => [power === 0 ? [] : [variable, power], coefficient]));
}

/** For a polynomial in no other variable. */
export function toUnivariate(poly: Poly, variable: number): IntegerUnivariate {
  return poly.coefficientsIn(variable).map((coefficient) => coefficient.leadingCoefficient());
}

/** With coefficients in the rational functions of the other variables. */
export function overFractions(poly: Poly, variable: number): Univariate<Fraction> {
  return poly.coefficientsIn(variable).map((coefficient) => Fraction.of(coefficient));
}

/** The way back from `overFractions`, times the common denominator. */
export function clearedIn(f: Univariate<Fraction>, variable: number): Poly {
  const { nums } = overCommonDenominator(f);
  return Poly.sum(nums.map((num, power) => num.mul(Poly.variable(variable, power))));
}

/** The last variable that occurs in a polynomial that is not constant. */
export function mainVariable(poly: Poly): number {
  return poly.monomials[0][0];
}
