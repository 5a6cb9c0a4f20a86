import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";

/** An ansatz with more unknown constants than this is not tried. */
const LARGEST_BOX = 400;

/** All monomials with each symbol's exponent up to its bound, by increasing degree; none if they are too many. */
export function monomialBox(bounds: ReadonlyMap<number, number>): Fraction[] {
  let monomials = [Poly.ONE];
  for (const [symbol, bound] of bounds) {
    if (monomials.length * (bound + 1) > LARGEST_BOX) return [];
    const powers = Array.from({ length: bound + 1 }, (_, exponent) => Poly.variable(symbol, exponent));
    monomials = monomials.flatMap((monomial) => powers.map((power) => monomial.mul(power)));
  }
  return monomials.sort((a, b) => a.totalDegree() - b.totalDegree()).map((monomial) => Fraction.of(monomial));
}
