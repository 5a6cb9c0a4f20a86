// Solutions of a linear system, as a vector space over the constants.
import { linearRelations } from "../../../field/relations.js";
import type { Tower } from "../../../field/tower.js";
import { Fraction } from "../../../poly/fraction.js";
import type { Trial } from "../ansatz.js";
import { TrialDerivatives } from "../ansatz.js";
import type { Unknowns } from "../unknowns.js";

/** The value of each unknown. */
export type Solution = readonly Fraction[];

export function solutionOfTrial(trial: Trial, unknowns: number): Solution {
  return Array.from({ length: unknowns }, (_, i) => trial.get(i) ?? Fraction.ZERO);
}

export function derivativesOfSolution(unknowns: Unknowns, solution: Solution): TrialDerivatives {
  return new TrialDerivatives(unknowns, new Map(solution.entries()));
}

/** Each solution that is no constant combination of those before it. */
export function independentSolutions(tower: Tower, solutions: readonly Solution[]): Solution[] {
  const dependent = linearRelations(tower, solutions);
  return solutions.filter((_, i) => !dependent.has(i));
}
