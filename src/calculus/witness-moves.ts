// Where a solution's form or its evaluation suffers at the witness point, the computation starts again at a better one.

import { requestWitness } from "../field/choices.js";
import { expandedExpr, toExpr } from "../field/display/expressions.js";
import { eitherSqrt } from "../field/elementary.js";
import { AuxiliaryCoordinate } from "../field/kinds/named.js";
import { openBases } from "../field/region.js";
import { inOriginalVariables } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import { isNegative } from "../field/zero-test.js";
import { enclosuresOf } from "../numbers/intervals/complex.js";
import { estimateOf } from "../numbers/intervals/real.js";
import { movedToSatisfy } from "../numerical/witness-search.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Expr } from "../syntax/expression.js";
import { elementary, number, product, sum } from "../syntax/expression.js";

/** Beyond this size of the argument, the series of the special functions are slow and lose many digits. */
const MODERATE = 20;

/** The square root of an exponent or a rate, which is real if some values of the parameters make it so. */
export function preferablyRealSqrt(tower: Tower, radicand: Fraction): Fraction {
  if (tower.isGeneric(radicand) && tower.isConstant(radicand) && isNegative(tower, radicand)) {
    // Close to the boundary, the functions' parameters would be huge.
    for (const margin of [Fraction.ratio(1, 2), tower.zero])
      moveUntilPositive(tower, () => toExpr(tower, tower.sub(radicand, margin)));
  }
  return eitherSqrt(tower, radicand);
}

/** For the argument of a special function that is about to be adjoined. */
export function keepModerate(tower: Tower, z: Fraction, tolerated = 2 * MODERATE): Fraction {
  const { re, im } = tower.atWitness(enclosuresOf()).of(z);
  if (Math.hypot(estimateOf(re), estimateOf(im)) <= tolerated) return z;
  const size = () => elementary("abs", toExpr(tower, inOriginalVariables(tower).of(z)));
  moveUntilPositive(tower, () => sum([number(MODERATE), product([number(-1), size()])]));
  return z;
}

/** Every base that is positive now stays so. Returns if there is no such point. */
function moveUntilPositive(tower: Tower, condition: () => Expr): void {
  const { witness, choices, symbols, signsUsed } = tower;
  if (!choices.searchesMayRestart) return;
  const bases = [...symbols.flatMap((one) => (!one.withdrawn && one.positiveBase) || []), ...signsUsed];
  const isOwn = (base: Poly) =>
    !tower.underlying([base]).some((symbol) => symbols[symbol] instanceof AuxiliaryCoordinate);
  const kept = openBases(tower, bases.filter(isOwn)).map((base) => expandedExpr(tower, base));
  const moved = movedToSatisfy(witness.keeping([...witness.conditions, ...kept]), condition());
  if (moved) requestWitness(tower, moved);
}
