import { mark, release } from "../shared/arena";
import { spend } from "./accounts";
import { Products, Summation } from "./multiply";
import { copyWords, Ring, Terms } from "./terms";

/**
 * The remainder of I^(m - n + 1) * dividend, for the degrees m >= n in `variable` and the divisor I x^n + tail. Each step
 * replaces c x^d + rest by I rest - c x^(d - n) tail.
 */
export function pseudoRemainder(ring: Ring, dividend: Terms, divisor: Terms, variable: i32): Terms {
  const divisorDegree = divisor.degree(ring, variable);
  const initial = leadingPart(ring, divisor, variable, divisorDegree, divisorDegree);
  const tail = lowerPart(ring, divisor, variable, divisorDegree);
  const start = mark();
  let remainder = dividend;
  let degree = dividend.degree(ring, variable);
  let unusedPower = degree - divisorDegree + 1;
  for (; degree >= divisorDegree; degree = remainder.degree(ring, variable)) {
    const rest = lowerPart(ring, remainder, variable, degree);
    const multiplier = leadingPart(ring, remainder, variable, degree, divisorDegree);
    remainder = keepOnly(meteredSum(ring, new Products(2).add(initial, rest, 1).add(multiplier, tail, -1)), start);
    unusedPower--;
  }
  for (let square = initial; unusedPower > 0 && remainder.length > 0; ) {
    if (unusedPower % 2 === 1) remainder = meteredSum(ring, new Products(1).add(square, remainder, 1));
    unusedPower /= 2;
    if (unusedPower > 0) square = meteredSum(ring, new Products(1).add(square, square, 1));
  }
  return remainder;
}

function meteredSum(ring: Ring, products: Products): Terms {
  spend(products.pairs.at(0));
  return new Summation(ring, products).next(i32.MAX_VALUE);
}

/** Frees the arena from `start` on, but for `terms`, which move down. */
function keepOnly(terms: Terms, start: usize): Terms {
  const source = terms.data;
  const length = terms.length;
  release(start);
  // The new header lies below `source`, as the old one did, and allocating writes nothing else.
  const kept = new Terms(terms.width, terms.limbs, length);
  kept.length = length;
  memory.copy(kept.data, source, kept.stride * length);
  return kept;
}

/** The terms of the given degree in `variable`, divided by its power `lowering`. */
function leadingPart(ring: Ring, terms: Terms, variable: i32, degree: i64, lowering: i64): Terms {
  const part = termsByDegree(ring, terms, variable, degree, true);
  for (let term = 0; term < part.length; term++) {
    const word = part.monomial(term) + 8 * ring.wordOf(variable);
    store<i64>(word, load<i64>(word) - (lowering << ring.shiftOf(variable)));
  }
  return part;
}

function lowerPart(ring: Ring, terms: Terms, variable: i32, degree: i64): Terms {
  return termsByDegree(ring, terms, variable, degree, false);
}

/** The terms that have the given degree in `variable`, or those that do not. */
function termsByDegree(ring: Ring, terms: Terms, variable: i32, degree: i64, hasDegree: bool): Terms {
  const part = new Terms(terms.width, terms.limbs, 16);
  for (let term = 0; term < terms.length; term++) {
    if ((ring.exponent(terms.monomial(term), variable) === degree) !== hasDegree) continue;
    part.reserve();
    copyWords(part.monomial(part.length++), terms.monomial(term), terms.width + terms.limbs);
  }
  return part;
}
