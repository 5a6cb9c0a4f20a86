import type { Ideal } from "../../../ideals/ideal.js";
import type { MonomialOrder } from "../../../numbers/monomials/order.js";
import type { PolynomialSystem } from "../../../syntax/systems/read.js";

/** The ideal of the numerators. The denominators hold only parameters, and become assumptions. */
export function idealOf({ polynomials, parameters, characteristic }: PolynomialSystem, order: MonomialOrder): Ideal {
  return { polys: polynomials.map(({ num }) => num), order, parameters: parameters.length, characteristic };
}
