import { Fraction } from "../../../poly/fraction.js";
import { monomialTrials, solveByAnsatz } from "../ansatz.js";
import type { PassiveSystem } from "../passive-system.js";
import type { Solution } from "./solution.js";
import { solutionOfTrial } from "./solution.js";

/**
 * The Taylor-polynomial method: a basis of the solutions whose coefficients are polynomials up to `degree`, or such
 * polynomials times the `multipliers`.
 */
export function polynomialSolutionsOf(system: PassiveSystem, degree: number, multipliers = [Fraction.ONE]): Solution[] {
  const { unknowns, equations } = system;
  const trials = monomialTrials(unknowns, [...unknowns.names.keys()], equations, degree, multipliers);
  return solveByAnsatz(unknowns, equations, trials).map((trial) => solutionOfTrial(trial, unknowns.names.length));
}
