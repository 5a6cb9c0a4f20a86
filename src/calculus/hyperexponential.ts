// Solutions exp(integral of a rational function) of an operator with rational coefficients, by Beke's method:
// choose a local behaviour at each singular point, and what is left is a polynomial.

import { exponentSymbol, polynomialInExponent } from "../field/real-factors.js";
import { cartesianProduct, firstOf } from "../numbers/lists.js";
import { UnivariateRing } from "../numbers/univariate/ring.js";
import { divideOut, irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { contentIn } from "../poly/gcd.js";
import { Poly } from "../poly/poly.js";
import { resultant } from "../poly/resultant.js";
import { overFractions } from "../poly/univariate-form.js";
import type { Calculus, Operator } from "./calculus.js";
import { exponentialSolutions, rootsInTower, withoutLinearFactors } from "./characteristic-roots.js";
import { timesExpIntegral } from "./gauge.js";
import { expIntegral } from "./integration.js";
import { monomialBox } from "./monomial-box.js";

/** A finite singular point, as an irreducible polynomial, or infinity. */
type SingularPoint = Poly | "infinity";

/** At a place, a coefficient behaves like `leading * w^growth`, where w is x at infinity and 1/p at the place p. */
interface Behaviour {
  readonly growth: number;
  readonly leading: Poly;
}

const MOST_COMBINATIONS = 100;
const HIGHEST_DEGREE = 60;

export function hyperexponentialSolutions(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower } = calculus;
  const solutions: Fraction[] = [];
  const include = (rate: Fraction, cofactors: readonly Fraction[]) => {
    const factor = cofactors.length > 0 && expIntegral(calculus, rate);
    if (factor) solutions.push(...cofactors.map((cofactor) => tower.mul(factor, cofactor)));
  };
  const isDone = () => solutions.length >= operator.length - 1;
  const atInfinity = localRates(calculus, operator, "infinity", Infinity);
  for (const finiteRate of finiteRates(calculus, operator)) {
    for (const rate of atInfinity.map((part) => tower.add(finiteRate, part))) {
      if (!isDone()) include(rate, polynomialSolutions(calculus, calculus.gauge(operator, rate)));
    }
    if (!isDone()) include(finiteRate, oscillatingSolutions(calculus, operator, finiteRate));
  }
  return solutions;
}

/** A solution whose square is rational, as the product of two conjugate Liouvillian solutions is. */
export function rootOfRationalSolution(calculus: Calculus, operator: Operator): Fraction | undefined {
  const { tower } = calculus;
  const isHalfInteger = (exponent: Fraction) => exponent.add(exponent).toRational()?.isInteger() ?? false;
  const places = calculus.varyingFactors(tower.numerators(operator)[operator.length - 1]);
  const choices = places.map((place) =>
    leastExponents(calculus, operator, place)
      .filter(isHalfInteger)
      .map((exponent) => powerRate(calculus, place, exponent)),
  );
  return firstOf(cartesianProduct(choices).slice(0, MOST_COMBINATIONS), (parts) => {
    const rate = tower.sum(parts);
    const [polynomial] = polynomialSolutions(calculus, calculus.gauge(operator, rate));
    return polynomial && timesExpIntegral(calculus, [polynomial], rate)[0];
  });
}

/** One local behaviour at each finite singular point, in all combinations. */
function finiteRates(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower } = calculus;
  let rates = [tower.zero];
  for (const place of calculus.varyingFactors(tower.numerators(operator)[operator.length - 1])) {
    const local = localRates(calculus, operator, place, Infinity);
    rates = rates.flatMap((rate) => local.map((part) => tower.add(rate, part))).slice(0, MOST_COMBINATIONS);
  }
  return rates;
}

