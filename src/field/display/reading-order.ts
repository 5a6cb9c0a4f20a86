// The order in which terms are written: higher degrees first, then earlier symbols first.

import type { Monomial } from "../../poly/monomial.js";
import { earlierVariablesFirst } from "../../poly/monomial.js";
import type { Poly } from "../../poly/poly.js";
import type { Tower } from "../tower.js";

export function sortForReading(tower: Tower, terms: (readonly [Monomial, unknown])[]): void {
  terms.sort(([a], [b]) => compareForReading(tower, a, b));
}

export function readsNegative(tower: Tower, poly: Poly): boolean {
  const { monomials, coefficients } = poly;
  let first = 0;
  for (let i = 1; i < monomials.length; i++) {
    if (compareForReading(tower, monomials[i], monomials[first]) < 0) first = i;
  }
  return coefficients[first] < 0n;
}

/** The polynomial or its negative, whichever is written without a leading minus. */
export function withPositiveLead(tower: Tower, poly: Poly): Poly {
  return readsNegative(tower, poly) ? poly.neg() : poly;
}

function compareForReading(tower: Tower, a: Monomial, b: Monomial): number {
  const byDegree =
    degreeIn(tower, b, false) - degreeIn(tower, a, false) || degreeIn(tower, b, true) - degreeIn(tower, a, true);
  return byDegree || earlierVariablesFirst(a, b);
}

function degreeIn(tower: Tower, monomial: Monomial, constants: boolean): number {
  let degree = 0;
  for (let i = 0; i < monomial.length; i += 2) {
    if (tower.varies(monomial[i]) !== constants) degree += monomial[i + 1];
  }
  return degree;
}
