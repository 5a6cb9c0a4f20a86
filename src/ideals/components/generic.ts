// The solutions at general values of the parameters, without the work that the special values take.
import { range } from "../../numbers/lists.js";
import { lex } from "../../numbers/monomials/order.js";
import { factorsToState } from "../../poly/factor.js";
import { runPlan } from "../../runtime/plan.js";
import type { Certainty } from "../certainty.js";
import { basisPlan, type ProofOptions } from "../ideal.js";
import { elementPolys } from "../reduced-basis.js";
import type { Component, TieredSystem } from "./components.js";

/**
 * For a system with parameters and finitely many solutions: its lexicographic basis, if that is triangular. It holds all
 * the solutions at those values where none of its `nonzero` polynomials vanishes.
 */
export function genericComponent(
  { equations, nonzero, tiers, characteristic }: TieredSystem,
  options: ProofOptions,
): { component: Component; certainty: Certainty } | undefined {
  const unknowns = tiers.filter((tier) => tier === 0).length;
  if (tiers.includes(2) || nonzero.some((poly) => poly.involves((x) => x < unknowns))) return undefined;
  const ideal = { polys: equations, order: lex(unknowns), parameters: tiers.length - unknowns, characteristic };
  const found = runPlan(basisPlan(ideal, options));
  if (found.field !== "rational functions" || found.basis.length !== unknowns) return undefined;
  const component = {
    free: range(tiers.length).slice(unknowns),
    chain: elementPolys(found).map((poly, i) => ({ variable: unknowns - 1 - i, poly })),
    nonzero: factorsToState([...found.assumptions, ...nonzero]),
  };
  return { component, certainty: found.certainty };
}
