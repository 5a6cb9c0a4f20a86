// All complex solutions of a system over Q.

import { type IntegerSystem, leadingExponents } from "../../engine/f4/flat.js";
import { grevlex } from "../../numbers/monomials/order.js";
import { RATIONALS, type Rational } from "../../numbers/rational.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import { OrderedRing } from "../../poly/ordered-ring.js";
import type { Poly } from "../../poly/poly.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import type { Plan } from "../../runtime/plan.js";
import { buchberger } from "../buchberger.js";
import type { BasisOptions, Certainty } from "../certainty.js";
import { polysOf, systemOf } from "../convert.js";
import { dimensionOf, idealDegree } from "../dimension/dimension.js";
import { rationalBasisPlan } from "../rational/basis.js";
import { primesFor } from "../rational/primes.js";
import { radicalOf } from "./radical.js";
import { liftRepresentation } from "./representation.js";
import { solvesExactly, solvesModulo, substitutionSize } from "./representation-check.js";
import type { Representation } from "./representation-image.js";

export interface RationalSolutions {
  /** -1 if there is no solution. */
  readonly dimension: number;
  /** In dimension 0: the number of solutions with multiplicity, and the solutions. */
  readonly finite?: { readonly degree: number; readonly representation: Representation<bigint> };
  readonly certainty: Certainty;
}

/** The bits in all products of an exact substitution that is done unasked: a second or two. */
const CHEAP_SUBSTITUTION = 500_000_000;

/** Units of work that an exact radical may take unasked. */
const CHEAP_RADICAL = 400_000;

/** A prime is unlucky about once in a million times, so this many failures in a row are a fault. */
const MOST_ATTEMPTS = 5;

export function* rationalSolutionsPlan(
  polys: readonly Poly[],
  variables: number,
  options: BasisOptions = {},
): Plan<RationalSolutions> {
  const input = systemOf(polys, grevlex(variables));
  const nextPrime = primesFor(input);
  const radicalBudget = options.certify ? Infinity : CHEAP_RADICAL;
  for (let attempt = 0; ; attempt++) {
    ensure(attempt < MOST_ATTEMPTS, "the solutions satisfy the equations");
    const { basis, certainty } = yield* rationalBasisPlan(input, options, nextPrime);
    const dimension = dimensionOf(leadingExponents(basis), variables);
    if (dimension !== 0) return { dimension, certainty };
    const representation = yield* liftRepresentation(basis, nextPrime);
    if (!representation || !solvesModulo(representation, polys, nextPrime())) continue;
    const isExact = options.certify || substitutionSize(representation, polys) < CHEAP_SUBSTITUTION;
    if (isExact && !solvesExactly(representation, polys)) continue;

    // The substitution shows that there are at least `count` solutions. It remains to show that there are no more.
    const count = degreeOf(representation.polynomial);
    const degree = Number(idealDegree(leadingExponents(basis)));
    let provedCount = count === degree && count === bezoutBound(polys, variables) ? count : undefined;
    if (certainty === "proved") {
      provedCount = count === degree ? count : withinBudget(radicalBudget, () => exactCount(basis));
    }
    if (provedCount !== undefined && provedCount !== count) continue;
    const isProved = isExact && provedCount !== undefined;
    return { dimension, finite: { degree, representation }, certainty: isProved ? "proved" : "probable" };
  }
}

/** The degrees of all components of the set of solutions add up to at most this. */
function bezoutBound(polys: readonly Poly[], variables: number): number {
  const degrees = polys.map((poly) => Math.max(1, poly.totalDegree())).sort((a, b) => b - a);
  return degrees.slice(0, variables).reduce((product, degree) => product * degree, 1);
}

function exactCount(basis: IntegerSystem): number {
  const ring = new OrderedRing(RATIONALS, basis.order);
  const monic = polysOf(basis).map((poly) => ring.monic(ring.fromPoly(poly)));
  const basisOf = (generators: readonly Sparse<Rational>[]) => buchberger(ring, generators);
  return radicalOf({ ring, characteristic: 0n, basisOf }, monic).count;
}
