// Nothing is returned that has not been put back into the equations: exactly, in the tower, and then numerically.

import { variableName } from "../field/kinds/named.js";
import type { Poly } from "../poly/poly.js";
import { ensure } from "../runtime/errors.js";
import { leftSide } from "../systems/linear/combination.js";
import { equationFromPoly } from "../systems/linear/equation.js";
import { familiesIn } from "../systems/linear/solutions/bounded.js";
import type { SolutionFamily } from "../systems/linear/solutions/families.js";
import { derivativesOfSolution } from "../systems/linear/solutions/solution.js";
import type { SolutionSpace } from "../systems/linear/solutions/space.js";
import type { DeterminingSystem } from "./determining.js";
import type { Infinitesimals } from "./fields.js";
import type { ConditionalField } from "./numerical-check.js";
import { generalCombination, NumericalCheck, notesOnVerdicts, printedFamily, printedField } from "./numerical-check.js";

/** Throws an internal fault if a check fails. Returns what the user should be told of the checks. */
export function verifySymmetries(system: DeterminingSystem, space: SolutionSpace): string[] {
  const families = familiesIn(space);
  for (const generator of space.basis) {
    ensure(
      residualsOf(system, generator).every((residual) => residual.isZero()),
      "a generator satisfies Lie's criterion",
    );
  }
  for (const family of families) verifyFamily(system, family);
  ensure(
    space.dimension === "infinite" || space.basis.length <= space.dimension,
    "the generators are no more than the dimension",
  );
  return verifyNumerically(system, space.basis, families);
}

export function verifyNumerically(
  system: DeterminingSystem,
  basis: readonly Infinitesimals[],
  families: readonly SolutionFamily[],
): string[] {
  const { tower, unknowns, passive } = system;
  const check = new NumericalCheck(system.problem, system.jets, system.equations);
  const variables = unknowns.coordinates.map((symbol) => variableName(tower, symbol));
  const fields = basis.map((generator) => printedField(tower, variables, generator));
  const notes = confirmedNumerically(check, [
    { field: generalCombination(fields) },
    ...families.map((family) => printedFamily(variables, family)),
  ]);
  if (notes.length === 0)
    ensure(check.areIndependent(fields, variables, passive), "the generators are independent numerically");
  return notes;
}

export function confirmedNumerically(check: NumericalCheck, fields: readonly ConditionalField[]): string[] {
  const verdicts = fields.map((field) => check.residual(field));
  return notesOnVerdicts(verdicts, "a symmetry satisfies Lie's criterion numerically");
}

function verifyFamily(system: DeterminingSystem, { solution, member }: SolutionFamily): void {
  for (const residual of residualsOf(system, member)) {
    const left = leftSide(equationFromPoly(solution.unknowns, residual));
    ensure(solution.conditions.reduce(left).size === 0, "a family satisfies Lie's criterion under its conditions");
  }
}

/** By prolongation where there are equations to prolong on, so that the check shares nothing with the solving. */
function residualsOf({ equations, unknowns, determining }: DeterminingSystem, field: Infinitesimals): Poly[] {
  if (equations) return equations.residuals(field);
  const derivatives = derivativesOfSolution(unknowns, field);
  return determining.map((equation) => derivatives.residual(equation).num);
}
