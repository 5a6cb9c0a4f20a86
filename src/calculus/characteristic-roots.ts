// Equations with constant coefficients, solved in real form.

import { applyElementary, exp, sinAndCos, sqrt } from "../field/elementary.js";
import { rotationUpToPhase } from "../field/kinds/circular.js";
import { isRealElement } from "../field/kinds/constants.js";
import { exponentSymbol, monicFactors, separateRealFactors } from "../field/real-factors.js";
import type { Direction } from "../field/symbol.js";
import type { Tower } from "../field/tower.js";
import { isNegative } from "../field/zero-test.js";
import type { Univariate } from "../numbers/univariate/ring.js";
import { irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";

const HALF = Fraction.ratio(1, 2);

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
 * Roots that vary with another coordinate are left out, unless square and cube roots give them.
 */
export function exponentialSolutions(tower: Tower, characteristic: Poly, t: Fraction): Fraction[][] {
  return monicFactors(tower, characteristic).flatMap(([coefficients, multiplicity]) => {
    return separateRealFactors(tower, coefficients).map((realFactor) => {
      const simple = solutionsOfFactor(tower, realFactor, t);
      const powers = Array.from({ length: multiplicity }, (_, k) => tower.pow(t, k));
      return powers.flatMap((powerOfT) => simple.map((solution) => tower.mul(powerOfT, solution)));
    });
  });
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
  const isNamed = beta.involves((symbol) => tower.symbols[symbol].hidesRelation);
  return [cos, isNamed ? sin : tower.div(sin, beta)].map((wave) => tower.mul(growth, wave));
}

/** Any phase gives a basis, so the one is taken that the tower has already. */
function circular(tower: Tower, angle: Fraction): Direction {
  return isRealElement(tower, angle) ? rotationUpToPhase(tower, angle).rotation : sinAndCos(tower, angle);
}

function hyperbolic(tower: Tower, argument: Fraction): Direction {
  return { cos: applyElementary(tower, "cosh", argument), sin: applyElementary(tower, "sinh", argument) };
}
