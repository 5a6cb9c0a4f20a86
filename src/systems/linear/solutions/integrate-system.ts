// Solving a linear system by integrating one equation at a time. Each step replaces unknowns by ones of fewer
// variables, or removes one, and loses no solution.

import { attempt } from "../../../field/attempt.js";
import { derivesFrom } from "../../../jets/derivative.js";
import { Fraction } from "../../../poly/fraction.js";
import { Poly } from "../../../poly/poly.js";
import { reportProgress } from "../../../runtime/job.js";
import { type Combination, combinationOf, single, solvedFor } from "../combination.js";
import type { LinearEquation } from "../equation.js";
import type { Ranked } from "../unknowns.js";
import type { GeneralSolution, Replacements } from "./general-solution.js";
import { OdeSolver } from "./ode-solver.js";
import { hiddenOdes, type Ode, visibleOdes } from "./ordinary-equations.js";
import { standardPairs } from "./standard-pairs.js";

/** The work that substituting and completing may take at one step. */
const STEP_BUDGET = 6_000_000;

/** Integrating by parts may go round in circles. */
const MOST_INTEGRATIONS_BY_PARTS = 12;

/** Integrates as far as closed forms are found, by each solver in turn. What is left stands in the result's conditions. */
export function integrateSystem(start: GeneralSolution, solvers: readonly OdeSolver[]): GeneralSolution {
  let partsLeft = MOST_INTEGRATIONS_BY_PARTS;
  const stepsOf = (one: OdeSolver): Step[] => [
    (solution) => one.solveAll(solution, visibleOdes(solution)),
    (solution) => one.solveFirst(solution, hiddenOdes(solution), false),
  ];
  return repeatSteps(start, [
    (solution) => solveAlgebraically(solution, true),
    (solution) => solvers[0].solveAll(solution, visibleOdes(solution).filter(isOneTerm)),
    ...solvers.flatMap(stepsOf),
    (solution) => solveAlgebraically(solution, false),
    (solution) => (partsLeft-- > 0 ? integrateByParts(solution) : new Map()),
    solveMixedDerivatives,
  ]);
}

/** Elementary functions first, and the others only where those do not suffice. */
export function allSolvers(): OdeSolver[] {
  return [new OdeSolver("elementary"), new OdeSolver("any")];
}

/** For a finite system that `integrateSystem` left unfinished: gives up the solutions that have no closed form. */
export function keepClosedForms(stuck: GeneralSolution, solver = new OdeSolver("any")): GeneralSolution {
  let solution = stuck;
  for (;;) {
    const functions = solution.remaining().filter((unknown) => !solution.isConstant(unknown));
    if (functions.length === 0) return solution;
    const partial = solver.solveFirst(solution, [...visibleOdes(solution), ...hiddenOdes(solution)], true);
    solution = integrateSystem(solution.replace(partial.size > 0 ? partial : new Map([[functions[0], new Map()]])), [
      solver,
    ]);
  }
}

type Step = (solution: GeneralSolution) => Replacements;

/** Takes the first step that applies, for as long as one does. A step that has once swollen is not tried again. */
function repeatSteps(start: GeneralSolution, steps: readonly Step[]): GeneralSolution {
  const usable = new Set(steps);
  const advance = (solution: GeneralSolution) => {
    for (const step of usable) {
      const next = attempt(start.tower, STEP_BUDGET, () => {
        const replacements = step(solution);
        return replacements.size > 0 ? solution.replace(replacements) : solution;
      });
      if (!next) usable.delete(step);
      else if (next !== solution) return next;
    }
    return undefined;
  };
  for (let solution = start; ; ) {
    reportProgress("integration", { conditions: solution.conditions.equations.length });
    const next = advance(solution);
    if (!next) return solution;
    solution = next;
  }
}

function isOneTerm({ operator, right }: Ode): boolean {
  return right.size === 0 && operator.slice(0, -1).every((coefficient) => coefficient.isZero());
}

/** Removes unknowns that an equation gives outright: all the leaders at once, or else one from a tail. */
function solveAlgebraically(solution: GeneralSolution, leadersOnly: boolean): Replacements {
  const replacements = new Map<number, Combination>();
  for (const equation of solution.conditions.equations) {
    for (const [position, { derivative, coefficient }] of equation.slice(0, leadersOnly ? 1 : undefined).entries()) {
      if (derivative.order > 0 || !occursOnce(equation, derivative)) continue;
      if (position > 0 && !isWorthEliminating(solution, derivative.unknown)) continue;
      const value = solvedFor(solution.tower, equation, position);
      if (!solution.fitsInside(derivative.unknown, value)) continue;
      solution.assumptions.nonzero(coefficient);
      replacements.set(derivative.unknown, value);
      if (!leadersOnly) return replacements;
    }
  }
  return replacements;
}

/** Among functions of several variables, trading two equations for one of higher order would only obscure them. */
function isWorthEliminating({ unknowns, conditions }: GeneralSolution, unknown: number): boolean {
  const isDifferentiated = conditions.equations
    .flat()
    .some(({ derivative }) => derivative.unknown === unknown && derivative.order > 0);
  return !isDifferentiated || unknowns.argumentsOf(unknown).length === 1;
}

function occursOnce(equation: LinearEquation, derivative: Ranked): boolean {
  return equation.every((term) => term.derivative === derivative || term.derivative.unknown !== derivative.unknown);
}

/** In F_x = a G_x + ..., the new unknown F - a G has an equation of lower order in G. */
function integrateByParts(solution: GeneralSolution): Replacements {
  const { unknowns, tower } = solution;
  for (const equation of solution.conditions.equations) {
    for (const [position, { derivative, coefficient }] of equation.entries()) {
      if (derivative.order === 0 || !occursOnce(equation, derivative)) continue;
      const absorbed = [...solvedFor(tower, equation, position)].flatMap(([other, weight]) => {
        if (!derivesFrom({ unknown: derivative.unknown, orders: other.orders }, derivative)) return [];
        const orders = other.orders.map((order, i) => order - derivative.orders[i]);
        const term = single(unknowns.ranked({ unknown: other.unknown, orders }), weight);
        return solution.fitsInside(derivative.unknown, term) ? [...term] : [];
      });
      if (absorbed.length === 0) continue;
      solution.assumptions.nonzero(coefficient);
      const rest = unknowns.add("", unknowns.dependence[derivative.unknown]);
      return new Map([[derivative.unknown, combinationOf(tower, [[rest, Fraction.ONE], ...absorbed])]]);
    }
  }
  return new Map();
}

/** If F_tx = F_ty = 0 is all that is asked of F, then F = G(t) + H(x, y). */
function solveMixedDerivatives({ unknowns, conditions, tower }: GeneralSolution): Replacements {
  for (const unknown of new Set(conditions.leaders.map((leader) => leader.unknown))) {
    const own = conditions.equations.filter((equation) =>
      equation.some(({ derivative }) => derivative.unknown === unknown),
    );
    if (own.some((equation) => equation.length > 1)) continue;
    const terms = standardPairs(
      own.map(([{ derivative }]) => derivative.orders),
      unknowns.dependence[unknown],
    ).map(({ orders, variables }) => {
      const monomial = Poly.product(orders.map((order, i) => Poly.variable(unknowns.coordinates[i], order)));
      return [unknowns.add("", variables), Fraction.of(monomial)] as const;
    });
    return new Map([[unknown, combinationOf(tower, terms)]]);
  }
  return new Map();
}
