// An infinite algebra: a finite part, and families that hold arbitrary functions.

import { shifted } from "../../differential/derivative.js";
import { attempt } from "../../differential/field/attempt.js";
import type { Jet } from "../../differential/jets.js";
import { type Combination, combinationElement, combinationOf } from "../../differential/linear/combination.js";
import type { Equation } from "../../differential/linear/equation.js";
import { monomialTrials, solveByAnsatz, TrialDerivatives } from "../../differential/solving/ansatz.js";
import { GeneralSolution } from "../../differential/solving/general-solution.js";
import { integrateSystem, keepClosedForms } from "../../differential/solving/integrate-system.js";
import { Fraction } from "../../poly/fraction.js";
import type { DeterminingSystem } from "../determining.js";
import { type Infinitesimals, independentFields } from "../fields.js";
import type { FreshNames } from "../names.js";
import { normalized, simplestBasis } from "./basis.js";
import { ANSATZ_BUDGET, coupledGroups, withHomogeneousConditions } from "./homogeneous.js";
import { taylorGenerators } from "./taylor.js";

/** A field, linear in some unknowns of `solution`, that is a symmetry whenever these meet the conditions. */
export interface FieldFamily {
  readonly solution: GeneralSolution;
  readonly functions: readonly number[];
  readonly field: Infinitesimals;
  readonly conditions: readonly Equation[];
  /** Present if the conditions leave only finitely many constants free. */
  readonly dimension?: number;
}

const MEMBER_DEGREE = 2;

/** Every step keeps all solutions, so the result always spans the whole algebra. */
export function infiniteGenerators(
  system: DeterminingSystem,
  fresh: FreshNames,
): { basis: Infinitesimals[]; families: FieldFamily[] } {
  const { tower, passive, assumptions } = system;
  const start = GeneralSolution.of(passive, assumptions);
  const flow = flowOfFirstOrderSystem(system);
  const solution = withHomogeneousConditions(integrateSystem(flow ? alongFlow(start, flow) : start));
  const families = familiesOf(solution, fresh);
  // For first-order equations the families only restate the problem, so their polynomial members are listed too.
  const members = flow
    ? (attempt(ANSATZ_BUDGET, () => taylorGenerators(passive, MEMBER_DEGREE)) ?? [])
    : families.flatMap(membersInClosedForm);
  const constants = fieldsOfConstants(solution);
  return { basis: simplestBasis(tower, independentFields(tower, [...constants, ...members])), families };
}

/** A family of finite dimension is one that could not be integrated. Some of its members may be plain all the same. */
function membersInClosedForm({ solution, functions, conditions, dimension }: FieldFamily): Infinitesimals[] {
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
  const integrated = () => fieldsOfConstants(keepClosedForms(part));
  return [polynomial, integrated].flatMap((method) => attempt(ANSATZ_BUDGET, method) ?? []);
}

/** The field of each constant that no condition mentions. */
export function fieldsOfConstants(solution: GeneralSolution): Infinitesimals[] {
  const constrained = new Set(solution.conditions.equations.flat().map((term) => term.derivative.unknown));
  const free = solution.remaining().filter((unknown) => solution.isConstant(unknown) && !constrained.has(unknown));
  return free.map((unknown) =>
    solution.values.map((value) => value.get(solution.unknowns.itself(unknown)) ?? Fraction.ZERO),
  );
}

/** The remaining functions, grouped by the conditions that tie them together, and named F1, F2, ... */
export function familiesOf(solution: GeneralSolution, fresh: FreshNames): FieldFamily[] {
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
export function familyOf(solution: GeneralSolution, functions: readonly number[]): FieldFamily {
  const part = solution.restrictedTo(functions);
  const field = part.values.map((value) => combinationElement(solution.unknowns, value));
  const conditions = part.conditions.equations;
  return { solution, functions, field: normalized(solution.tower, field), conditions };
}

/** For u' = f(t, u), the right sides f. */
function flowOfFirstOrderSystem({ equations }: DeterminingSystem): Fraction[] | undefined {
  if (equations?.jets.independent.length !== 1) return undefined;
  const { jets, manifold, variables } = equations;
  const slopes = variables.slice(1).map((symbol) => {
    const slope = jets.jet(shifted(jets.jetAt(symbol) as Jet, 0, 1));
    return manifold.restrict(Fraction.variable(slope.symbol));
  });
  const isExplicit = slopes.every((slope) => [...jets.tower.coordinatesOf(slope)].every((c) => variables.includes(c)));
  return isExplicit ? slopes : undefined;
}

/** Any multiple of the flow is a symmetry: eta = Q + f xi leaves xi free. */
function alongFlow(start: GeneralSolution, flow: readonly Fraction[]): GeneralSolution {
  const { unknowns, tower } = start;
  const replacements = flow.map((slope, i): [number, Combination] => {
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
