// An infinite space of solutions: a finite part, and families that hold arbitrary functions.

import { Assumptions } from "../../../field/assumptions.js";
import { attempt } from "../../../field/attempt.js";
import { spellAs, toExpr } from "../../../field/display/expressions.js";
import { AuxiliaryCoordinate, variableValue } from "../../../field/kinds/named.js";
import { inOriginalVariables, Substitution } from "../../../field/substitution.js";
import type { Tower } from "../../../field/tower.js";
import type { FreshNames } from "../../../jets/fresh-names.js";
import { orderlyRanking } from "../../../jets/ranking.js";
import { range } from "../../../numbers/lists.js";
import { Fraction } from "../../../poly/fraction.js";
import { product } from "../../../syntax/expression.js";
import { monomialTrials, solveByAnsatz, TrialDerivatives } from "../ansatz.js";
import { type Combination, combinationElement, combinationOf } from "../combination.js";
import type { LinearEquation } from "../equation.js";
import type { LinearSystem } from "../linear-system.js";
import { PassiveSystem } from "../passive-system.js";
import { Unknowns } from "../unknowns.js";
import { normalized, simplestBasis } from "./basis.js";
import { inCharacteristicCoordinates } from "./characteristic-coordinates.js";
import { GeneralSolution } from "./general-solution.js";
import type { SolutionHints } from "./hints.js";
import { ANSATZ_BUDGET, coupledGroups, withHomogeneousConditions } from "./homogeneous.js";
import { allSolvers, integrateSystem, keepClosedForms } from "./integrate-system.js";
import type { Solution } from "./solution.js";
import { independentSolutions } from "./solution.js";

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
  hints: SolutionHints,
  fresh: FreshNames,
): { basis: Solution[]; families: SolutionFamily[] } {
  const { freeDirection } = hints;
  const members = hints.members?.() ?? [];
  const free = hints.freeFamilies?.();
  if (freeDirection && free) {
    const variables = passive.unknowns.coordinates.map((symbol) => variableValue(tower, symbol));
    const families = [
      freeFamily(tower, freeDirection, variables, fresh),
      ...free.solutions.map((solution) => freeFamily(tower, solution, free.invariants, fresh)),
    ];
    return { basis: simplestBasis(tower, members.length > 0 ? members : free.solutions), families };
  }
  const start = GeneralSolution.of(passive, assumptions);
  const solution = withHomogeneousConditions(
    integrateSystem(freeDirection ? alongDirection(start, freeDirection) : start, allSolvers()),
  );
  const parts = groupsOf(solution).map((group) => ({
    group,
    solved: !freeDirection && !hints.keepsVariables && inCharacteristicCoordinates(solution.restrictedTo(group), hints),
  }));
  const families = parts.flatMap(({ group, solved }) =>
    solved ? familiesOf(solved, fresh) : [namedFamily(solution, group, fresh)],
  );
  const original = inOriginalVariables(tower);
  const constants = [solution, ...parts.flatMap(({ solved }) => solved || [])]
    .flatMap(solutionsOfConstants)
    .map((one) => one.map((value) => original.of(value)));
  const basis = independentSolutions(tower, [
    ...constants,
    ...members,
    ...families.flatMap(membersInClosedForm),
    ...(hints.listsConstantMembers ? families.flatMap((family) => polynomialMembers(family, 0)) : []),
  ]);
  return { basis: simplestBasis(tower, basis), families };
}

/** The multiples of a solution by any function of the given arguments. */
function freeFamily(tower: Tower, solution: Solution, args: readonly Fraction[], fresh: FreshNames): SolutionFamily {
  const coordinates = args.map((arg) => new AuxiliaryCoordinate(tower, arg).index);
  const unknowns = new Unknowns(tower, coordinates, orderlyRanking(range(args.length)));
  const free = unknowns.add(
    "",
    args.map(() => true),
  );
  const values = solution.map((value) => combinationOf(tower, [[free, value]]));
  const general = new GeneralSolution(unknowns, values, new PassiveSystem(unknowns, []), new Assumptions(tower));
  const family = namedFamily(general, [0], fresh);
  const factor = inOriginalVariables(tower).of(Fraction.variable(unknowns.symbolOf(free)));
  const asMultiple = (value: Fraction) => product([toExpr(tower, tower.div(value, factor)), toExpr(tower, factor)]);
  return { ...family, member: family.member.map((value) => spellAs(value, asMultiple(value))) };
}

