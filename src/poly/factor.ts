// Complete factoring of multivariate polynomials over the integers.

import { smallGcd } from "../numbers/gcd.js";
import { distinct } from "../numbers/lists.js";
import { factorOverIntegers } from "../numbers/univariate/factor.js";
import { type IntegerUnivariate, tryDivide, ZX } from "../numbers/univariate/integer.js";
import { leadingOf } from "../numbers/univariate/ring.js";
import { seededRandom, spend, withinBudget } from "../runtime/job.js";
import type { Random } from "../runtime/random.js";
import { liftFactor, type Point } from "./factor-lift.js";
import { contentIn, gcd } from "./gcd.js";
import { compareMonomials, multiplyMonomials, totalDegreeOf, variablesOf } from "./monomial.js";
import { Poly } from "./poly.js";
import { fromUnivariate, toUnivariate } from "./univariate-form.js";

/** The polynomial is `unit` times the product of the factors, each to its multiplicity. */
export interface Factorization {
  /** The integer content, with its sign. */
  readonly unit: bigint;
  /** Distinct, irreducible and primitive, with positive leading coefficients; the simplest first. */
  readonly factors: [Poly, number][];
}

export function factor(poly: Poly): Factorization {
  if (poly.isConstant()) return { unit: poly.leadingCoefficient(), factors: [] };
  const unit = poly.content();
  const monomial = poly.monomialContent();
  const factors = factorPrimitive(poly.divide(Poly.term(monomial, unit)));
  for (let i = 0; i < monomial.length; i += 2) factors.push([Poly.variable(monomial[i]), monomial[i + 1]]);
  return { unit, factors: factors.sort(([a], [b]) => compareFactors(a, b)) };
}

/** The distinct irreducible factors that are not constant. */
export function irreducibleFactors(poly: Poly): Poly[] {
  return factor(poly).factors.map(([irreducible]) => irreducible);
}

/** Units of work, some seconds, after which a condition is better stated unfactored than not at all. */
const CONDITION_BUDGET = 20_000_000;

/**
 * The distinct factors of a product of nonzero polynomials, the simplest first, for stating where it vanishes. They
 * are irreducible, but for one of so high a degree that factoring it was given up.
 */
export function factorsToState(polys: readonly Poly[]): Poly[] {
  const found: Poly[] = [];
  for (const poly of polys.toSorted((a, b) => a.length - b.length)) {
    // Factors recur, and dividing by one is cheaper than finding it again.
    const rest = withoutFactors(poly, found);
    found.push(...(withinBudget(CONDITION_BUDGET, () => irreducibleFactors(rest)) ?? [rest.primitive()]));
  }
  return found.sort(compareFactors);
}

/** The product of the distinct irreducible factors of a nonzero polynomial, found without factoring. */
export function squareFreePart(poly: Poly): Poly {
  let repeated = poly.primitive();
  for (const variable of poly.variables()) {
    if (!repeated.isConstant()) repeated = gcd(repeated, poly.derivative(variable));
  }
  return poly.primitive().divide(repeated);
}

/** A fixed order of polynomials, the simplest first. */
export function compareFactors(a: Poly, b: Poly): number {
  const bySize = a.totalDegree() - b.totalDegree() || a.length - b.length;
  if (bySize !== 0) return bySize;
  for (let i = 0; i < a.length; i++) {
    const order = compareMonomials(a.monomials[i], b.monomials[i]) || Number(a.coefficients[i] - b.coefficients[i]);
    if (order !== 0) return order;
  }
  return 0;
}

/** For a primitive f with a positive leading coefficient that no variable divides. */
function factorPrimitive(f: Poly): [Poly, number][] {
  if (f.isConstant()) return [];
  if (isLinearOrPlainBinomial(f)) return [[f, 1]];
  const byDegree = variablesOf(f.degrees()).sort((a, b) => f.degree(a) - f.degree(b));
  const [main] = byDegree;
  if (byDegree.length === 1) {
    const factors = factorOverIntegers(toUnivariate(f, main));
    return factors.map(([irreducible, multiplicity]) => [fromUnivariate(irreducible, main), multiplicity]);
  }
  const content = contentIn(f, main);
  if (!content.isOne()) return [...factorPrimitive(content), ...factorPrimitive(f.divide(content))];
  if (f.degree(main) === 1) return [[f, 1]];
  const totalDegree = f.totalDegree();
  if (f.monomials.every((monomial) => totalDegreeOf(monomial) === totalDegree)) {
    const dropped = byDegree[byDegree.length - 1];
    const factors = factorPrimitive(f.substitute(dropped, Poly.ONE).primitive());
    return factors.map(([irreducible, multiplicity]) => [homogenized(irreducible, dropped), multiplicity]);
  }
  return factorByImages(f, main);
}

