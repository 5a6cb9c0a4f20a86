// Weighted orders. Putting x^w for each variable x of weight w turns the weighted order into the plain one, and a
// reduced basis into a reduced basis.
import type { MonomialOrder } from "../numbers/monomials/order.js";
import type { Monomial } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import type { Sparse } from "../poly/sparse-ring.js";
import type { ReducedBasis } from "./reduced-basis.js";

/** The variables without a weight are parameters, and stay. */
function withExponents(monomial: Monomial, change: (exponent: number, variable: number) => number): Monomial {
  return monomial.map((entry, i) => (i % 2 === 0 ? entry : change(entry, monomial[i - 1])));
}

export function inflated(poly: Poly, weights: readonly number[]): Poly {
  const inflate = (exponent: number, variable: number) => exponent * (weights[variable] ?? 1);
  return Poly.fromTerms(poly.terms().map(([monomial, value]) => [withExponents(monomial, inflate), value]));
}

/** The basis in a weighted order, from that of the inflated polynomials. */
export function deflated<Found extends ReducedBasis>(found: Found, order: MonomialOrder): Found {
  const { basis } = found;
  const deflate = (exponent: number, variable: number) => exponent / (order.weights?.[variable] ?? 1);
  if ("polynomials" in basis) {
    const exponents = basis.exponents.map((exponent, i) => deflate(exponent, i % order.variables));
    return { ...found, order, basis: { ...basis, order, exponents } };
  }
  const deflateTerms = (f: Sparse<unknown>) => f.map(([monomial, value]) => [withExponents(monomial, deflate), value]);
  return { ...found, order, basis: basis.map(deflateTerms) };
}
