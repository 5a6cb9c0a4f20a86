// Solutions of a linear system, as a vector space over the constants.

import { linearRelations } from "../../../field/relations.js";
import type { Tower } from "../../../field/tower.js";
import type { Enclosures } from "../../../numbers/intervals/complex.js";
import { atSomePrecision } from "../../../numbers/intervals/complex.js";
import { hasFullRank } from "../../../numerical/independence.js";
import { Fraction } from "../../../poly/fraction.js";
import type { Trial } from "../ansatz.js";
import { TrialDerivatives } from "../ansatz.js";
import type { PassiveSystem } from "../passive-system.js";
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

/**
 * The same for solutions of a finite system. Integrals and special functions may obey relations that the tower does not
 * know, so among those it is the values of the parametric derivatives that must be independent.
 */
export function independentAtWitness(system: PassiveSystem, solutions: readonly Solution[]): Solution[] {
  const { unknowns } = system;
  const { tower } = unknowns;
  const candidates = independentSolutions(tower, solutions);
  if (!candidates.flat().some((value) => tower.isNonElementary(value))) return candidates;
  const kept: { solution: Solution; data: Fraction[] }[] = [];
  for (const solution of candidates) {
    const derivatives = derivativesOfSolution(unknowns, solution);
    const next = { solution, data: system.parametric().map((derivative) => derivatives.at(derivative)) };
    const rowsAt = (numbers: Enclosures) =>
      [...kept, next].map(({ data }) => data.map((value) => tower.atWitness(numbers).of(value)));
    if (atSomePrecision((numbers) => hasFullRank(numbers, rowsAt(numbers)) || undefined)) kept.push(next);
  }
  return kept.map(({ solution }) => solution);
}