/** Linear polynomials, and binomials whose Newton segment has no inner lattice point. */
function isLinearOrPlainBinomial(f: Poly): boolean {
  if (f.length !== 2) return f.totalDegree() === 1;
  const exponents = f.monomials.flat().filter((_, i) => i % 2 === 1);
  return exponents.reduce(smallGcd) === 1;
}

function homogenized(f: Poly, variable: number): Poly {
  const degree = f.totalDegree();
  const filler = (missing: number) => (missing === 0 ? [] : [variable, missing]);
  return Poly.fromTerms(
    f
      .terms()
      .map(([monomial, value]) => [multiplyMonomials(monomial, filler(degree - totalDegreeOf(monomial))), value]),
  ).primitive();
}

/** The coefficients of the powers of `main` at a point, up to the degree of f: the last may be zero. */
function imageAt(f: Poly, main: number, point: Point): bigint[] {
  spend(f.length);
  const image = ZX.zeros(f.degree(main) + 1);
  f.monomials.forEach((monomial, term) => {
    let value = f.coefficients[term];
    let power = 0;
    for (let i = 0; i < monomial.length; i += 2) {
      if (monomial[i] === main) power = monomial[i + 1];
      else value *= BigInt(point.get(monomial[i]) as number) ** BigInt(monomial[i + 1]);
    }
    image[power] += value;
  });
  return image;
}

/**
 * For an f that is primitive in `main`. By Hilbert's irreducibility theorem, f factors as its image does at most
 * points. Chance affects only the time: each factor divides f, and is irreducible because its image is.
 */
function factorByImages(f: Poly, main: number): [Poly, number][] {
  const random = seededRandom();
  const others = f.variables().filter((variable) => variable !== main);
  for (let range = 2 ** 10; ; range = Math.min(8 * range, 2 ** 29)) {
    const point = new Map(others.map((variable) => [variable, random.between(2, range)]));
    const image = imageAt(f, main, point);
    if (leadingOf(image) === 0n) continue;
    if (ZX.gcd(image, ZX.derivative(image)).length > 1) {
      const repeated = gcd(f, f.derivative(main));
      if (repeated.isOne()) continue;
      return factorPrimitive(f.divide(repeated)).map(([found]) => [found, 1 + divideOut(repeated, found).multiplicity]);
    }
    const factors = liftAll(f, main, point, image, random);
    if (factors) return factors.map((irreducible) => [irreducible, 1]);
  }
}

function liftAll(f: Poly, main: number, point: Point, image: IntegerUnivariate, random: Random): Poly[] | undefined {
  const factors: Poly[] = [];
  let rest = f;
  for (const [imageFactor] of factorOverIntegers(image).slice(0, -1)) {
    const lifted = liftFactor(rest, main, point, imageFactor, random);
    if (!lifted || !tryDivide(imageAt(lifted.divisor, main, point), imageFactor)) return undefined;
    factors.push(lifted.divisor);
    rest = lifted.cofactor;
  }
  return [...factors, rest];
}

/** A nonzero `poly` as `rest` times the highest power of a `divisor` that is not constant. */
export function divideOut(poly: Poly, divisor: Poly): { rest: Poly; multiplicity: number } {
  for (let rest = poly, multiplicity = 0; ; multiplicity++) {
    const quotient = rest.tryDivide(divisor);
    if (!quotient) return { rest, multiplicity };
    rest = quotient;
  }
}

/** The irreducible factors of all the polynomials, each once, in the order of their appearance. */
export function distinctFactors(polys: readonly Poly[]): Poly[] {
  const factors = polys.filter((poly) => !poly.isConstant()).flatMap((poly) => irreducibleFactors(poly));
  return distinct(factors);
}

/** `poly` divided by each of the `factors` as often as that is exact. Zero stays zero. */
export function withoutFactors(poly: Poly, factors: readonly Poly[]): Poly {
  return poly.isZero() ? poly : factors.reduce((rest, divisor) => divideOut(rest, divisor).rest, poly);
}
