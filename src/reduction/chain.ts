// Lowering the order of ordinary equations by a solvable algebra: an ideal first, so that the other symmetries survive.

import { attempt } from "../field/attempt.js";
import { linearRelations } from "../field/relations.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Jets } from "../jets/jets.js";
import { isZeroVector } from "../linalg/matrix.js";
import { firstOf, range } from "../numbers/lists.js";
import { restrictMonomial } from "../poly/monomial.js";
import type { Poly } from "../poly/poly.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import { bracketsOf } from "../symmetry/fields.js";
import { normalized } from "../systems/linear/solutions/basis.js";
import { genericSolutions } from "../systems/nonlinear/generic-solutions.js";
import type { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";
import { lowered } from "./lowering.js";

export interface Lowered {
  readonly jets: Jets;
  readonly equations: readonly Poly[];
}

/** The fields are independent symmetries that span a subalgebra. The last variables get the first of the new names. */
export function loweredByAll(
  manifold: SolutionManifold,
  equations: readonly Poly[],
  fields: readonly Infinitesimals[],
  fresh: FreshNames,
): Lowered | undefined {
  const { tower, variables, dependent } = manifold.jets;
  const depth = fields.length - 1;
  const names = {
    independent: [fresh.independent(depth)],
    dependent: range(dependent.length).map((i) => fresh.dependent(depth * dependent.length + i)),
  };
  const brackets = bracketsOf(tower, variables, fields).filter((bracket) => !isZeroVector(tower, bracket));
  return firstOf([...brackets.map((bracket) => normalized(tower, bracket)), ...fields], (field) =>
    attempt(tower, Infinity, () => {
      const lowering = lowered(manifold, equations, field, names);
      if (!lowering) return undefined;
      if (depth === 0)
        return { jets: lowering.jets, equations: lowering.equations.map((poly) => withoutSlope(lowering.jets, poly)) };
      const images = fields.map((other) => lowering.inherited(other));
      if (!images.every((image) => image !== undefined)) return undefined;
      const dependences = linearRelations(tower, images);
      const rest = images.filter((_, i) => !dependences.has(i));
      const { manifold: next } = genericSolutions(lowering.jets, lowering.equations);
      return rest.length === depth ? loweredByAll(next, lowering.equations, rest, fresh) : undefined;
    }),
  );
}

/** The chain rule leaves powers of the new unknowns as factors. Where those vanish, the invariants are no coordinates. */
function withoutSlope(jets: Jets, poly: Poly): Poly {
  const rest = poly.divideByMonomial(
    restrictMonomial(poly.monomialContent(), (symbol) => jets.dependent.includes(symbol)),
  );
  return jets.orderOf(rest) < 0 ? poly : rest;
}