/** Conjugate rates at infinity, as for the spherical Bessel functions: polynomials times a sine and a cosine. */
function oscillatingSolutions(calculus: Calculus, operator: Operator, rate: Fraction): Fraction[] {
  const { tower, x, variable } = calculus;
  const limit = dominantTerms(behavioursAt(calculus, operator, "infinity"), 0).map((leading) => Fraction.of(leading));
  const waves = exponentialSolutions(
    tower,
    withoutLinearFactors(tower, polynomialInExponent(tower, limit)),
    variable,
  ).flat();
  // The polynomials must make up for the poles that the rate brings.
  const { num, den } = tower.mul(rate, variable);
  const poles = tower.quotient(num.coefficient(x, den.degree(x)), den.initial(x)).toRational();
  const degree = Math.min(HIGHEST_DEGREE, Math.max(0, -Number(poles?.floor() ?? 0n)) + operator.length);
  const powers = waves.length > 0 ? monomialBox(new Map([[x, degree]])) : [];
  const candidates = powers.flatMap((power) => waves.map((wave) => tower.mul(power, wave)));
  return candidates.length > 0 ? calculus.solutionsAmong(calculus.gauge(operator, rate), candidates) : [];
}

function polynomialSolutions(calculus: Calculus, operator: Operator): Fraction[] {
  const degrees = exponentsAt(calculus, operator, "infinity").flatMap((exponent) => {
    const degree = exponent.toRational();
    return degree?.isInteger() && degree.num >= 0n && degree.num <= HIGHEST_DEGREE ? [Number(degree.num)] : [];
  });
  if (degrees.length === 0) return [];
  return calculus.solutionsAmong(operator, monomialBox(new Map([[calculus.x, Math.max(...degrees)]])));
}

/** The possible polar parts of y'/y at a place, with powers of w below `bound`. Newton's polygon gives the steep ones. */
function localRates(calculus: Calculus, operator: Operator, place: SingularPoint, bound: number): Fraction[] {
  const { tower, x } = calculus;
  const rates = place === "infinity" ? [tower.zero] : regularRates(calculus, operator, place);
  if (place !== "infinity" && place.degree(x) > 1) return rates;

  const behaviours = behavioursAt(calculus, operator, place);
  const growths = behaviours.flatMap((behaviour) => (behaviour ? [behaviour.growth] : []));
  const steepest = Math.min(bound - 1, Math.max(...growths) - Math.min(...growths));
  const w = place === "infinity" ? calculus.variable : Fraction.of(Poly.ONE, place);
  for (let slope = place === "infinity" ? 0 : 2; slope <= steepest; slope++) {
    const balance = dominantTerms(behaviours, slope).map((leading) => Fraction.of(leading));
    for (const root of rootsInTower(tower, polynomialInExponent(tower, balance))) {
      if (root.isZero()) continue;
      const term = tower.mul(root, tower.pow(w, slope));
      const lower = localRates(calculus, calculus.gauge(operator, term), place, slope);
      rates.push(...lower.map((rest) => tower.add(term, rest)));
    }
  }
  return rates;
}

function regularRates(calculus: Calculus, operator: Operator, place: Poly): Fraction[] {
  const common = leastExponents(calculus, operator, place).map((exponent) => powerRate(calculus, place, exponent));
  return place.degree(calculus.x) === 2 ? [...common, ...conjugateRates(calculus, operator, place)] : common;
}

function powerRate(calculus: Calculus, place: Poly, exponent: Fraction): Fraction {
  return calculus.tower.mul(exponent, calculus.logarithmicDerivative(Fraction.of(place)));
}

/** The least exponent of each class modulo the integers. */
function leastExponents(calculus: Calculus, operator: Operator, place: Poly): Fraction[] {
  const { tower } = calculus;
  const exponents = exponentsAt(calculus, operator, place);
  const isAbove = (a: Fraction, b: Fraction) => {
    const gap = tower.sub(a, b).toRational();
    return gap?.isInteger() && gap.sign() > 0;
  };
  return exponents.filter((exponent) => !exponents.some((other) => isAbove(exponent, other)));
}

