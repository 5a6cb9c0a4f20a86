// The radical of an ideal with finitely many solutions, by Seidenberg's lemma: an ideal that holds a square-free
// polynomial in each single variable is radical.
import { distinctRootsOf } from "../../numbers/univariate/finite.js";
import { degreeOf, UnivariateRing } from "../../numbers/univariate/ring.js";
import type { OrderedRing } from "../../poly/ordered-ring.js";
import { leadsOf } from "../../poly/ordered-ring.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { eliminant } from "../any-field.js";
import { idealDegree } from "../dimension/dimension.js";

/** A coefficient field with its best method for reduced bases. */
export interface Solver<T> {
  readonly ring: OrderedRing<T>;
  /** 0, or the order of the field, which is then a prime field. */
  readonly characteristic: bigint;
  basisOf(generators: readonly Sparse<T>[]): Sparse<T>[];
}

export interface Radical<T> {
  readonly basis: readonly Sparse<T>[];
  /** The number of distinct solutions over the algebraic closure. */
  readonly count: number;
}

/** For the reduced basis of an ideal with finitely many solutions, and at least one. */
export function radicalOf<T>({ ring, characteristic, basisOf }: Solver<T>, given: readonly Sparse<T>[]): Radical<T> {
  const univariates = new UnivariateRing(ring.field);
  let basis = given;
  const countOf = () => Number(idealDegree(leadsOf(basis, ring.order)));
  for (let variable = ring.order.variables - 1; variable >= 0; variable--) {
    const polynomial = eliminant(ring, basis, variable);
    const part = distinctRootsOf(univariates, polynomial, Number(characteristic));
    if (part.length < polynomial.length) basis = basisOf([...basis, ring.fromUnivariate(part, variable)]);
    if (degreeOf(part) === countOf()) break;
  }
  return { basis, count: countOf() };
}
