// The inverse of the divergence, in one independent variable after the other.
//
// Let f = D_t T + (a divergence in the other variables), and let w_k stand for the derivatives of order k in t. If f is
// of order k in t, then T can be taken of order k - 1, and the variation of f by w_k in the other directions is that of
// T by w_(k-1). So T is found from its highest order down. In the last variable this is integration by parts.

import { shifted } from "../jets/derivative.js";
import { baseOf } from "../jets/euler.js";
import type { Jets } from "../jets/jets.js";
import { firstOf, range } from "../numbers/lists.js";
import type { Fraction } from "../poly/fraction.js";
import { Densities } from "./densities.js";
import { explicitQuadratures, type Quadratures } from "./quadratures.js";

/** Components whose divergence is the element, which the Euler operator must annihilate. Undefined if an integral is not found. */
export function fluxesOf(
  jets: Jets,
  element: Fraction,
  quadratures: Quadratures = explicitQuadratures(jets.tower),
): Fraction[] | undefined {
  const { tower, independent, total } = jets;
  const fluxes = independent.map(() => tower.zero);
  let rest = quadratures.normal(element);
  const take = (direction: number, part: Fraction) => {
    fluxes[direction] = tower.add(fluxes[direction], part);
    rest = quadratures.normal(tower.sub(rest, total[direction].of(part)));
  };

  for (const direction of independent.keys()) {
    const later = range(independent.length).slice(direction + 1);
    const densities = new Densities(jets, later, quadratures);
    for (let order = Math.max(0, ...jets.jetsIn(rest).map(({ orders }) => orders[direction])); order > 0; order--) {
      const undifferentiated = new Set(jets.jetsIn(rest).map((jet) => baseOf(jets, jet, [direction, ...later])));
      const ofOrder = (k: number) => [...undifferentiated].map((base) => jets.jet(shifted(base, direction, k)));
      const variations = ofOrder(order).map((base) => densities.variation(rest, base));
      const part = densities.withVariations(ofOrder(order - 1), variations);
      if (!part) return undefined;
      take(direction, part);
    }
  }

  // What is left depends on the independent variables alone.
  const source = firstOf(range(independent.length).reverse(), (direction) => {
    const part = quadratures.potential([independent[direction]], [rest]);
    return part && { direction, part };
  });
  if (source) take(source.direction, source.part);
  return rest.isZero() ? fluxes : undefined;
}
