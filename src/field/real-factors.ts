// The real factors of a polynomial over the tower, of degree 1 and 2, and from them its roots.

import { enclosuresOf } from "../numbers/intervals/complex.js";
import { compareZeros } from "../numbers/intervals/polynomial-zeros.js";
import { range } from "../numbers/lists.js";
import type { Univariate } from "../numbers/univariate/ring.js";
import { degreeOf, UnivariateRing } from "../numbers/univariate/ring.js";
import { factor } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { resultant } from "../poly/resultant.js";
import { eitherSqrt, power, sqrt } from "./elementary.js";
import { BeyondTower, Singularity } from "./errors.js";
import { isRealElement } from "./kinds/constants.js";
import { realRootAt, realRootCount } from "./kinds/polynomial-root.js";
import type { Tower } from "./tower.js";
import { isNegative, isPositive } from "./zero-test.js";

const HALF = Fraction.ratio(1, 2);

type Factor = Univariate<Fraction>;

/** The variable of characteristic and indicial polynomials. No user can write its name. */
export function exponentSymbol(tower: Tower): number {
  return tower.parameter("(exponent)");
}

export function polynomialInExponent(tower: Tower, coefficients: Univariate<Fraction>): Poly {
  const lambda = exponentSymbol(tower);
  return Poly.sum(tower.numerators(coefficients).map((coefficient, i) => coefficient.mul(Poly.variable(lambda, i))));
}

/** The monic irreducible factors of a polynomial in the exponent symbol, with their multiplicities. */
export function monicFactors(tower: Tower, polynomial: Poly): [Univariate<Fraction>, number][] {
  const lambda = exponentSymbol(tower);
  const factors = factor(polynomial).factors.filter(([poly]) => poly.degree(lambda) > 0);
  return factors.map(([poly, multiplicity]) => {
    const coefficients = poly.coefficientsIn(lambda);
    return [
      coefficients.map((coefficient) => tower.quotient(coefficient, coefficients[coefficients.length - 1])),
      multiplicity,
    ];
  });
}

/**
 * The factors of a monic irreducible polynomial up to degree 4; none beyond. All are written in one root and square
 * roots, so that the tower knows that their product is the polynomial.
 */
export function realFactors(tower: Tower, f: Factor): Factor[] {
  const degree = degreeOf(f);
  if (degree <= 2) return [f];
  if (degree > 4) return [];
  const centre = f[degree - 1].div(Fraction.constant(-degree));
  const centred = shift(tower, f, centre);
  const [c0, c1, c2] = centred;
  const back = (factors: readonly Factor[]) => factors.map((factor) => shift(tower, factor, centre.neg()));
  if (c1.isZero()) return back(degree === 3 ? factorsOfPureCubic(tower, c0) : factorsOfBiquadratic(tower, c2, c0));
  if (!hasRootSymbols(tower, f)) return [];
  if (degree === 4) return back(factorsOfQuartic(tower, centred));
  const linear = [realRootAt(tower, f, 1).neg(), tower.one];
  return [linear, new UnivariateRing(tower).quotient(f, linear)];
}

/** The factors at any degree, each with a root of its own where that is shorter. Each is only known to divide `f`. */
export function separateRealFactors(tower: Tower, f: Factor): Factor[] {
  const degree = degreeOf(f);
  if (degree <= 2 || !hasRootSymbols(tower, f)) return realFactors(tower, f);
  const count = realRootCount(tower, f);
  const isEven = f.every((coefficient, k) => k % 2 === 0 || coefficient.isZero());
  const isNumeric = f.every((coefficient) => !tower.isGeneric(coefficient));
  if (degree <= 4 && (count < degree || isEven || !isNumeric)) return realFactors(tower, f);
  const linear = range(count).map((k) => [realRootAt(tower, f, k + 1).neg(), tower.one]);
  // The roots +-iw of an even polynomial come from the real roots w of f(iw).
  const turned = f.map((coefficient, k) => (k % 4 === 2 ? coefficient.neg() : coefficient));
  const frequencies = isEven && count < degree ? realRootsOf(tower, polynomialInExponent(tower, turned)) : [];
  const circular = frequencies.filter((w) => isPositive(tower, w)).map((w) => [tower.mul(w, w), tower.zero, tower.one]);
  return [...linear, ...circular, ...(count + 2 * circular.length < degree ? conjugatePairs(tower, f) : [])];
}

function hasRootSymbols(tower: Tower, f: Factor): boolean {
  return f.every((coefficient) => tower.isConstant(coefficient) && isRealElement(tower, coefficient));
}

/** The real roots of a polynomial in the exponent symbol. */
function realRootsOf(tower: Tower, polynomial: Poly): Fraction[] {
  return monicFactors(tower, polynomial).flatMap(([f]) => {
    const count = realRootCount(tower, f);
    if (degreeOf(f) > 2) return range(count).map((k) => realRootAt(tower, f, k + 1));
    return count > 0 ? rootsOfFactor(tower, f) : [];
  });
}