/** At a quadratic place the two roots may have conjugate exponents, as for exp(a atan(x)). These are linear in x. */
function conjugateRates(calculus: Calculus, operator: Operator, place: Poly): Fraction[] {
  const { tower, x, variable } = calculus;
  const lambda = exponentSymbol(tower);
  const indicial = indicialPolynomial(calculus, operator, place);
  if (indicial.degree(x) < 1) return [];
  const ring = new UnivariateRing(tower);
  const modulus = overFractions(place, x);
  const quadratics = irreducibleFactors(tower.reduce(resultant(indicial, place, x))).filter(
    (one) => one.degree(lambda) === 2,
  );
  return quadratics.flatMap((quadratic) => {
    const [constant, slope] = tower.reduce(indicial.pseudoRemainder(quadratic, lambda)).coefficientsIn(lambda);
    const inverse = slope && ring.inverseMod(overFractions(slope, x), modulus);
    if (!inverse) return [];
    const exponent = ring.mulMod(ring.neg(overFractions(constant, x)), inverse, modulus);
    return [
      tower.div(ring.evaluate(ring.mulMod(exponent, ring.derivative(modulus), modulus), variable), Fraction.of(place)),
    ];
  });
}

/** The roots of the indicial polynomial: y behaves like p^lambda, or like x^lambda at infinity. */
function exponentsAt(calculus: Calculus, operator: Operator, place: SingularPoint): Fraction[] {
  const whole = indicialPolynomial(calculus, operator, place);
  // An exponent must serve at every root of the place.
  const indicial = whole.isZero() ? whole : contentIn(whole, calculus.x);
  return indicial.isZero() ? [] : rootsInTower(calculus.tower, place === "infinity" ? whole : indicial);
}

function indicialPolynomial(calculus: Calculus, operator: Operator, place: SingularPoint): Poly {
  const { tower, x } = calculus;
  const lambda = Poly.variable(exponentSymbol(tower));
  const speed = place === "infinity" ? Poly.ONE : place.derivative(x);
  let falling = Poly.ONE;
  let indicial = Poly.ZERO;
  dominantTerms(behavioursAt(calculus, operator, place), place === "infinity" ? -1 : 1).forEach((leading, order) => {
    indicial = indicial.add(leading.mul(falling));
    falling = falling.mul(lambda.sub(Poly.constant(order))).mul(speed);
  });
  return place === "infinity" ? indicial : tower.reduce(indicial.pseudoRemainder(place, x));
}

/** The leading coefficients of the largest terms when each differentiation multiplies by w^slope; zero for the others. */
function dominantTerms(behaviours: readonly (Behaviour | undefined)[], slope: number): Poly[] {
  const sizes = behaviours.map((behaviour, order) => (behaviour ? behaviour.growth + order * slope : -Infinity));
  const largest = Math.max(...sizes);
  return behaviours.map((behaviour, order) => (behaviour && sizes[order] === largest ? behaviour.leading : Poly.ZERO));
}

function behavioursAt(calculus: Calculus, operator: Operator, place: SingularPoint): (Behaviour | undefined)[] {
  const { tower, x } = calculus;
  const behaviours = tower.numerators(operator).map((coefficient) => {
    if (coefficient.isZero()) return undefined;
    if (place === "infinity") return { growth: coefficient.degree(x), leading: coefficient.initial(x) };
    const { rest, multiplicity } = divideOut(coefficient, place);
    return { growth: -multiplicity, leading: rest };
  });
  if (place === "infinity" || place.degree(x) > 1) return behaviours;
  // The values at the root of a linear place, all scaled by one power of its slope.
  const degree = Math.max(...behaviours.map((behaviour) => behaviour?.leading.degree(x) ?? 0));
  const padding = place.pow(degree + 1);
  return behaviours.map((behaviour) => {
    return (
      behaviour && { ...behaviour, leading: tower.reduce(behaviour.leading.add(padding).pseudoRemainder(place, x)) }
    );
  });
}
