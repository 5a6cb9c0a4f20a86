// A first-order equation in new variables, and its solutions back in the old ones.

import { solveTriangular, substitutionOf } from "../calculus/triangular.js";
import { inVariablesBefore } from "../field/substitution.js";
import { smallGcd } from "../numbers/gcd.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { cleared } from "../reduction/clearing.js";
import { invariantJets } from "../reduction/lowering.js";
import { familiesThrough } from "./curves.js";
import type { Family, Ode, Search } from "./types.js";
import { solveAfter } from "./types.js";

export const CHANGE = "a change of variables";

/** The new independent variable is z, and the new unknown w. */
export function solveInVariables(ode: Ode, z: Fraction, w: Fraction, search: Search): Family[] {
  const { jets: old } = ode;
  const { tower } = old;
  const [x, y] = old.variables;
  const since = tower.symbols.length;
  const independent = z.equals(Fraction.variable(x)) ? old.names.independent : [search.fresh.independent(search.depth)];
  const jets = invariantJets(old, z, [w], 1, { independent, dependent: [search.fresh.dependent(search.depth)] });
  const back = inVariablesBefore(tower, since);
  const definitions = [...jets.variables, jets.ordinary(1)].map((symbol) => {
    return tower.sub(back.of(Fraction.variable(symbol)), Fraction.variable(symbol));
  });
  const inverse = solveTriangular(tower, definitions, [x, y, old.ordinary(1)]);
  if (!inverse) return [];
  const poly = cleared(jets, Fraction.of(substitutionOf(tower, inverse).ofPoly(ode.poly).num));
  const images = [x, y].map((one) => inverse.get(one) as Fraction);
  return solveAfter(search, { method: CHANGE, on: old, result: { jets, poly } }).flatMap((family) =>
    "relation" in family
      ? [{ ...family, relation: back.of(family.relation) }]
      : familiesThrough(jets, family, images, search),
  );
}

/** An equation in x y'/y, x^m and y^k has a lower degree in those powers. */
export function inPowersOfVariables(ode: Ode, search: Search): Family[] {
  const { jets, poly } = ode;
  const [x, y, p] = [...jets.variables, jets.ordinary(1)];
  if (poly.involves((symbol) => jets.tower.varies(symbol) && ![x, y, p].includes(symbol))) return [];
  const terms = poly.monomials.map((monomial) => Poly.term(monomial));
  const stepOf = (exponents: number[]) =>
    exponents.reduce((step, one) => smallGcd(step, Math.abs(one - exponents[0])), 0) || 1;
  const m = stepOf(terms.map((term) => term.degree(x) - term.degree(p)));
  const k = stepOf(terms.map((term) => term.degree(y) + term.degree(p)));
  if (m === 1 && k === 1) return [];
  const families = solveInVariables(ode, Fraction.variable(x).pow(m), Fraction.variable(y).pow(k), search);
  const reflected = (family: Family): Family[] =>
    k % 2 === 0 && "curve" in family
      ? [{ ...family, isMirror: true, curve: { ...family.curve, y: family.curve.y.neg() } }]
      : [];
  return families.flatMap((family) => [family, ...reflected(family)]);
}