/** Descartes: s^4 + p s^2 + q s + r has the factors s^2 +- k s + ..., where k^2 is a positive root of a cubic. */
function factorsOfQuartic(tower: Tower, [r, q, p]: Factor): Factor[] {
  const resolvent = [
    tower.mul(q, q).neg(),
    tower.sub(tower.mul(p, p), r.mul(Fraction.constant(4))),
    tower.add(p, p),
    tower.one,
  ];
  const u = realRootsOf(tower, polynomialInExponent(tower, resolvent)).find((root) =>
    isPositive(tower, root),
  ) as Fraction;
  const k = eitherSqrt(tower, u);
  return [k, k.neg()].map((signed) => [tower.sum([p, u, tower.div(q, signed).neg()]).mul(HALF), signed, tower.one]);
}

/** The factors s^2 + p s + q with p != 0 and no real root. Both coefficients of the remainder by one vanish, which fixes p and q. */
function conjugatePairs(tower: Tower, f: Factor): Factor[] {
  const [p, q] = [exponentSymbol(tower), tower.parameter("(product)")];
  const ring = new UnivariateRing(tower);
  const remainder = tower.numerators(ring.remainder(f, [Fraction.variable(q), Fraction.variable(p), tower.one]));
  const sums = realRootsOf(tower, tower.reduce(resultant(remainder[0], remainder[1], q))).filter(
    (root) => !root.isZero(),
  );
  return sums.flatMap((value) => {
    const atValue = (poly: Poly) =>
      poly.evaluate(tower, (symbol) => (symbol === p ? value : Fraction.variable(symbol)));
    const [a, b] = remainder.map((poly) => ring.trim(poly.coefficientsIn(q).map(atValue)));
    const common = ring.gcd(a, b);
    const isPair = degreeOf(common) === 1 && isNegative(tower, tower.add(tower.pow(value.mul(HALF), 2), common[0]));
    return isPair ? [[common[0].neg(), value, tower.one]] : [];
  });
}

/** The coefficients of p(lambda + offset). */
function shift(tower: Tower, coefficients: Univariate<Fraction>, offset: Fraction): Univariate<Fraction> {
  return new UnivariateRing(tower).compose(coefficients, [offset, tower.one]);
}

/** lambda^3 + c. */
function factorsOfPureCubic(tower: Tower, c: Fraction): Univariate<Fraction>[] {
  const root = power(tower, c, Fraction.ratio(1, 3));
  return [
    [root, tower.one],
    [tower.mul(root, root), root.neg(), tower.one],
  ];
}

/** lambda^4 + p lambda^2 + q. */
function factorsOfBiquadratic(tower: Tower, p: Fraction, q: Fraction): Univariate<Fraction>[] {
  const half = p.mul(HALF);
  const discriminant = tower.sub(tower.mul(half, half), q);
  if (isPositive(tower, discriminant)) {
    const root = sqrt(tower, discriminant);
    return [root, root.neg()].map((signed) => [tower.add(half, signed), tower.zero, tower.one]);
  }
  const modulus = sqrt(tower, q);
  const middle = sqrt(tower, tower.sub(tower.add(modulus, modulus), p));
  return [middle, middle.neg()].map((signed) => [modulus, signed, tower.one]);
}

/** The roots of a monic factor of degree 1 or 2, complex ones too. */
export function rootsOfFactor(tower: Tower, [c, b, a]: Factor, squareRoot = eitherSqrt): Fraction[] {
  if (!a) return [c.neg()];
  const centre = b.mul(HALF).neg();
  const root = squareRoot(tower, tower.sub(tower.mul(centre, centre), c));
  return [tower.sub(centre, root), tower.add(centre, root)];
}

/** `Root(f, s, position)`: the real roots ascending, then the others by real and imaginary part, each with its multiplicity. */
export function rootOfPolynomial(tower: Tower, f: Factor, position: number): Fraction {
  if (!hasRootSymbols(tower, f))
    throw new BeyondTower(
      "the polynomial of a Root must have real, constant coefficients",
      "name the root as a parameter",
    );
  const factors = monicFactors(tower, polynomialInExponent(tower, f));
  if (factors.length === 1 && factors[0][1] === 1 && degreeOf(f) > 2 && position <= realRootCount(tower, f)) {
    return realRootAt(tower, factors[0][0], position);
  }
  const roots = factors.flatMap(([irreducible, multiplicity]) =>
    separateRealFactors(tower, irreducible).flatMap((factor) =>
      rootsOfFactor(tower, factor).flatMap((root) => range(multiplicity).map(() => root)),
    ),
  );
  const compare = (a: Fraction, b: Fraction) => {
    const numbers = enclosuresOf();
    return compareZeros(numbers, tower.atWitness(numbers).of(a), tower.atWitness(numbers).of(b));
  };
  if (roots.length < degreeOf(f))
    throw new BeyondTower("this root could not be written in real roots", "name it as a parameter");
  if (position > roots.length) throw new Singularity();
  return roots.sort(compare)[position - 1];
}
