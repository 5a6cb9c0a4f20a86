// Undetermined coefficients with the stepwise refinement of Zhang, Chaolu and Tang: the simplest equation is solved
// first, and only the combinations that survive it are put into the next.
import { linearRelations } from "../../field/relations.js";
import type { Tower } from "../../field/tower.js";
import { parametricDerivatives, shifted } from "../../jets/derivative.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import type { LinearEquation } from "./equation.js";
import type { Ranked, Unknowns } from "./unknowns.js";

/** Values for the unknowns, by their indices. Those left out are zero. */
export type Trial = ReadonlyMap<number, Fraction>;

/** Every monomial up to `degree`, times each multiplier, in each of the `sought` unknowns. */
export function monomialTrials(
  unknowns: Unknowns,
  sought: readonly number[],
  equations: readonly LinearEquation[],
  degree: number,
  multipliers: readonly Fraction[] = [Fraction.ONE],
): Trial[] {
  const { tower, coordinates, dependence } = unknowns;
  const inMultipliers = coordinates.map((coordinate) =>
    multipliers.some((factor) => tower.dependsOn(factor, coordinate)),
  );
  // A one-term equation rules out a cone of monomials, unless it differentiates a multiplier too.
  const vanishing = equations
    .flatMap((equation) => (equation.length === 1 ? [equation[0].derivative] : []))
    .filter(({ orders }) => orders.every((order, i) => order === 0 || !inMultipliers[i]));
  const others = unknowns.names.flatMap((_, unknown) => (sought.includes(unknown) ? [] : [unknowns.itself(unknown)]));
  return parametricDerivatives([...vanishing, ...others], dependence, degree).flatMap(({ unknown, orders }) => {
    const monomial = Fraction.of(
      orders.reduce((product, order, i) => product.mul(Poly.variable(coordinates[i], order)), Poly.ONE),
    );
    const own = unknowns.argumentsOf(unknown);
    const allowed = multipliers.filter((factor) =>
      [...tower.coordinatesOf(factor)].every((coordinate) => own.includes(coordinate)),
    );
    return allowed.map((factor) => new Map([[unknown, tower.mul(monomial, factor)]]));
  });
}

/** A basis of the constant combinations of `trials` that satisfy the equations. */
export function solveByAnsatz(
  unknowns: Unknowns,
  equations: readonly LinearEquation[],
  trials: readonly Trial[],
): Trial[] {
  const { tower } = unknowns;
  let survivors = trials.map((trial) => new TrialDerivatives(unknowns, trial));
  for (const equation of equations.toSorted((a, b) => a.length - b.length)) {
    const residuals = survivors.map((survivor) => survivor.residual(equation));
    const failing = survivors.filter((_, i) => !residuals[i].isZero()).map((survivor) => survivor.trial);
    const nonzero = residuals.filter((residual) => !residual.isZero());
    const repaired = constantRelations(tower, nonzero).map((weights) => combineTrials(tower, weights, failing));
    const passing = survivors.filter((_, i) => residuals[i].isZero());
    survivors = [...passing, ...repaired.map((trial) => new TrialDerivatives(unknowns, trial))];
  }
  return survivors.map((survivor) => survivor.trial);
}

/** A basis of the constant weights that make the elements sum to zero, free of denominators. */
export function constantRelations(tower: Tower, elements: readonly Fraction[]): Map<number, Fraction>[] {
  const relations = linearRelations(
    tower,
    elements.map((element) => [element]),
  );
  return [...relations.values()].map((weights) => {
    const cleared = tower.numerators([...weights.values()]);
    return new Map([...weights.keys()].map((i, k) => [i, Fraction.of(cleared[k])]));
  });
}

export function combineTrials(tower: Tower, weights: ReadonlyMap<number, Fraction>, trials: readonly Trial[]): Trial {
  const total = new Map<number, Fraction>();
  for (const [i, weight] of weights) {
    for (const [unknown, value] of trials[i]) {
      total.set(unknown, tower.add(total.get(unknown) ?? tower.zero, tower.mul(weight, value)));
    }
  }
  return new Map([...total].filter(([, value]) => !value.isZero()));
}

/** A trial with its derivatives, each computed once. */
export class TrialDerivatives {
  private readonly values = new Map<Ranked, Fraction>();

  constructor(
    private readonly unknowns: Unknowns,
    readonly trial: Trial,
  ) {}

  at(derivative: Ranked): Fraction {
    const value = this.trial.get(derivative.unknown);
    if (!value || derivative.order === 0) return value ?? Fraction.ZERO;
    let result = this.values.get(derivative);
    if (!result) {
      const variable = derivative.orders.findIndex((order) => order > 0);
      result = this.unknowns.partials[variable].of(this.at(this.unknowns.ranked(shifted(derivative, variable, -1))));
      this.values.set(derivative, result);
    }
    return result;
  }

  residual(equation: LinearEquation): Fraction {
    const terms: Fraction[] = [];
    for (const { derivative, coefficient } of equation) {
      const value = this.at(derivative);
      if (!value.isZero()) terms.push(value.mul(Fraction.of(coefficient)));
    }
    return terms.length === 0 ? Fraction.ZERO : this.unknowns.tower.sum(terms);
  }
}
