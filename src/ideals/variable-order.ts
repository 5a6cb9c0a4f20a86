// Böge, Gebauer and Kredel's heuristic for the order of the variables.
import { compareLists } from "../numbers/lists.js";
import type { Poly } from "../poly/poly.js";

/**
 * The variables, the one that should be largest first. Each is judged by its exponents in all terms, from the highest
 * down: a variable that occurs to low powers, and seldom, is the cheapest to eliminate. Ties keep the given order.
 */
export function heuristicOrder(polys: readonly Poly[], variables: readonly number[]): number[] {
  const exponents = new Map(variables.map((variable) => [variable, [] as number[]]));
  for (const monomial of polys.flatMap((poly) => poly.monomials)) {
    for (let i = 0; i < monomial.length; i += 2) exponents.get(monomial[i])?.push(monomial[i + 1]);
  }
  const profiles = [...exponents].map(([variable, list]) => ({ variable, list: list.sort((a, b) => b - a) }));
  return profiles.sort((a, b) => compareLists(a.list, b.list)).map(({ variable }) => variable);
}
