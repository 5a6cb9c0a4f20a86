// The open cells of a cylindrical algebraic decomposition. For these, leading coefficients, discriminants and
// resultants are projection enough (McCallum 1993, Strzeboński 2000), and every sample point is rational.

import { pairs } from "../numbers/lists.js";
import { RATIONALS, Rational } from "../numbers/rational.js";
import { primitiveOf, ZX } from "../numbers/univariate/integer.js";
import { endsOf, type RealRoot, realRoots } from "../numbers/univariate/real-roots.js";
import { checkDeadline } from "../runtime/job.js";
import { distinctFactors } from "./factor.js";
import type { Poly } from "./poly.js";
import { resultant } from "./resultant.js";
import { toUnivariate } from "./univariate-form.js";

/**
 * Points, with a coordinate for each of the `variables`, at least one in each connected piece of the set where none
 * of the nonzero `polys` vanishes.
 */
export function* openCells(polys: readonly Poly[], variables: readonly number[]): Generator<Rational[]> {
  const last = variables.at(-1);
  if (last === undefined) {
    yield [];
    return;
  }
  const factors = distinctFactors(polys);
  const walls = factors.filter((factor) => factor.degree(last) > 0);
  for (const point of openCells(project(factors, last), variables.slice(0, -1))) {
    const product = ZX.product(walls.map((wall) => above(wall, variables, point)));
    for (const value of betweenRoots(realRoots(product))) yield [...point, value];
  }
}

/** Where none of the result vanishes, the roots in `variable` of the irreducible `factors` stay finite and apart. */
export function project(factors: readonly Poly[], variable: number): Poly[] {
  const walls = factors.filter((factor) => factor.degree(variable) > 0);
  return [
    ...factors.filter((factor) => !walls.includes(factor)),
    // This resultant is the discriminant times the leading coefficient.
    ...walls.map((wall) => resultant(wall, wall.derivative(variable), variable)),
    ...pairs(walls.length).map(([i, j]) => resultant(walls[i], walls[j], variable)),
  ];
}

/** A polynomial in the variable that follows those of `point`. */
export function above(poly: Poly, variables: readonly number[], point: readonly Rational[]): readonly bigint[] {
  const valueAt = (variable: number) => point[variables.indexOf(variable)];
  return primitiveOf(poly.coefficientsIn(variables[point.length]).map((part) => part.evaluate(RATIONALS, valueAt)));
}

/** A simple rational number in each of the intervals into which increasing roots cut the line. */
function betweenRoots(roots: readonly RealRoot[]): Rational[] {
  if (roots.length === 0) return [Rational.ZERO];
  for (let bits = 4; ; bits *= 2) {
    const ends = roots.map((root) => endsOf(root.enclosure(bits)));
    if (ends.some(([low], i) => i > 0 && low.compare(ends[i - 1][1]) <= 0)) continue;
    const inner = ends.slice(1).map(([low], i) => simplestBetween(ends[i][1], low));
    return [Rational.of(ends[ends.length - 1][1].floor() + 1n), ...inner, Rational.of(-ends[0][0].neg().floor() - 1n)];
  }
}

/** A number strictly between two others, with the least power of two as its denominator. */
function simplestBetween(low: Rational, high: Rational): Rational {
  for (let den = 1n; ; den *= 2n) {
    checkDeadline();
    const candidate = Rational.of(low.mul(Rational.of(den)).floor() + 1n, den);
    if (candidate.compare(high) < 0) return candidate;
  }
}

/** A quick test, which misses some polynomials in several variables. */
export function hasNoRealZero(poly: Poly): boolean {
  const variables = poly.variables();
  if (variables.length === 1) return realRoots(toUnivariate(poly, variables[0])).length === 0;
  const isSumOfSquares = poly
    .terms()
    .every(([monomial, c]) => c > 0n && monomial.every((entry, i) => i % 2 === 0 || entry % 2 === 0));
  return isSumOfSquares && poly.monomials[poly.length - 1].length === 0;
}
