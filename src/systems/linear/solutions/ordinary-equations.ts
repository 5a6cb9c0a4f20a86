// The ordinary differential equations that a linear system holds, in plain sight or as consequences.

import type { Operator } from "../../../calculus/calculus.js";
import { coordinates } from "../../../linalg/elimination.js";
import { Fraction } from "../../../poly/fraction.js";
import { withinBudget } from "../../../runtime/job.js";
import { type Combination, combinationOf, differentiate, single, solvedFor } from "../combination.js";
import { reduceToFinitelyMany } from "../finite-type.js";
import type { Ranked } from "../unknowns.js";
import type { GeneralSolution } from "./general-solution.js";

/** `operator(unknown) = right`, in one variable. The unknowns on the right do not depend on that variable. */
export interface Ode {
  readonly unknown: number;
  readonly variable: number;
  /** Monic. */
  readonly operator: Operator;
  readonly right: Combination;
  readonly difficulty: number;
}

const HIGHEST_HIDDEN_ORDER = 8;

/** The conditions that are ordinary equations as they stand, easiest first. */
export function visibleOdes(solution: GeneralSolution): Ode[] {
  const { tower, unknowns } = solution;
  const odes = solution.conditions.equations.flatMap((equation) => {
    const { unknown, orders, order } = equation[0].derivative;
    const variable = orders.indexOf(order);
    if (order === 0 || variable < 0) return [];
    const operator = Array.from({ length: order + 1 }, (_, i) => (i === order ? tower.one : tower.zero));
    const right = new Map<Ranked, Fraction>();
    for (const [derivative, weight] of solvedFor(tower, equation)) {
      const isOwn = derivative.unknown === unknown && derivative.orders[variable] === derivative.order;
      if (isOwn) operator[derivative.order] = weight.neg();
      else if (unknowns.dependence[derivative.unknown][variable]) return [];
      else right.set(derivative, weight);
    }
    return odeOf(solution, unknown, variable, operator, right);
  });
  return odes.sort((a, b) => a.difficulty - b.difficulty);
}

/** For each unknown and variable, the first linear relation among the normal forms of F, F_x, F_xx, ..., easiest first. */
export function hiddenOdes(solution: GeneralSolution): Ode[] {
  const { dependence } = solution.unknowns;
  const odes = solution.remaining().flatMap((unknown) => {
    return dependence[unknown].flatMap((depends, variable) => (depends ? hiddenOde(solution, unknown, variable) : []));
  });
  return odes.sort((a, b) => a.difficulty - b.difficulty);
}

/** Looking for a relation that is not there swells quickly; one that is there is cheap to find. */
const SEARCH_BUDGET = 300_000;

function hiddenOde(solution: GeneralSolution, unknown: number, variable: number): Ode[] {
  const { tower, unknowns, conditions } = solution;
  const isFiniteType = reduceToFinitelyMany(unknowns, conditions.equations, [unknown]);
  // In an infinite system, normal forms whose order keeps rising are independent.
  const highestOrder = isFiniteType ? Infinity : Math.max(0, ...conditions.leaders.map((leader) => leader.order));
  const leadsAway = (derivative: Ranked) => {
    const isCrosswise = derivative.orders[variable] < derivative.order;
    return derivative.order >= highestOrder && isCrosswise && unknowns.dependence[derivative.unknown][variable];
  };
  const mayStandOnTheRight = (derivative: Ranked) =>
    !unknowns.dependence[derivative.unknown][variable] && solution.fitsInside(unknown, single(derivative));
  const search = () => {
    const forms = [conditions.normalForm(unknowns.itself(unknown))];
    while (forms.length <= HIGHEST_HIDDEN_ORDER && ![...forms[forms.length - 1].keys()].some(leadsAway)) {
      const next = conditions.reduce(differentiate(unknowns, forms[forms.length - 1], variable));
      const occurring = new Set([...forms, next].flatMap((form) => [...form.keys()]));
      const moving = [...occurring].filter((derivative) => !mayStandOnTheRight(derivative));
      if (moving.some((derivative) => derivative.order > highestOrder)) break;
      const vectorOf = (form: Combination) => moving.map((derivative) => form.get(derivative) ?? tower.zero);
      const weights = coordinates(tower, forms.map(vectorOf), vectorOf(next));
      if (weights) {
        const lower = forms.flatMap((form, i) =>
          [...form].map(([d, value]) => [d, tower.mul(value, weights[i]).neg()] as const),
        );
        const operator = [...weights.map((weight) => weight.neg()), Fraction.ONE];
        return odeOf(solution, unknown, variable, operator, combinationOf(tower, [...next, ...lower]));
      }
      forms.push(next);
    }
    return [];
  };
  return withinBudget(isFiniteType ? 10 * SEARCH_BUDGET : SEARCH_BUDGET, search) ?? [];
}

function odeOf(
  solution: GeneralSolution,
  unknown: number,
  variable: number,
  operator: Operator,
  right: Combination,
): Ode[] {
  const { tower, unknowns } = solution;
  const itself = unknowns.itself(unknown);
  const fits = operator.every((coefficient) => solution.fitsInside(unknown, new Map([[itself, coefficient]])));
  if (!fits || !solution.fitsInside(unknown, right)) return [];
  const order = operator.length - 1;
  const varying = operator.filter((coefficient) => tower.dependsOn(coefficient, unknowns.coordinates[variable]));
  const isPolynomial = operator.slice(0, -1).every((coefficient) => coefficient.isZero());
  const hardness = varying.reduce((total, coefficient) => total + order * coefficient.size(), 0);
  const difficulty = (isPolynomial ? 0 : order) + hardness + (right.size > 0 ? 1 : 0);
  return [{ unknown, variable, operator, right, difficulty }];
}
