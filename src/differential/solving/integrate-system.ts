// Solving a linear system by integrating one equation at a time. Each step replaces unknowns by ones of fewer
// variables, or removes one, and loses no solution.
import { reportProgress, withinBudget } from "../../job/job.js";
import { Fraction } from "../../poly/fraction.js";
import { derivesFrom } from "../derivative.js";
import { BeyondTower } from "../field/tower.js";
import { type Combination, combinationOf, single, solvedFor } from "../linear/combination.js";
import type { Equation } from "../linear/equation.js";
import type { Ranked } from "../linear/unknowns.js";
import { Calculus } from "./calculus.js";
import type { GeneralSolution, Replacements } from "./general-solution.js";
import { homogeneousSolutions, particularSolution } from "./linear-ode.js";
import { hiddenOdes, type Ode, visibleOdes } from "./ordinary-equations.js";

/** The work that one ordinary equation may take. */
const ODE_BUDGET = 2_000_000;

/** The work that substituting and completing may take at one step. */
const STEP_BUDGET = 6_000_000;

/** Integrating by parts may go round in circles. */
const MOST_INTEGRATIONS_BY_PARTS = 12;

/** Integrates as far as closed forms are found. What is left stands in the result's conditions. */
export function integrateSystem(start: GeneralSolution, solver = new OdeSolver()): GeneralSolution {
  let partsLeft = MOST_INTEGRATIONS_BY_PARTS;
  return repeat(start, [
    (solution) => solveAlgebraically(solution, true),
    (solution) => solver.solveAll(solution, visibleOdes(solution).filter(isOneTerm)),
    (solution) => solver.solveAll(solution, visibleOdes(solution)),
    (solution) => solver.solveFirst(solution, hiddenOdes(solution), false),
    (solution) => solveAlgebraically(solution, false),
    (solution) => (partsLeft-- > 0 ? integrateByParts(solution) : new Map()),
  ]);
}

/** For a finite system that `integrateSystem` left unfinished: gives up the solutions that have no closed form. */
export function keepClosedForms(stuck: GeneralSolution): GeneralSolution {
  const solver = new OdeSolver();
  let solution = stuck;
  for (;;) {
    const functions = solution.remaining().filter((unknown) => !solution.isConstant(unknown));
    if (functions.length === 0) return solution;
    const partial = solver.solveFirst(solution, [...visibleOdes(solution), ...hiddenOdes(solution)], true);
    solution = integrateSystem(
      solution.replace(partial.size > 0 ? partial : new Map([[functions[0], new Map()]])),
      solver,
    );
  }
}

type Step = (solution: GeneralSolution) => Replacements;

/** Takes the first step that applies, for as long as one does. A step that has once swollen is not tried again. */
function repeat(start: GeneralSolution, steps: readonly Step[]): GeneralSolution {
  const usable = new Set(steps);
  const advance = (solution: GeneralSolution) => {
    for (const step of usable) {
      const next = attempt(STEP_BUDGET, () => {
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

/** An optional search: undefined if it takes too long or needs functions that the tower cannot hold. */
export function attempt<T>(budget: number, search: () => T): T | undefined {
  try {
    return withinBudget(budget, search);
  } catch (error) {
    if (error instanceof BeyondTower) return undefined;
    throw error;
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

function occursOnce(equation: Equation, derivative: Ranked): boolean {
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

/** Remembers each operator's solutions, since an equation that resists comes up again at every step. */
class OdeSolver {
  private readonly responses = new Map<string, Fraction | undefined>();
  private readonly calculi: Calculus[] = [];

  /** As many of the equations as can be substituted together. */
  solveAll(solution: GeneralSolution, odes: readonly Ode[]): Replacements {
    const replacements = new Map<number, Combination>();
    const used = new Set<number>();
    for (const ode of odes) {
      const sources = [...ode.right.keys()].map((derivative) => derivative.unknown);
      if (replacements.has(ode.unknown) || used.has(ode.unknown) || sources.some((source) => replacements.has(source)))
        continue;
      // Once an easy equation is in hand, the harder ones wait: they may vanish with it.
      if (replacements.size > 0 && ode.difficulty > odes[0].difficulty) break;
      const value = this.solve(solution, ode, false);
      if (!value) continue;
      replacements.set(ode.unknown, value);
      for (const source of sources) used.add(source);
    }
    return replacements;
  }

  solveFirst(solution: GeneralSolution, odes: readonly Ode[], partial: boolean): Replacements {
    for (const ode of odes) {
      const value = this.solve(solution, ode, partial);
      if (value) return new Map([[ode.unknown, value]]);
    }
    return new Map();
  }

  /** The general solution, its constants of integration being new unknowns. With `partial`, as much of it as is found. */
  private solve(solution: GeneralSolution, ode: Ode, partial: boolean): Combination | undefined {
    const { tower, unknowns } = solution;
    const { unknown, variable, operator, right } = ode;
    this.calculi[variable] ??= new Calculus(tower, unknowns.coordinates[variable]);
    const calculus = this.calculi[variable];
    const key = calculus.keyOf(operator);
    const basis = attempt(ODE_BUDGET, () => homogeneousSolutions(calculus, operator)) ?? [];
    // A search that ran out of work is not begun again either.
    calculus.searched.set(key, basis);
    const isFundamental = basis.length === operator.length - 1;
    if (!isFundamental && (!partial || basis.length === 0)) return undefined;

    const terms: [Ranked, Fraction][] = [];
    for (const [source, forcing] of right) {
      const forced = `${key}=${forcing.key()}`;
      if (isFundamental && !this.responses.has(forced)) {
        this.responses.set(
          forced,
          attempt(ODE_BUDGET, () => particularSolution(calculus, operator, basis, forcing)),
        );
      }
      const response = this.responses.get(forced);
      if (response) terms.push([source, response]);
      else if (!partial) return undefined;
    }
    const remaining = unknowns.dependence[unknown].with(variable, false);
    for (const y of basis) terms.push([unknowns.add("", remaining), y]);
    const value = combinationOf(tower, terms);
    for (const coefficient of value.values()) solution.assumptions.nonzero(coefficient.den);
    return value;
  }
}
