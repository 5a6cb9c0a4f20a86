// The ways to write one element with circular and hyperbolic functions.

import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { isRealElement } from "../kinds/constants.js";
import { Exponential } from "../kinds/exponential.js";
import type { Tower } from "../tower.js";
import { anglesIn, inComplexExponentials, inHyperbolicFunctions, inMultipleAngles } from "./harmonics.js";

/** A quotient that need not be in lowest terms, nor reduced by the tower's relations. */
export interface Quotient {
  readonly num: Poly;
  readonly den: Poly;
}

export const termsIn = ({ num, den }: Quotient) => num.length + den.length;

/** The same element in powers of sines, in powers of cosines, and in multiple angles. */
export function spellings(tower: Tower, element: Fraction): Fraction[] {
  const angles = [...new Set([...anglesIn(tower, element.num), ...anglesIn(tower, element.den)])];
  if (angles.length === 0) return [element];
  const withCosines = angles.reduce((quotient, sine) => {
    return Fraction.of(cosinesFactoredOut(quotient.num, sine), cosinesFactoredOut(quotient.den, sine));
  }, element);
  const inCosines = angles.reduce((quotient, sine) => {
    return Fraction.of(sinesToCosines(quotient.num, sine), sinesToCosines(quotient.den, sine));
  }, element);
  const above = angles.filter((sine) => !anglesIn(tower, element.den).includes(sine));
  const forms = [withCosines, inCosines, inMultipleAngles(tower, element.num, above).div(Fraction.of(element.den))];
  const isComplex = !isRealElement(tower, element) && element.involves((symbol) => tower.symbols[symbol].isComplex);
  return isComplex ? [...forms, inComplexExponentials(tower, element, angles)] : forms;
}

/** The element, and each spelling of it with fewer terms in which an exponential has become cosh and sinh. */
export function withHyperbolic(tower: Tower, element: Fraction): Fraction[] {
  const forms = [element];
  for (const symbol of termsIn(element) > 2 ? element.variables() : []) {
    const exponential = tower.as(Exponential, symbol);
    if (!exponential || exponential.asPower()) continue;
    const rewritten = inHyperbolicFunctions(tower, forms[forms.length - 1], symbol);
    if (termsIn(rewritten) < termsIn(forms[forms.length - 1])) forms.push(rewritten);
  }
  return forms;
}

function cosinesFactoredOut(poly: Poly, sine: number): Poly {
  const quotient = poly.tryDivide(Poly.ONE.sub(Poly.variable(sine, 2)));
  return quotient ? cosinesFactoredOut(quotient, sine).mul(Poly.variable(sine + 1, 2)) : poly;
}

function sinesToCosines(poly: Poly, sine: number): Poly {
  const sineSquared = Poly.ONE.sub(Poly.variable(sine + 1, 2));
  const terms = poly.coefficientsIn(sine).map((coefficient, k) => {
    return coefficient.mul(sineSquared.pow(k >> 1)).mul(Poly.variable(sine, k % 2));
  });
  return Poly.sum(terms);
}
