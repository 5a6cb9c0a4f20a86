import type { FunctionClass } from "../../../calculus/calculus.js";
import { Calculus } from "../../../calculus/calculus.js";
import { homogeneousSolutions, particularSolution } from "../../../calculus/linear-ode.js";
import { attempt } from "../../../field/attempt.js";
import type { Fraction } from "../../../poly/fraction.js";
import type { Combination } from "../combination.js";
import { combinationOf } from "../combination.js";
import type { Ranked } from "../unknowns.js";
import type { GeneralSolution, Replacements } from "./general-solution.js";
import type { Ode } from "./ordinary-equations.js";

/** The work that one ordinary equation may take. */
const ODE_BUDGET = { elementary: 2_000_000, any: 8_000_000 };

/** Remembers each operator's solutions, since an equation that resists comes up again at every step. */
export class OdeSolver {
  private readonly calculi: Calculus[] = [];

  constructor(
    private readonly allows: FunctionClass,
    private readonly budget = ODE_BUDGET[allows],
  ) {}

  /** As many of the equations as can be substituted together. */
  solveAll(solution: GeneralSolution, odes: readonly Ode[]): Replacements {
    const replacements = new Map<number, Combination>();
    const used = new Set<number>();
    for (const ode of odes) {
      const sources = [...ode.right.keys()].map((derivative) => derivative.unknown);
      if (
        replacements.has(ode.unknown) ||
        used.has(ode.unknown) ||
        sources.some((source) => replacements.has(source))
      ) {
        continue;
      }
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
    this.calculi[variable] ??= new Calculus(tower, unknowns.coordinates[variable], this.allows);
    const calculus = this.calculi[variable];
    const key = calculus.keyOf(operator);
    const basis = attempt(tower, this.budget, () => homogeneousSolutions(calculus, operator)) ?? [];
    // A search that ran out of work is not begun again either.
    calculus.searched.entries.set(key, basis);
    const isFundamental = basis.length === operator.length - 1;
    if (!isFundamental && (!partial || basis.length === 0)) return undefined;

    const terms: [Ranked, Fraction][] = [];
    for (const [source, forcing] of right) {
      const forced = `${key}=${forcing.key()}`;
      const respond = () => attempt(tower, this.budget, () => particularSolution(calculus, operator, basis, forcing));
      const response = isFundamental ? calculus.responses.at(forced, respond) : undefined;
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
