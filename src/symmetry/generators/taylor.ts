import type { PassiveSystem } from "../../differential/linear/passive-system.js";
import { monomialTrials, solveByAnsatz } from "../../differential/solving/ansatz.js";
import { Fraction } from "../../poly/fraction.js";
import { fieldOfTrial, type Infinitesimals } from "../fields.js";

/**
 * The Taylor-polynomial method: a basis of the symmetries whose coefficients are polynomials up to `degree`, or such
 * polynomials times the `multipliers`.
 */
export function taylorGenerators(
  system: PassiveSystem,
  degree: number,
  multipliers = [Fraction.ONE],
): Infinitesimals[] {
  const { unknowns, equations } = system;
  const trials = monomialTrials(unknowns, [...unknowns.names.keys()], equations, degree, multipliers);
  return solveByAnsatz(unknowns, equations, trials).map((trial) => fieldOfTrial(trial, unknowns.names.length));
}
