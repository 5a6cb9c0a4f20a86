// An infinite space of solutions: a finite part, and families that hold arbitrary functions.

import { attempt } from "../../../field/attempt.js";
import type { FreshNames } from "../../../jets/fresh-names.js";
import { Fraction } from "../../../poly/fraction.js";
import { monomialTrials, solveByAnsatz, TrialDerivatives } from "../ansatz.js";
import { type Combination, combinationElement, combinationOf } from "../combination.js";
import type { LinearEquation } from "../equation.js";
import type { LinearSystem } from "../linear-system.js";
import { normalized, simplestBasis } from "./basis.js";
import { GeneralSolution } from "./general-solution.js";
import type { SolutionHints } from "./hints.js";
import { ANSATZ_BUDGET, coupledGroups, withHomogeneousConditions } from "./homogeneous.js";
import { integrateSystem, keepClosedForms } from "./integrate-system.js";
import type { Solution } from "./solution.js";
import { independentSolutions } from "./solution.js";
import { polynomialSolutionsOf } from "./taylor.js";

/** Its general `member` is linear in some unknowns of `solution`, and solves the system whenever these meet the conditions. */
export interface SolutionFamily {
  readonly solution: GeneralSolution;
  readonly functions: readonly number[];
  readonly member: Solution;
  readonly conditions: readonly LinearEquation[];
  /** Present if the conditions leave only finitely many constants free. */
  readonly dimension?: number;
}

const MEMBER_DEGREE = 2;

/** Every step keeps all solutions, so the result spans the whole space. */
export function infiniteSolutions(
  { tower, passive, assumptions }: LinearSystem,
  { freeDirection }: SolutionHints,
  fresh: FreshNames,
): { basis: Solution[]; families: SolutionFamily[] } {
  const start = GeneralSolution.of(passive, assumptions);
  const solution = withHomogeneousConditions(
    integrateSystem(freeDirection ? alongDirection(start, freeDirection) : start),
  );
  const families = familiesOf(solution, fresh);
  // Along a free direction the families only restate the problem, so their polynomial members are listed too.
  const members = freeDirection
    ? (attempt(tower, ANSATZ_BUDGET, () => polynomialSolutionsOf(passive, MEMBER_DEGREE)) ?? [])
    : families.flatMap(membersInClosedForm);
  const constants = solutionsOfConstants(solution);
  return { basis: simplestBasis(tower, independentSolutions(tower, [...constants, ...members])), families };
}

/** A family of finite dimension is one that could not be integrated. Some of its members may be plain all the same. */
function membersInClosedForm({ solution, functions, conditions, dimension }: SolutionFamily): Solution[] {
  if (dimension === undefined) return [];
  const { unknowns, tower } = solution;
  const part = solution.restrictedTo(functions);
  const polynomial = () => {
    const trials = monomialTrials(unknowns, functions, conditions, MEMBER_DEGREE);
    return solveByAnsatz(unknowns, conditions, trials).map((trial) => {
      const derivatives = new TrialDerivatives(unknowns, trial);
      const evaluated = (value: Combination) =>
        tower.sum([...value].map(([derivative, weight]) => tower.mul(weight, derivatives.at(derivative))));
      return part.values.map(evaluated);
    });
  };
  const integrated = () => solutionsOfConstants(keepClosedForms(part));
  return [polynomial, integrated].flatMap((method) => attempt(tower, ANSATZ_BUDGET, method) ?? []);
}

/** The solution for each constant that no condition mentions. */
export function solutionsOfConstants(solution: GeneralSolution): Solution[] {
  const constrained = new Set(solution.conditions.equations.flat().map((term) => term.derivative.unknown));
  const free = solution.remaining().filter((unknown) => solution.isConstant(unknown) && !constrained.has(unknown));
  return free.map((unknown) =>
    solution.values.map((value) => value.get(solution.unknowns.itself(unknown)) ?? Fraction.ZERO),
  );
}

/** The remaining functions, grouped by the conditions that tie them together, and named F1, F2, ... */
export function familiesOf(solution: GeneralSolution, fresh: FreshNames): SolutionFamily[] {
  const { unknowns } = solution;
  const firstVariable = (group: readonly number[]) => {
    return solution.values.findIndex((value) => [...value.keys()].some(({ unknown }) => group.includes(unknown)));
  };
  const groups = coupledGroups(solution).filter((group) => firstVariable(group) >= 0);
  return groups
    .sort((a, b) => firstVariable(a) - firstVariable(b))
    .map((group) => {
      const functions = group.toSorted((a, b) => firstVariable([a]) - firstVariable([b]));
      for (const unknown of functions) unknowns.names[unknown] = fresh.numbered("F");
      return { ...familyOf(solution, functions), dimension: solution.restrictedTo(functions).dimension() };
    });
}

/** The part of the general solution in the given unknowns, which have their names. */
export function familyOf(solution: GeneralSolution, functions: readonly number[]): SolutionFamily {
  const part = solution.restrictedTo(functions);
  const member = part.values.map((value) => combinationElement(solution.unknowns, value));
  const conditions = part.conditions.equations;
  return { solution, functions, member: normalized(solution.tower, member), conditions };
}

/** Takes the multiples of the direction out, which leaves the first unknown free. */
function alongDirection(start: GeneralSolution, direction: Solution): GeneralSolution {
  const { unknowns, tower } = start;
  const replacements = direction.slice(1).map((slope, i): [number, Combination] => {
    const characteristic = unknowns.add("", unknowns.dependence[i + 1]);
    return [
      i + 1,
      combinationOf(tower, [
        [characteristic, tower.one],
        [unknowns.itself(0), slope],
      ]),
    ];
  });
  return start.replace(new Map(replacements));
}
