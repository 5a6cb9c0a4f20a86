import { Derivation, partial } from "../field/derivation.js";
import type { Derivative } from "../jets/derivative.js";
import { shifted } from "../jets/derivative.js";
import { Fraction } from "../poly/fraction.js";
import type { Trial } from "../systems/linear/ansatz.js";
import type { DifferentialEquations } from "./differential-equations.js";

/** The equations' Fréchet derivative on solutions: a characteristic is a symmetry when this annihilates it. */
export class FrechetDerivative {
  private readonly total: Derivation[];

  constructor(private readonly equations: DifferentialEquations) {
    const { tower, jets, manifold } = equations;
    this.total = jets.total.map(
      (free) => new Derivation(tower, (coordinate) => manifold.restrict(free.ofSymbol(coordinate))),
    );
  }

  /** For each trial, its residual in one equation, up to a factor common to all. */
  residuals(index: number, trials: readonly Trial[]): Fraction[] {
    const { tower, jets, manifold, chain } = this.equations;
    const { poly } = chain[index];
    const slopes = jets
      .jetsIn(poly)
      .map((jet) => ({ jet, slope: manifold.restrict(partial(tower, jet.symbol).ofPoly(poly)) }));
    const residuals = trials.map((trial) => {
      const derivativeOf = this.derivativesOf(trial);
      return tower.sum(slopes.map(({ jet, slope }) => slope.mul(derivativeOf(jet))));
    });
    if (chain.every(({ degree }) => degree === 1)) return residuals;
    return tower.numerators(residuals).map((num) => manifold.normalForm(Fraction.of(num)));
  }

  private derivativesOf(trial: Trial): (derivative: Derivative) => Fraction {
    const known = new Map<string, Fraction>();
    const derivativeOf = (derivative: Derivative): Fraction => {
      const value = trial.get(derivative.unknown);
      const variable = derivative.orders.findIndex((order) => order > 0);
      if (!value || variable < 0) return value ?? Fraction.ZERO;
      const key = `${derivative.unknown}:${derivative.orders.join()}`;
      const result = known.get(key) ?? this.total[variable].of(derivativeOf(shifted(derivative, variable, -1)));
      known.set(key, result);
      return result;
    };
    return derivativeOf;
  }
}
