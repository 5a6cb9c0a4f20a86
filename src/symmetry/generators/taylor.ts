import type { PassiveSystem } from "../../differential/linear/passive-system.js";
import { monomialTrials, solveByAnsatz } from "../../differential/solving/ansatz.js";
import { Fraction } from "../../poly/fraction.js";
import { type Field, fieldOfTrial } from "../fields.js";

/**
 * The Taylor-polynomial method: a basis of the symmetries whose coefficients are polynomials up to `degree`, or such
 * polynomials times the `multipliers`.
 */
export function taylorGenerators(system: PassiveSystem, degree: number, multipliers = [Fraction.ONE]): Field[] {
  const { unknowns, equations } = system;
  const { tower, coordinates } = unknowns;
  const isPlain = multipliers.length === 1 && multipliers[0].isOne();
  const all = coordinates.map((_, i) => i);
  // A one-term equation rules out monomials only along variables that no multiplier depends on.
  const pruning = equations.filter(([{ derivative }]) => {
    return derivative.orders.every(
      (order, i) => order === 0 || multipliers.every((m) => !tower.dependsOn(m, coordinates[i])),
    );
  });
  const monomials = monomialTrials(unknowns, all, pruning, degree);
  const trials = isPlain
    ? monomials
    : multipliers.flatMap((multiplier) => {
        return monomials.map(
          (trial) => new Map([...trial].map(([unknown, value]) => [unknown, tower.mul(value, multiplier)])),
        );
      });
  return solveByAnsatz(unknowns, equations, trials).map((trial) => fieldOfTrial(trial, coordinates.length));
}
