// What contact, equivalence and variational symmetries share: a linear system whose solutions form a Lie algebra.

import { attempt } from "../field/attempt.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { LieAlgebra } from "../lie/algebra.js";
import type { Verdict } from "../numerical/verdict.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { ensure } from "../runtime/errors.js";
import { enforceLimit } from "../runtime/job.js";
import type { LinearSystem } from "../systems/linear/linear-system.js";
import { boundedSolutionSpace, familiesIn } from "../systems/linear/solutions/bounded.js";
import { type SolutionFamily, underConditionsOf } from "../systems/linear/solutions/families.js";
import type { SolutionHints } from "../systems/linear/solutions/hints.js";
import type { Solution } from "../systems/linear/solutions/solution.js";
import { dimensionOfSpace, type SolutionSpace } from "../systems/linear/solutions/space.js";
import { algebraIfClosed, bracketsOf, type Infinitesimals } from "./fields.js";
import { notesOnVerdicts } from "./numerical-check.js";

export interface LinearKind {
  readonly system: LinearSystem;
  /** The coordinates on which the symmetries act as vector fields. */
  readonly variables: readonly number[];
  readonly hints?: SolutionHints;
  fieldOf(solution: Solution): Infinitesimals;
  solutionOf(field: Infinitesimals): Solution;
}

export interface SolvedKind extends SolutionSpace {
  /** That of the basis, if it closes under the bracket and is not just a part of a finite algebra. */
  readonly algebra?: LieAlgebra<Fraction>;
}

const BRACKETS_BUDGET = 20_000_000;

/** With `degree`, only polynomials up to it are sought. */
export function solveKind(kind: LinearKind, fresh: FreshNames, degree?: number): SolvedKind {
  const { system, variables, fieldOf, solutionOf } = kind;
  const { tower } = system;
  const dimension = dimensionOfSpace(system);
  if (dimension !== "infinite") enforceLimit("dimension", dimension, "the dimension of the symmetry algebra");
  const derived = (known: readonly Solution[]) => bracketsOf(tower, variables, known.map(fieldOf)).map(solutionOf);
  const space = boundedSolutionSpace(system, fresh, {
    hints: { ...kind.hints, derived, keepsVariables: true },
    degree,
  });
  const hasAlgebra = dimension === "infinite" ? space.basis.length > 0 : space.complete;
  const algebra = hasAlgebra
    ? attempt(tower, BRACKETS_BUDGET, () => algebraIfClosed(tower, variables, space.basis.map(fieldOf)))
    : undefined;
  for (const { den } of algebra?.constants.flat(2) ?? []) system.assumptions.nonzero(den);
  return { ...space, algebra };
}

/** A kind that is reported as it is solved, with its own criterion. */
export interface CheckedKind extends LinearKind {
  /** The variable that each unknown belongs to. */
  readonly names: readonly string[];
  /** All zero exactly for a symmetry. */
  residuals(solution: Solution): Poly[];
  /** The numerical check of a solution as it is printed, which is the general member of `family` if there is one. */
  verdictOn(solution: Solution, family?: SolutionFamily): Verdict;
}

/** Throws an internal fault if a check fails. Returns what the user should be told of the checks. */
export function verifyKind(kind: CheckedKind, space: SolutionSpace): string[] {
  const families = familiesIn(space);
  for (const solution of space.basis) {
    ensure(
      kind.residuals(solution).every((residual) => residual.isZero()),
      "a symmetry satisfies its criterion",
    );
  }
  for (const family of families) {
    const reduction = underConditionsOf(family);
    ensure(
      kind.residuals(family.member).every((residual) => reduction.ofPoly(residual).num.isZero()),
      "a family satisfies its criterion under its conditions",
    );
  }
  const verdicts = [
    ...space.basis.map((solution) => kind.verdictOn(solution)),
    ...families.map((family) => kind.verdictOn(family.member, family)),
  ];
  return notesOnVerdicts(verdicts, "a symmetry satisfies its criterion numerically");
}
