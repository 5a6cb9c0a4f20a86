// Total derivatives of any order, the divergence, and the Euler operator, whose kernel the divergences are.

import { partial } from "../field/derivation.js";
import { range } from "../numbers/lists.js";
import type { Fraction } from "../poly/fraction.js";
import type { Derivative } from "./derivative.js";
import type { Jet, Jets } from "./jets.js";

/** D_J of the element, for the multi-index J = `orders`. */
export function totalDerivative({ total }: Jets, element: Fraction, orders: readonly number[]): Fraction {
  const steps = orders.flatMap((order, i) => new Array<number>(order).fill(i));
  return steps.reduce((derivative, i) => total[i].of(derivative), element);
}

/** The sum of the D_i of the i-th component. */
export function divergence({ tower, total }: Jets, components: readonly Fraction[]): Fraction {
  return tower.sum(components.map((component, i) => total[i].of(component)));
}

/** For each unknown u, the sum over J of (-D)_J of the partial derivative by u_J. */
export function eulerOperator(jets: Jets, element: Fraction): Fraction[] {
  const directions = range(jets.independent.length);
  return jets.dependent.map((symbol) => variationalDerivative(jets, element, jets.jetAt(symbol) as Jet, directions));
}

/**
 * The Euler operator in some of the independent variables only. `base` is not differentiated in those `directions`, and
 * counts as an unknown of its own: in the direction of x, u_t is one and u another.
 */
export function variationalDerivative(
  jets: Jets,
  element: Fraction,
  base: Jet,
  directions: readonly number[],
): Fraction {
  const { tower, total } = jets;
  // Horner's rule in one direction after the other, so that each jet costs one total derivative.
  const sumOver = (own: readonly Jet[], [direction, ...others]: readonly number[]): Fraction => {
    if (own.length === 0) return tower.zero;
    if (direction === undefined) return partial(tower, own[0].symbol).of(element);
    let accumulated = tower.zero;
    for (let order = Math.max(...own.map(({ orders }) => orders[direction])); order >= 0; order--) {
      const ofThisOrder = own.filter(({ orders }) => orders[direction] === order);
      accumulated = tower.sub(sumOver(ofThisOrder, others), total[direction].of(accumulated));
    }
    return accumulated;
  };
  return sumOver(derivativesIn(jets, element, base, directions), directions);
}

/** The jet without its differentiations in the `directions`. */
export function baseOf(jets: Jets, { unknown, orders }: Derivative, directions: readonly number[]): Jet {
  return jets.jet({ unknown, orders: orders.map((order, i) => (directions.includes(i) ? 0 : order)) });
}

/** Those jets of the element that are `base` or its derivatives in the `directions`. */
export function derivativesIn(jets: Jets, element: Fraction, base: Jet, directions: readonly number[]): Jet[] {
  return jets.jetsIn(element).filter((jet) => baseOf(jets, jet, directions) === base);
}
