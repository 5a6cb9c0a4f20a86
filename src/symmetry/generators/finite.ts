// The generators of a finite-dimensional algebra: cheap methods first, until there are as many as the dimension.
import { Assumptions } from "../../differential/field/assumptions.js";
import { attempt } from "../../differential/field/attempt.js";
import type { PassiveSystem } from "../../differential/linear/passive-system.js";
import { GeneralSolution } from "../../differential/solving/general-solution.js";
import { integrateSystem, keepClosedForms } from "../../differential/solving/integrate-system.js";
import { reportProgress } from "../../job/job.js";
import { bracketsOf, type Infinitesimals, independentFields } from "../fields.js";
import { InitialData } from "../structure-constants.js";
import { simplestBasis } from "./basis.js";
import { fieldsOfConstants } from "./families.js";
import { eigenfunctions, singularLocus, towerMonomials } from "./multipliers.js";
import { taylorGenerators } from "./taylor.js";

export interface FiniteGenerators {
  readonly basis: readonly Infinitesimals[];
  /** The system as far as it could be integrated, if that was not to the end. */
  readonly unfinished?: GeneralSolution;
}

/** The work allowed for integrating the system, and for each ansatz after it. */
const INTEGRATION_BUDGET = 30_000_000;
const ANSATZ_BUDGET = 1_500_000;
const ALL_ANSATZ_BUDGET = 6_000_000;

/** Most algebras are complete at this degree, which costs less than integration. */
const QUICK_DEGREE = 2;
const HIGHEST_DEGREE = 8;

export function finiteGenerators(system: PassiveSystem): FiniteGenerators {
  const search = new Search(system);
  for (let degree = 1; degree <= QUICK_DEGREE; degree++) search.run(() => taylorGenerators(system, degree));
  const polynomial = search.found;

  let unfinished: GeneralSolution | undefined;
  search.run(() => {
    const general = integrateSystem(GeneralSolution.of(system, new Assumptions(system.unknowns.tower)));
    unfinished = general.conditions.equations.length > 0 ? general : undefined;
    return unfinished ? [] : fieldsOfConstants(general);
  }, INTEGRATION_BUDGET);
  search.run(() => (unfinished ? fieldsOfConstants(keepClosedForms(unfinished)) : []), INTEGRATION_BUDGET);
  search.closeUnderBrackets();
  if (!search.isComplete()) attempt(ALL_ANSATZ_BUDGET, () => searchWithMultipliers(search, system));

  const favourites = search.found.length > polynomial.length ? polynomial : [];
  return { basis: simplestBasis(system.unknowns.tower, search.found, favourites), unfinished };
}

function searchWithMultipliers(search: Search, system: PassiveSystem): void {
  const { tower } = system.unknowns;
  const locus = singularLocus(system);
  const groups = [
    towerMonomials(tower, system.equations),
    ...eigenfunctions(new InitialData(system, search.found), search.found),
  ];
  const distinct = [
    ...new Map(groups.map((group) => [group.map((multiplier) => multiplier.key()).join(), group])).values(),
  ];
  for (let poles = 0; poles <= (locus.isOne() ? 0 : 2); poles++) {
    const denominator = tower.pow(locus, poles);
    const degree = Math.min(HIGHEST_DEGREE, 4 + denominator.num.totalDegree());
    for (const group of distinct) {
      const multipliers = () => group.map((multiplier) => tower.div(multiplier, denominator));
      search.run(() => taylorGenerators(system, degree, multipliers()), ANSATZ_BUDGET);
      search.closeUnderBrackets();
    }
  }
  search.run(() => taylorGenerators(system, HIGHEST_DEGREE), ANSATZ_BUDGET);
}

class Search {
  found: Infinitesimals[] = [];
  private readonly dimension: number;
  private closed = 0;

  constructor(private readonly system: PassiveSystem) {
    this.dimension = system.parametric().length;
  }

  isComplete(): boolean {
    return this.found.length === this.dimension;
  }

  run(method: () => readonly Infinitesimals[], budget = Infinity): void {
    if (this.isComplete()) return;
    reportProgress("generators", { found: this.found.length, dimension: this.dimension });
    const { tower } = this.system.unknowns;
    const fields = independentFields(tower, attempt(budget, method) ?? []);
    this.found = fields.length === this.dimension ? fields : independentFields(tower, [...this.found, ...fields]);
  }

  closeUnderBrackets(): void {
    const { tower, coordinates } = this.system.unknowns;
    while (this.closed < this.found.length) {
      this.closed = this.found.length;
      this.run(() => bracketsOf(tower, coordinates, this.found), ANSATZ_BUDGET);
    }
  }
}
