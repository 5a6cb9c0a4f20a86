// Is it zero, and if not, what is its sign? Zero is decided by the normal form, and the rest by intervals.
import type { Enclosure } from "../numbers/intervals/complex.js";
import { atSomePrecision, excludesZero } from "../numbers/intervals/complex.js";
import { estimateOf, magnitudeOfError, signOfInterval } from "../numbers/intervals/real.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { BeyondTower } from "./errors.js";
import { realAndImaginaryParts } from "./kinds/constants.js";
import type { Tower } from "./tower.js";
import type { Valuation } from "./valuation.js";

export type ZeroAnswer = "zero" | "nonzero" | "unknown";

/**
 * Distinct monomials in the varying symbols are independent over the constants, by the structure theorem. So only the
 * constant coefficients are in doubt, and only if they hold transcendental numbers.
 */
export function zeroTest(tower: Tower, poly: Poly): ZeroAnswer {
  const reduced = tower.reduce(poly);
  if (reduced.isZero()) return "zero";
  if (!tower.isConjectural(reduced)) return "nonzero";
  const isWhole = reduced.involves((symbol) => tower.symbols[symbol].hidesRelation);
  const coefficients = isWhole ? [reduced] : reduced.collect(tower.varies).map(([, coefficient]) => coefficient);
  if (coefficients.some((coefficient) => coefficient.isConstant())) return "nonzero";
  const shown = atSomePrecision((numbers) => {
    return coefficients.find((coefficient) => excludesZero(tower.atWitness(numbers).ofPoly(coefficient)));
  });
  return shown ? "nonzero" : "unknown";
}

/** Whether the element is real and positive at the witness point. */
export function isPositive(tower: Tower, element: Fraction): boolean {
  return signAtWitness(tower, element) > 0;
}

export function isNegative(tower: Tower, element: Fraction): boolean {
  return signAtWitness(tower, element) < 0;
}

/** 0 for zero, and for what is not real. */
function signAtWitness(tower: Tower, element: Fraction): number {
  const rational = element.toRational();
  if (rational) return rational.sign();
  if (element.den.isOne() && tower.loneSymbol(element.num)?.isPositive) return 1;
  if (!realAndImaginaryParts(tower, element).im.isZero()) return 0;
  const sign = atSomePrecision((numbers) => signOfInterval(tower.atWitness(numbers).of(element).re) || undefined);
  if (sign) return sign;
  const hint = "simplify what stands under the root, the logarithm or the absolute value";
  throw new BeyondTower("a quantity whose sign is needed cannot be told from zero", hint);
}

/** For a value at the witness point that is known to be an integer. */
export function nearestInteger(tower: Tower, valueAt: (valuation: Valuation) => Enclosure): number {
  const integer = atSomePrecision((numbers) => {
    const { re } = valueAt(tower.atWitness(numbers));
    return magnitudeOfError(re) < -2 ? Math.round(estimateOf(re)) : undefined;
  });
  if (integer === undefined) throw new BeyondTower("the branch of an inverse function could not be determined");
  return integer;
}
