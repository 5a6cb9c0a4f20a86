import { hasFinitelyManyParametric } from "../../jets/derivative.js";
import type { LinearEquation } from "./equation.js";
import type { Unknowns } from "./unknowns.js";

/**
 * Whether the derivatives of the `given` unknowns reduce by a chain to finitely many. The system as a whole may be
 * infinite: what counts is the unknowns that reduction leads to.
 */
export function reduceToFinitelyMany(
  unknowns: Unknowns,
  chain: readonly LinearEquation[],
  given: readonly number[],
): boolean {
  const reached = new Set(given);
  for (const unknown of reached) {
    for (const equation of chain.filter(([lead]) => lead.derivative.unknown === unknown)) {
      for (const { derivative } of equation) reached.add(derivative.unknown);
    }
  }
  const leaders = chain.map(([lead]) => lead.derivative);
  const dependence = unknowns.dependence.map((variables, unknown) => (reached.has(unknown) ? variables : []));
  return hasFinitelyManyParametric(leaders, dependence);
}
