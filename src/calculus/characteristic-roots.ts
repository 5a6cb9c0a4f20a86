// Equations with constant coefficients, solved in real form.

import { applyElementary, exp, power, sinAndCos, sqrt } from "../field/elementary.js";
import { rotationUpToPhase } from "../field/kinds/circular.js";
import { isRealElement } from "../field/kinds/constants.js";
import type { Direction } from "../field/symbol.js";
import type { Tower } from "../field/tower.js";
import { isNegative, isPositive } from "../field/zero-test.js";
import type { Univariate } from "../numbers/univariate/ring.js";
import { UnivariateRing } from "../numbers/univariate/ring.js";
import { factor, irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";

const HALF = Fraction.ratio(1, 2);

/** The variable of characteristic and indicial polynomials. No user can write its name. */
export function exponentSymbol(tower: Tower): number {
  return tower.parameter("(exponent)");
}

export function polynomialInExponent(tower: Tower, coefficients: Univariate<Fraction>): Poly {
  const lambda = exponentSymbol(tower);
  return Poly.sum(tower.numerators(coefficients).map((coefficient, i) => coefficient.mul(Poly.variable(lambda, i))));
}

/** The monic irreducible factors of a polynomial in the exponent symbol, with their multiplicities. */
function monicFactors(tower: Tower, polynomial: Poly): [Univariate<Fraction>, number][] {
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

/** The roots that lie in the tower as it is. */
export function rootsInTower(tower: Tower, polynomial: Poly): Fraction[] {
  return monicFactors(tower, polynomial).flatMap(([coefficients]) =>
    coefficients.length === 2 ? [coefficients[0].neg()] : [],
  );
}

export function withoutLinearFactors(tower: Tower, polynomial: Poly): Poly {
  const nonlinear = irreducibleFactors(polynomial).filter((poly) => poly.degree(exponentSymbol(tower)) > 1);
  return Poly.product(nonlinear);
}

/**
 * The functions t^k exp(lambda t) for the roots of a characteristic polynomial, one list for each real factor.
 * Roots that have no form in square and cube roots are left out.
 */
export function exponentialSolutions(tower: Tower, characteristic: Poly, t: Fraction): Fraction[][] {
  return monicFactors(tower, characteristic).flatMap(([coefficients, multiplicity]) => {
    return realFactors(tower, coefficients).map((realFactor) => {
      const simple = solutionsOfFactor(tower, realFactor, t);
      const powers = Array.from({ length: multiplicity }, (_, k) => tower.pow(t, k));
      return powers.flatMap((powerOfT) => simple.map((solution) => tower.mul(powerOfT, solution)));
    });
  });
}

/** Monic real factors of degree 1 and 2, for these degrees, for pure cubics and for biquadratics, shifted or not. */
function realFactors(tower: Tower, coefficients: Univariate<Fraction>): Univariate<Fraction>[] {
  const degree = coefficients.length - 1;
  if (degree <= 2) return [coefficients];
  const centre = coefficients[degree - 1].div(Fraction.constant(-degree));
  const [c0, c1, c2] = shift(tower, coefficients, centre);
  if (degree > 4 || !c1.isZero()) return [];
  const centred = degree === 3 ? factorsOfPureCubic(tower, c0) : factorsOfBiquadratic(tower, c2, c0);
  return centred.map((realFactor) => shift(tower, realFactor, centre.neg()));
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

/**
 * For roots alpha +- beta the basis is cosh(beta t) and sinh(beta t) / beta, or the same with cos and sin. It does not
 * change with the sign of beta, so the structure constants stay free of the square root.
 */
function solutionsOfFactor(tower: Tower, coefficients: Univariate<Fraction>, t: Fraction): Fraction[] {
  const [c, b] = coefficients;
  if (coefficients.length === 2) return [exp(tower, tower.mul(c.neg(), t))];
  const alpha = b.mul(HALF).neg();
  const betaSquared = tower.sub(tower.mul(alpha, alpha), c);
  const growth = exp(tower, tower.mul(alpha, t));
  if (betaSquared.isZero()) return [growth, tower.mul(growth, t)];
  const oscillates = isNegative(tower, betaSquared);
  const beta = sqrt(tower, oscillates ? betaSquared.neg() : betaSquared);
  const { cos, sin } = oscillates ? circular(tower, tower.mul(beta, t)) : hyperbolic(tower, tower.mul(beta, t));
  return [cos, tower.div(sin, beta)].map((wave) => tower.mul(growth, wave));
}

/** Any phase gives a basis, so the one is taken that the tower has already. */
function circular(tower: Tower, angle: Fraction): Direction {
  return isRealElement(tower, angle) ? rotationUpToPhase(tower, angle).rotation : sinAndCos(tower, angle);
}

function hyperbolic(tower: Tower, argument: Fraction): Direction {
  return { cos: applyElementary(tower, "cosh", argument), sin: applyElementary(tower, "sinh", argument) };
}
