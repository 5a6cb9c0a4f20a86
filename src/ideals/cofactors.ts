// Members of an ideal as combinations of its generators. Buchberger's algorithm runs only until a member reduces to
// zero, and notes what each new element is made of. The notes are then read backwards, so that no cofactors are found
// for elements that the member does not need.

import { groupBy } from "../numbers/lists.js";
import type { OrderedRing } from "../poly/ordered-ring.js";
import type { Sparse, SparseTerm } from "../poly/sparse-ring.js";
import { ensure } from "../runtime/errors.js";
import { Completion } from "./buchberger.js";
import type { Multiple } from "./reducer.js";

/** The element is `scale` times the sum of the multiples. */
interface Derivation<T> {
  readonly element: Sparse<T>;
  readonly scale: T;
  readonly multiples: readonly Multiple<T>[];
}

/** For each member, polynomials whose products with the generators add up to it. The identities are checked. */
export function cofactorsOf<T>(
  ring: OrderedRing<T>,
  generators: readonly Sparse<T>[],
  members: readonly Sparse<T>[],
): Sparse<T>[][] {
  const { field } = ring;
  const completion = new Completion(ring, generators);
  const derivations: Derivation<T>[] = [];
  const extend = () => {
    const multiples: Multiple<T>[] = [];
    const found = completion.extend(multiples);
    ensure(found, "a member of the ideal reduces to zero by its basis");
    derivations.push({ element: found.element, scale: field.div(field.one, found.remainder[0][1]), multiples });
  };
  return members.map((member) => {
    const cancelling: Multiple<T>[] = [];
    const reduce = (f: Sparse<T>) => completion.reducer.reduce(f, 0, cancelling);
    for (let rest = reduce(member); rest.length > 0; rest = reduce(rest)) extend();
    const whole = { element: [], scale: field.neg(field.one), multiples: cancelling };
    const cofactors = unwound(ring, [...derivations, whole], generators);
    ensure(ring.isZero(ring.sub(ring.dot(cofactors, generators), member)), "the cofactors give the member");
    return cofactors;
  });
}

/** The cofactors of the last derivation's element. */
function unwound<T>(ring: OrderedRing<T>, derivations: readonly Derivation<T>[], generators: readonly Sparse<T>[]) {
  const cofactors = new Map([[derivations[derivations.length - 1].element, ring.one]]);
  for (const { element, scale, multiples } of derivations.toReversed()) {
    const cofactor = ring.scale(cofactors.get(element) ?? [], scale);
    if (cofactor.length === 0) continue;
    for (const [polynomial, uses] of groupBy(multiples, (multiple) => multiple.polynomial)) {
      const quotient = ring.fromTerms(uses.map(({ term }): SparseTerm<T> => term));
      cofactors.set(polynomial, ring.add(cofactors.get(polynomial) ?? [], ring.mul(cofactor, quotient)));
    }
  }
  return generators.map((generator) => cofactors.get(generator) ?? []);
}
