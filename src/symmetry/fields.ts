// Vector fields as a vector space over the constants, with their bracket.

import { Derivation } from "../differential/field/derivation.js";
import { linearRelations } from "../differential/field/relations.js";
import type { Tower } from "../differential/field/tower.js";
import type { Unknowns } from "../differential/linear/unknowns.js";
import type { Trial } from "../differential/solving/ansatz.js";
import { TrialDerivatives } from "../differential/solving/ansatz.js";
import { ensure } from "../job/errors.js";
import { LieAlgebra } from "../lie/algebra.js";
import { pairs } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";

/** A vector field by its coefficients, one for each variable. */
export type Infinitesimals = readonly Fraction[];

export function fieldOfTrial(trial: Trial, variables: number): Infinitesimals {
  return Array.from({ length: variables }, (_, i) => trial.get(i) ?? Fraction.ZERO);
}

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

/** Each field that is no constant combination of those before it. */
export function independentFields(tower: Tower, fields: readonly Infinitesimals[]): Infinitesimals[] {
  const dependent = linearRelations(tower, fields);
  return fields.filter((_, i) => !dependent.has(i));
}

/** The Lie algebra on a basis of fields that is closed under the bracket. */
export function algebraOfFields(
  tower: Tower,
  variables: readonly number[],
  basis: readonly Infinitesimals[],
): LieAlgebra<Fraction> {
  const n = basis.length;
  const relations = linearRelations(tower, [...basis, ...bracketsOf(tower, variables, basis)]);
  const relationOf = new Map(pairs(n).map(([i, j], index) => [i * n + j, relations.get(n + index)]));
  ensure(
    basis.every((_, i) => !relations.has(i)),
    "the generators are independent",
  );
  return LieAlgebra.of(tower, n, (i, j) => {
    const relation = relationOf.get(i * n + j);
    ensure(relation, "the generators are closed under the bracket");
    return basis.map((_, k) => relation.get(k)?.neg() ?? Fraction.ZERO);
  });
}

/** The field as a trial solution of the determining system. */
export function derivativesOfField(unknowns: Unknowns, field: Infinitesimals): TrialDerivatives {
  return new TrialDerivatives(unknowns, new Map(field.entries()));
}
