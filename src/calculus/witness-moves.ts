// Where a solution's form or its evaluation suffers at the witness point, the computation starts again at a better one.

import { requestWitness } from "../field/choices.js";
import { expandedExpr, toExpr } from "../field/display/expressions.js";
import { eitherSqrt } from "../field/elementary.js";
import { areInGivenNames } from "../field/kinds/named.js";
import { openBases } from "../field/region.js";
import { inOriginalVariables } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import { isNegative } from "../field/zero-test.js";
import { enclosuresOf } from "../numbers/intervals/complex.js";
import { estimateOf } from "../numbers/intervals/real.js";
import { movedToSatisfy } from "../numerical/witness-search.js";
import { Fraction } from "../poly/fraction.js";
import type { Expr } from "../syntax/expression.js";
import { elementary, number, product, sum } from "../syntax/expression.js";

/** Beyond this size of the argument, the series of the special functions are slow and lose many digits. */
const MODERATE = 20;

/** The square root of an exponent or a rate, which is real if some values of the parameters make it so. */
export function preferablyRealSqrt(tower: Tower, radicand: Fraction): Fraction {
  if (tower.isGeneric(radicand) && tower.isConstant(radicand)) preferPositive(tower, radicand);
  return eitherSqrt(tower, radicand);
}

/** Returns if the element is not negative, or no point is found at which it is positive. */
export function preferPositive(tower: Tower, element: Fraction): void {
  if (!isNegative(tower, element)) return;
  // Close to the boundary, the functions' parameters would be huge.
  for (const margin of [Fraction.ratio(1, 2), tower.zero]) moveUntilPositive(tower, tower.sub(element, margin));
}

/** For the argument of a special function that is about to be adjoined. */
export function keepModerate(tower: Tower, z: Fraction, tolerated = 2 * MODERATE): Fraction {
  const { re, im } = tower.atWitness(enclosuresOf()).of(z);
  if (Math.hypot(estimateOf(re), estimateOf(im)) <= tolerated) return z;
  moveUntilPositive(tower, z, (expr) => sum([number(MODERATE), product([number(-1), elementary("abs", expr)])]));
  return z;
}

/** The condition is a function of the element. Every base that is positive now stays so. Returns if there is no such point. */
function moveUntilPositive(tower: Tower, element: Fraction, conditionOn = (expr: Expr) => expr): void {
  const { witness, choices, symbols, signsUsed } = tower;
  if (!choices.searchesMayRestart) return;
  const original = inOriginalVariables(tower).of(element);
  if (!areInGivenNames(tower, [original.num, original.den])) return;
  const bases = [...symbols.flatMap((one) => (!one.withdrawn && one.positiveBase) || []), ...signsUsed];
  const own = bases.filter((base) => areInGivenNames(tower, [base]));
  const kept = openBases(tower, own).map((base) => expandedExpr(tower, base));
  const condition = conditionOn(toExpr(tower, original));
  const moved = movedToSatisfy(witness.keeping([...witness.conditions, ...kept]), condition);
  if (moved) requestWitness(tower, moved);
}
