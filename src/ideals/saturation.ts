// The saturation of an ideal I by a polynomial f: the polynomials of which some f^k times lies in I. It is what remains
// of I + (t f - 1) when the new variable t is eliminated (Rabinowitsch).
import { blockOrder } from "../numbers/monomials/order.js";
import { Poly } from "../poly/poly.js";
import type { Plan } from "../runtime/plan.js";
import { leastCertain } from "./certainty.js";
import { basisPlan, type Ideal, type ProofOptions } from "./ideal.js";
import { elementPolys, type ReducedBasis } from "./reduced-basis.js";

/** The polynomials with new first variables, one for the inverse of each unit. */
export function withInverses(polys: readonly Poly[], units: readonly Poly[]): Poly[] {
  const shifted = (poly: Poly) => poly.rename((variable) => variable + units.length);
  return [...polys.map(shifted), ...units.map((unit, i) => shifted(unit).mul(Poly.variable(i)).sub(Poly.ONE))];
}

/** The way back: those of the polynomials that are free of the first `count` variables. */
export function withoutInverses(polys: readonly Poly[], count: number): Poly[] {
  const free = polys.filter((poly) => !poly.involves((variable) => variable < count));
  return free.map((poly) => poly.rename((variable) => variable - count));
}

/** The reduced basis of the saturation, in the ideal's order. */
export function* saturationPlan(ideal: Ideal, f: Poly, options: ProofOptions = {}): Plan<ReducedBasis> {
  const order = blockOrder([1, ideal.order.variables]);
  const localized = yield* basisPlan({ ...ideal, polys: withInverses(ideal.polys, [f]), order }, options);
  const found = yield* basisPlan({ ...ideal, polys: withoutInverses(elementPolys(localized), 1) }, options);
  const certainty = leastCertain([localized.certainty, found.certainty]);
  if (found.field !== "rational functions" || localized.field !== "rational functions") return { ...found, certainty };
  return { ...found, certainty, assumptions: [...withoutInverses(localized.assumptions, 1), ...found.assumptions] };
}
