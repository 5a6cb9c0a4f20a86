// Vector fields as a vector space over the constants, with their bracket.

import { Derivation } from "../field/derivation.js";
import { linearRelations } from "../field/relations.js";
import type { Tower } from "../field/tower.js";
import { LieAlgebra } from "../lie/algebra.js";
import { pairs } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { ensure } from "../runtime/errors.js";
import type { Solution } from "../systems/linear/solutions/solution.js";

/** A vector field by its coefficients, one for each variable. */
export type Infinitesimals = Solution;

/** The field as a derivation of the functions of the variables. */
export function actionOf(tower: Tower, variables: readonly number[], field: Infinitesimals): Derivation {
  return new Derivation(tower, (coordinate) => field[variables.indexOf(coordinate)] ?? Fraction.ZERO);
}

/** The bracket of each pair i < j, in the order of `pairs`. */
export function bracketsOf(
  tower: Tower,
  variables: readonly number[],
  fields: readonly Infinitesimals[],
): Infinitesimals[] {
  const actions = fields.map((field) => actionOf(tower, variables, field));
  return pairs(fields.length).map(([i, j]) => {
    return variables.map((_, k) => tower.sub(actions[i].of(fields[j][k]), actions[j].of(fields[i][k])));
  });
}

/** The Lie algebra on a basis of fields that is closed under the bracket. */
export function algebraOfFields(
  tower: Tower,
  variables: readonly number[],
  basis: readonly Infinitesimals[],
): LieAlgebra<Fraction> {
  const algebra = algebraIfClosed(tower, variables, basis);
  ensure(algebra, "the generators are closed under the bracket");
  return algebra;
}

/** The same for independent fields that may not be closed. */
export function algebraIfClosed(
  tower: Tower,
  variables: readonly number[],
  basis: readonly Infinitesimals[],
): LieAlgebra<Fraction> | undefined {
  const n = basis.length;
  const relations = linearRelations(tower, [...basis, ...bracketsOf(tower, variables, basis)]);
  ensure(
    basis.every((_, i) => !relations.has(i)),
    "the generators are independent",
  );
  const relationOf = new Map(pairs(n).map(([i, j], index) => [i * n + j, relations.get(n + index)]));
  if (relations.size < relationOf.size) return undefined;
  return LieAlgebra.of(tower, n, (i, j) =>
    basis.map(
      (_, k) =>
        relationOf
          .get(i * n + j)
          ?.get(k)
          ?.neg() ?? Fraction.ZERO,
    ),
  );
}
