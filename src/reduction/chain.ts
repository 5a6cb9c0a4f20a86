// Lowering the order of ordinary equations by several symmetries: an ideal first, so that the others survive, or else by the
// differential invariants of the whole algebra.

import { attempt } from "../field/attempt.js";
import { linearRelations } from "../field/relations.js";
import { inVariablesBefore, substituting } from "../field/substitution.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Jets } from "../jets/jets.js";
import { prolongedField } from "../jets/prolongation.js";
import { isZeroVector } from "../linalg/matrix.js";
import { firstOf, range } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { restrictMonomial } from "../poly/monomial.js";
import type { Poly } from "../poly/poly.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import { bracketsOf } from "../symmetry/fields.js";
import { normalized } from "../systems/linear/solutions/basis.js";
import { genericSolutions } from "../systems/nonlinear/generic-solutions.js";
import type { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";
import { equationsOnSection, invariantJets, lowered } from "./lowering.js";
import { withQuotient } from "./quotient.js";
import { sectionThrough } from "./sections.js";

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

/** For one unknown, and any algebra of dimension k: it has two invariants up to order k, and the rest are their derivatives. */
export function loweredAtOnce(
  manifold: SolutionManifold,
  equations: readonly Poly[],
  fields: readonly Infinitesimals[],
  fresh: FreshNames,
): Lowered | undefined {
  const { jets: old } = manifold;
  const { tower } = old;
  if (old.dependent.length > 1) return undefined;
  const order = old.orderOf(equations[0]);
  const coordinates = [old.independent[0], ...range(fields.length + 1).map((k) => old.ordinary(k))];
  const prolonged = fields
    .map((field) => prolongedField(old, field))
    .map((field) => coordinates.map((one) => field.ofSymbol(one)));
  const since = tower.symbols.length;
  const start = { base: coordinates.slice(0, -1), fibre: coordinates.slice(-1) };
  return withQuotient(tower, start, prolonged, coordinates.map(Fraction.variable), ({ base, fibre }, section) => {
    if (base.length !== 1) return undefined;
    const back = inVariablesBefore(tower, since);
    const [z, w] = [base[0], fibre[0]].map((symbol) => back.of(Fraction.variable(symbol)));
    const jets = invariantJets(old, z, [w], order, {
      independent: [fresh.independent()],
      dependent: [fresh.dependent()],
    });
    const renaming = substituting(tower, [...base, ...fibre], jets.variables.map(Fraction.variable));
    const layers = range(order - fields.length).map((k) => ({
      invariants: [jets.ordinary(k + 1)],
      replaced: [old.ordinary(fields.length + k + 1)],
    }));
    const whole = sectionThrough(
      tower,
      new Map(coordinates.map((symbol, i) => [symbol, renaming.of(section[i])])),
      layers,
    );
    const reduced = whole && equationsOnSection(manifold, equations, jets, whole, back);
    return reduced && { jets, equations: reduced.map((poly) => withoutSlope(jets, poly)) };
  });
}
