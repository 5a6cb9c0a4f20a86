import { attempt } from "../../../field/attempt.js";
import { rowReduce } from "../../../linalg/elimination.js";
import { identity } from "../../../linalg/matrix.js";
import type { Fraction } from "../../../poly/fraction.js";
import type { Trial } from "../ansatz.js";
import { combineTrials, monomialTrials, solveByAnsatz } from "../ansatz.js";
import type { Combination } from "../combination.js";
import { combinationOf, single } from "../combination.js";
import type { GeneralSolution } from "./general-solution.js";
import { towerMonomials } from "./multipliers.js";

export const ANSATZ_BUDGET = 2_000_000;

const PARTICULAR_DEGREE = 6;

/** Frees the constants that drive a condition, as in F_t = F_xx + c, by subtracting polynomial solutions. */
export function withHomogeneousConditions(general: GeneralSolution): GeneralSolution {
  let solution = general;
  for (const group of coupledGroups(general)) {
    const constants = group.filter((unknown) => general.isConstant(unknown));
    for (let degree = 1; constants.length > 0 && degree <= PARTICULAR_DEGREE; degree++) {
      const particular = attempt(general.tower, ANSATZ_BUDGET, () =>
        particularSolutions(solution, group, constants, degree),
      );
      if (!particular || (particular.size < constants.length && degree < PARTICULAR_DEGREE)) continue;
      solution = withoutParticular(solution, group, particular);
      break;
    }
  }
  return solution;
}

/** For as many constants as possible, a polynomial solution in which it is 1 and the earlier ones are 0. */
function particularSolutions(
  solution: GeneralSolution,
  group: readonly number[],
  constants: readonly number[],
  degree: number,
): Map<number, Trial> {
  const { unknowns, tower } = solution;
  const equations = solution.conditions.equations.filter(([{ derivative }]) => group.includes(derivative.unknown));
  const functions = group.filter((unknown) => !constants.includes(unknown));
  const multipliers = towerMonomials(tower, equations);
  const found = solveByAnsatz(unknowns, equations, [
    ...monomialTrials(unknowns, constants, equations, 0),
    ...monomialTrials(unknowns, functions, equations, degree, multipliers),
  ]);
  const driven = found.filter((trial) => constants.some((constant) => trial.has(constant)));
  const units = identity(tower, driven.length);
  const augmented = driven.map((trial, i) => [
    ...constants.map((constant) => trial.get(constant) ?? tower.zero),
    ...units[i],
  ]);
  const { rows, pivots } = rowReduce(tower, augmented);
  const combined = (row: readonly Fraction[]) =>
    combineTrials(tower, new Map(row.slice(constants.length).entries()), driven);
  return new Map(
    pivots.filter((pivot) => pivot < constants.length).map((pivot, i) => [constants[pivot], combined(rows[i])]),
  );
}

function withoutParticular(
  solution: GeneralSolution,
  group: readonly number[],
  particular: ReadonlyMap<number, Trial>,
): GeneralSolution {
  const { unknowns, tower } = solution;
  const replacements = group
    .filter((unknown) => !particular.has(unknown))
    .map((unknown): [number, Combination] => {
      const driven = [...particular].map(
        ([constant, trial]) => [unknowns.itself(constant), trial.get(unknown) ?? tower.zero] as const,
      );
      return [unknown, combinationOf(tower, [...single(unknowns.add("", unknowns.dependence[unknown])), ...driven])];
    });
  return solution.replace(new Map(replacements));
}

export function coupledGroups(solution: GeneralSolution): number[][] {
  let groups = solution.remaining().map((unknown) => [unknown]);
  for (const equation of solution.conditions.equations) {
    const touches = (group: readonly number[]) => equation.some(({ derivative }) => group.includes(derivative.unknown));
    groups = [...groups.filter((group) => !touches(group)), groups.filter(touches).flat()];
  }
  return groups.filter((group) => group.some((unknown) => !solution.isConstant(unknown)));
}
