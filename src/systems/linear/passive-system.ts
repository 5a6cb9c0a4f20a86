import { derivesFrom, hasFinitelyManyParametric, parametricDerivatives, shifted } from "../../jets/derivative.js";
import { type Combination, differentiate, single, solvedFor, substituteIn } from "./combination.js";
import type { LinearEquation } from "./equation.js";
import type { Ranked, Unknowns } from "./unknowns.js";

/** A linear characteristic set. Its solutions correspond one to one to the values of the parametric derivatives. */
export class PassiveSystem {
  readonly leaders: readonly Ranked[];
  private readonly normalForms = new Map<Ranked, Combination>();

  constructor(
    readonly unknowns: Unknowns,
    readonly equations: readonly LinearEquation[],
  ) {
    this.leaders = equations.map((equation) => equation[0].derivative);
  }

  isFinite(): boolean {
    return hasFinitelyManyParametric(this.leaders, this.unknowns.dependence);
  }

  /** By increasing order. Without a bound, the system must be finite. */
  parametric(maxOrder = Infinity): Ranked[] {
    const derivatives = parametricDerivatives(this.leaders, this.unknowns.dependence, maxOrder);
    return derivatives.map((derivative) => this.unknowns.ranked(derivative));
  }

  /** A derivative of a solution, in terms of the parametric ones. */
  normalForm(derivative: Ranked): Combination {
    const form = this.normalForms.get(derivative) ?? this.computeNormalForm(derivative);
    this.normalForms.set(derivative, form);
    return form;
  }

  reduce(combination: Combination): Combination {
    return substituteIn(this.unknowns.tower, combination, (derivative) => this.normalForm(derivative));
  }

  private computeNormalForm(derivative: Ranked): Combination {
    const { unknowns } = this;
    const reducers = this.equations.filter((equation) => derivesFrom(derivative, equation[0].derivative));
    if (reducers.length === 0) return single(derivative);
    const reducer = reducers.reduce((shortest, other) => (other.length < shortest.length ? other : shortest));
    const leader = reducer[0].derivative;
    if (derivative === leader || reducer.length === 1) return solvedFor(unknowns.tower, reducer);
    const variable = derivative.orders.findIndex((order, i) => order > leader.orders[i]);
    const parent = this.normalForm(unknowns.ranked(shifted(derivative, variable, -1)));
    return this.reduce(differentiate(unknowns, parent, variable));
  }
}