/** A family of finite dimension is one that could not be integrated. Some of its members may be plain all the same. */
function membersInClosedForm(family: SolutionFamily): Solution[] {
  const { solution, functions, dimension } = family;
  if (dimension === undefined) return [];
  const polynomial = () => polynomialMembers(family, MEMBER_DEGREE);
  const integrated = () => solutionsOfConstants(keepClosedForms(solution.restrictedTo(functions)));
  return [polynomial, integrated].flatMap((method) => attempt(solution.tower, ANSATZ_BUDGET, method) ?? []);
}

/** The members whose functions are polynomials up to the degree. */
function polynomialMembers({ solution, functions, conditions }: SolutionFamily, degree: number): Solution[] {
  const { unknowns, tower } = solution;
  const { values } = solution.restrictedTo(functions);
  const trials = monomialTrials(unknowns, functions, conditions, degree);
  return solveByAnsatz(unknowns, conditions, trials).map((trial) => {
    const derivatives = new TrialDerivatives(unknowns, trial);
    const evaluated = (value: Combination) =>
      tower.sum([...value].map(([derivative, weight]) => tower.mul(weight, derivatives.at(derivative))));
    return values.map(evaluated);
  });
}

/** Replaces each derivative of the family's functions that their conditions determine. */
export function underConditionsOf({ solution: { tower, unknowns, conditions } }: SolutionFamily): Substitution {
  return new Substitution(tower, (symbol) => {
    const derivative = unknowns.derivativeAt(symbol);
    const form = derivative && conditions.normalForm(derivative);
    return form && !form.has(derivative) ? combinationElement(unknowns, form) : undefined;
  });
}

/** The solution for each constant that no condition mentions. */
export function solutionsOfConstants(solution: GeneralSolution): Solution[] {
  const constrained = new Set(solution.conditions.equations.flat().map((term) => term.derivative.unknown));
  const free = solution.remaining().filter((unknown) => solution.isConstant(unknown) && !constrained.has(unknown));
  return free.map((unknown) =>
    solution.values.map((value) => value.get(solution.unknowns.itself(unknown)) ?? Fraction.ZERO),
  );
}

/** The remaining functions, grouped by the conditions that tie them together, in the order in which they appear. */
function groupsOf(solution: GeneralSolution): number[][] {
  const firstVariable = (group: readonly number[]) => {
    return solution.values.findIndex((value) => [...value.keys()].some(({ unknown }) => group.includes(unknown)));
  };
  const groups = coupledGroups(solution).filter((group) => firstVariable(group) >= 0);
  return groups
    .sort((a, b) => firstVariable(a) - firstVariable(b))
    .map((group) => group.toSorted((a, b) => firstVariable([a]) - firstVariable([b])));
}

/** A family for each group, with its functions named F1, F2, ... */
export function familiesOf(solution: GeneralSolution, fresh: FreshNames): SolutionFamily[] {
  return groupsOf(solution).map((group) => namedFamily(solution, group, fresh));
}

function namedFamily(solution: GeneralSolution, functions: readonly number[], fresh: FreshNames): SolutionFamily {
  for (const unknown of functions) solution.unknowns.names[unknown] = fresh.numbered("F");
  return { ...familyOf(solution, functions), dimension: solution.restrictedTo(functions).dimension() };
}

/** The part of the general solution in the given unknowns, which have their names. */
export function familyOf(solution: GeneralSolution, functions: readonly number[]): SolutionFamily {
  const part = solution.restrictedTo(functions);
  const original = inOriginalVariables(solution.tower);
  const member = part.values.map((value) => original.of(combinationElement(solution.unknowns, value)));
  const conditions = part.conditions.equations;
  return { solution, functions, member: normalized(solution.tower, member), conditions };
}

/** The arguments of one of a family's functions, in the problem's own variables. */
export function argumentsOfFunction({ solution: { tower, unknowns } }: SolutionFamily, unknown: number): Fraction[] {
  return unknowns.argumentsOf(unknown).map((symbol) => inOriginalVariables(tower).of(variableValue(tower, symbol)));
}

/** Takes the multiples of the direction out, which leaves one unknown free. */
function alongDirection(start: GeneralSolution, direction: Solution): GeneralSolution {
  const { unknowns, tower } = start;
  const free = direction.findIndex((speed) => !speed.isZero());
  const replacements = direction.flatMap((speed, i): [number, Combination][] => {
    if (i === free) return [];
    const characteristic = unknowns.add("", unknowns.dependence[i]);
    return [
      [
        i,
        combinationOf(tower, [
          [characteristic, tower.one],
          [unknowns.itself(free), tower.div(speed, direction[free])],
        ]),
      ],
    ];
  });
  return start.replace(new Map(replacements));
}
