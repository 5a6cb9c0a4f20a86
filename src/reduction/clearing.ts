// A reduced equation as it is written: without denominators, and without factors that cannot vanish.

import { withPositiveLead } from "../field/display/reading-order.js";
import type { Jets } from "../jets/jets.js";
import type { Fraction } from "../poly/fraction.js";
import { contentOver } from "../poly/gcd.js";
import { restrictMonomial } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";

/** An equation that holds no unknown becomes 1 = 0, unless it is 0 = 0. */
export function cleared(jets: Jets, { num }: Fraction): Poly {
  const { tower } = jets;
  if (num.isZero()) return num;
  const holdsUnknown = (symbol: number) => jets.jetsIn(Poly.variable(symbol)).length > 0;
  const positive = restrictMonomial(num.monomialContent(), (symbol) => tower.symbols[symbol].isPositive);
  const rest = num.divideByMonomial(positive);
  return withPositiveLead(tower, rest.divide(contentOver(rest, holdsUnknown)).primitive());
}

/** Whether the element holds no coordinates but the variables of `jets` and their derivatives. */
export function isInVariablesOf(jets: Jets, element: Poly | Fraction): boolean {
  return [...jets.tower.coordinatesOf(element)].every((one) => jets.independent.includes(one) || jets.jetAt(one));
}
