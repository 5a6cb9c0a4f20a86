// A basis of a finite-dimensional space of solutions: cheap methods first, until there are as many as the dimension.

import { Assumptions } from "../../../field/assumptions.js";
import { attempt } from "../../../field/attempt.js";
import type { Tower } from "../../../field/tower.js";
import { reportProgress, withinBudget } from "../../../runtime/job.js";
import type { PassiveSystem } from "../passive-system.js";
import { normalized, simplestBasis } from "./basis.js";
import { solutionsOfConstants } from "./families.js";
import { GeneralSolution } from "./general-solution.js";
import type { SolutionHints } from "./hints.js";
import { allSolvers, integrateSystem, keepClosedForms } from "./integrate-system.js";
import { singularLocus, towerMonomials } from "./multipliers.js";
import { OdeSolver } from "./ode-solver.js";
import type { Solution } from "./solution.js";
import { independentAtWitness } from "./solution.js";
import { polynomialSolutionsOf } from "./taylor.js";

export interface FiniteSolutions {
  readonly basis: readonly Solution[];
  /** The system as far as it could be integrated, if that was not to the end. */
  readonly unfinished?: GeneralSolution;
}

/** The work allowed for integrating the system, and for each ansatz after it. */
const INTEGRATION_BUDGET = 14_000_000;
const ANSATZ_BUDGET = 1_500_000;
const ALL_ANSATZ_BUDGET = 6_000_000;
/** The work for an ordinary equation that is known to be hard unless it is trivial. */
const BRIEF_BUDGET = 20_000;

/** Most symmetry algebras are complete at this degree, which costs less than integration. */
const QUICK_DEGREE = 2;
const HIGHEST_DEGREE = 8;

export function finiteSolutions(system: PassiveSystem, hints: SolutionHints): FiniteSolutions {
  const { tower } = system.unknowns;
  const search = new Search(system, hints);
  for (let degree = 1; degree <= QUICK_DEGREE; degree++) search.run(() => polynomialSolutionsOf(system, degree));
  const polynomial = search.found;

  const { direct } = hints;
  if (direct) search.run(() => direct.solutions);
  const start = () => GeneralSolution.of(system, new Assumptions(tower));
  const unfinished = direct?.areAllInReach
    ? searchByIntegration(search, start, [new OdeSolver("elementary", BRIEF_BUDGET)])
    : searchInFull(search, system, start);

  if (direct?.areFinal) {
    const others = search.found.filter((one) => !direct.solutions.includes(one) && !polynomial.includes(one));
    const all = [
      ...simplestBasis(tower, polynomial),
      ...direct.solutions,
      ...others.map((one) => normalized(tower, one)),
    ];
    return { basis: independentAtWitness(system, all), unfinished };
  }
  const favourites = search.found.length > polynomial.length ? polynomial : [];
  return { basis: simplestBasis(tower, search.found, favourites), unfinished };
}

/** Elementary integrals, then the ansatz with multipliers, and only then special functions. */
function searchInFull(
  search: Search,
  system: PassiveSystem,
  start: () => GeneralSolution,
): GeneralSolution | undefined {
  const elementary = searchByIntegration(search, start, [new OdeSolver("elementary")]);
  search.addDerived();
  if (!search.isComplete()) withinBudget(ALL_ANSATZ_BUDGET, () => searchWithMultipliers(search, system));
  const unfinished = elementary && searchByIntegration(search, start, allSolvers());
  search.addDerived();
  return unfinished;
}

/** Returns the system as far as it could be integrated, if that was not to the end. */
function searchByIntegration(
  search: Search,
  start: () => GeneralSolution,
  solvers: readonly OdeSolver[],
): GeneralSolution | undefined {
  if (search.isComplete()) return undefined;
  const general = attempt(search.tower, INTEGRATION_BUDGET, () => integrateSystem(start(), solvers));
  if (!general) return undefined;
  const isFinished = general.conditions.equations.length === 0;
  search.run(
    () => solutionsOfConstants(isFinished ? general : keepClosedForms(general, solvers[solvers.length - 1])),
    INTEGRATION_BUDGET,
  );
  return isFinished ? undefined : general;
}

function searchWithMultipliers(search: Search, system: PassiveSystem): void {
  const { tower } = system.unknowns;
  const locus = singularLocus(system);
  const groups = [
    towerMonomials(tower, system.equations),
    ...(attempt(tower, ANSATZ_BUDGET, () => search.hints.multipliers?.(search.found)) ?? []),
  ];
  const distinct = [
    ...new Map(groups.map((group) => [group.map((multiplier) => multiplier.key()).join(), group])).values(),
  ];
  for (let poles = 0; poles <= (locus.isOne() ? 0 : 2); poles++) {
    const denominator = tower.pow(locus, poles);
    const degree = Math.min(HIGHEST_DEGREE, 4 + denominator.num.totalDegree());
    for (const group of distinct) {
      const multipliers = () => group.map((multiplier) => tower.div(multiplier, denominator));
      search.run(() => polynomialSolutionsOf(system, degree, multipliers()), ANSATZ_BUDGET);
      search.addDerived();
    }
  }
  search.run(() => polynomialSolutionsOf(system, HIGHEST_DEGREE), ANSATZ_BUDGET);
}

class Search {
  found: Solution[] = [];
  readonly tower: Tower;
  private readonly dimension: number;
  private closed = 0;

  constructor(
    private readonly system: PassiveSystem,
    readonly hints: SolutionHints,
  ) {
    this.tower = system.unknowns.tower;
    this.dimension = system.parametric().length;
  }

  isComplete(): boolean {
    return this.found.length === this.dimension;
  }

  run(method: () => readonly Solution[], budget = Infinity): void {
    if (this.isComplete()) return;
    reportProgress("generators", { found: this.found.length, dimension: this.dimension });
    const { tower, system } = this;
    const solutions = independentAtWitness(system, attempt(tower, budget, method) ?? []);
    if (solutions.length === this.dimension) this.found = solutions;
    else if (solutions.length > 0) this.found = independentAtWitness(system, [...this.found, ...solutions]);
  }

  addDerived(): void {
    while (this.closed < this.found.length) {
      this.closed = this.found.length;
      this.run(() => this.hints.derived?.(this.found) ?? [], ANSATZ_BUDGET);
    }
  }
}
