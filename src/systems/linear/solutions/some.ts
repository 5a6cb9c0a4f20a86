// Solutions of a linear system for a search that needs some, and need not know whether it has all.

import { Assumptions } from "../../../field/assumptions.js";
import type { Poly } from "../../../poly/poly.js";
import { linearSystemOf } from "../linear-system.js";
import type { Unknowns } from "../unknowns.js";
import { solutionsOfConstants } from "./families.js";
import { GeneralSolution } from "./general-solution.js";
import { allSolvers, integrateSystem, keepClosedForms } from "./integrate-system.js";
import type { Solution } from "./solution.js";

/** The solutions in closed form that belong to the constants of integration, at generic parameters. */
export function someSolutionsOf(unknowns: Unknowns, residuals: readonly Poly[]): Solution[] {
  const { tower } = unknowns;
  const { passive } = linearSystemOf(unknowns, residuals, new Assumptions(tower), true);
  if (passive.isFinite() && passive.parametric().length === 0) return [];
  const solution = integrateSystem(GeneralSolution.of(passive, new Assumptions(tower)), allSolvers());
  return solutionsOfConstants(keepClosedForms(solution));
}
