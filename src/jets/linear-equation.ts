import type { Operator } from "../calculus/calculus.js";
import { dependingOn } from "../field/splitting.js";
import { range } from "../numbers/lists.js";
import { leadingOf } from "../numbers/univariate/ring.js";
import type { Fraction } from "../poly/fraction.js";
import type { Monomial } from "../poly/monomial.js";
import { totalDegreeOf } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import { orderOf } from "./derivative.js";
import type { Jets } from "./jets.js";

/** `operator y = right`, with a monic operator. */
export interface LinearOde {
  readonly operator: Operator;
  readonly right: Fraction;
}

/** The equation `poly` = 0 for one unknown of one variable, if it is linear. */
export function asLinearOde(jets: Jets, poly: Poly): LinearOde | undefined {
  const { tower } = jets;
  if (jets.independent.length !== 1 || jets.dependent.length !== 1) return undefined;
  const own = jets.jetsIn(poly);
  const groups = termsInJets(jets, poly);
  if (!areLinear(jets, groups)) return undefined;
  const coefficients = range(Math.max(...own.map(orderOf)) + 1).map((order) =>
    poly.coefficient(jets.jet({ unknown: 0, orders: [order] }).symbol, 1),
  );
  const free = groups.find(([monomial]) => monomial.length === 0)?.[1] ?? Poly.ZERO;
  const monic = (coefficient: Poly) => tower.quotient(coefficient, leadingOf(coefficients));
  return { operator: coefficients.map(monic), right: monic(free.neg()) };
}

/** Whether the equation is of at most the first degree in the unknowns and their derivatives. */
export function isLinearEquation(jets: Jets, poly: Poly): boolean {
  return areLinear(jets, termsInJets(jets, poly));
}

function termsInJets(jets: Jets, poly: Poly): [Monomial, Poly][] {
  return poly.collect(dependingOn(jets.tower, new Set(jets.jetsIn(poly).map(({ symbol }) => symbol))));
}

function areLinear(jets: Jets, terms: readonly [Monomial, Poly][]): boolean {
  return terms.every(
    ([monomial]) => monomial.length === 0 || (totalDegreeOf(monomial) === 1 && jets.jetAt(monomial[0])),
  );
}
