// The Hilbert series of a monomial ideal in n variables, as a numerator over (1 - t)^n.
import type { IntegerUnivariate } from "../../numbers/univariate/integer.js";
import { type Monomial, monomialOf, totalDegreeOf } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { toUnivariate } from "../../poly/univariate-form.js";
import { LimitError } from "../../runtime/errors.js";
import { componentsOf, splitAtPivot } from "./pivots.js";

const LARGEST_DEGREE = 1_000_000;

/** For the leading monomials of a reduced basis. It is zero for the unit ideal. */
export function hilbertNumerator(leading: readonly ArrayLike<number>[]): IntegerUnivariate {
  const generators = leading.map(monomialOf);
  if (generators.some((generator) => generator.length === 0)) return [];
  const numerator = numeratorOf(generators);
  if (numerator.degree(0) <= LARGEST_DEGREE) return toUnivariate(numerator, 0);
  throw new LimitError(
    `the numerator of the Hilbert series has a degree above ${LARGEST_DEGREE}`,
    "method",
    "the dimension and the degree need no series",
  );
}

function numeratorOf(generators: readonly Monomial[]): Poly {
  const factors = componentsOf(generators).map((linked) => {
    if (linked.length === 1) return Poly.ONE.sub(Poly.variable(0, totalDegreeOf(linked[0])));
    const { sum, quotient, degree } = splitAtPivot(linked);
    return numeratorOf(sum).add(numeratorOf(quotient).mulTerm([0, degree], 1n));
  });
  return Poly.product(factors);
}
