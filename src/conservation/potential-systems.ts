// A law D_t T + D_x X = 0 in two independent variables has a potential v, with v_x = T and v_t = -X.

import { show } from "../field/display/expressions.js";
import { name } from "../syntax/expression.js";
import { print } from "../syntax/output/print.js";
import type { ProblemInput } from "../syntax/problems/types.js";
import { type ConservationLaws, conservationLaws, lawQuestion } from "./conservation-laws.js";
import type { Law } from "./law.js";
import type { SolvedEquations } from "./multipliers.js";

/** If no multiplier is of order 0, those of the next orders are sought, up to this one. */
export const HIGHEST_POTENTIAL_ORDER = 2;

/** The explicit laws of the lowest order that has any, with what was found at that order. */
export function lawsOfLowestOrder(equations: SolvedEquations): { laws: Law[]; found: ConservationLaws } {
  for (let order = 0; ; order++) {
    const found = conservationLaws(lawQuestion(equations, order, true), {});
    const laws = (found.laws ?? []).filter(({ fluxes, family }) => fluxes && !family);
    if (found.dimension !== 0 || order === HIGHEST_POTENTIAL_ORDER) return { laws, found };
  }
}

/** The two equations of the potential take the place of one that they imply: that with the simplest multiplier. */
export function potentialSystem(
  { problem, jets: { tower } }: SolvedEquations,
  { multiplier, fluxes = [] }: Law,
  potential: string,
): ProblemInput {
  const [t, x] = problem.independent;
  const slope = (variable: string) => print({ kind: "derivative", operand: name(potential), variables: [variable] });
  const sizes = multiplier.map((factor) => (factor.isZero() ? Infinity : factor.size()));
  const { independent, dependent, parameters, functions, domain, equations } = problem.asRead;
  return {
    independent,
    dependent: [...dependent, potential],
    parameters,
    functions,
    ...(domain && { domain }),
    equations: [
      `${slope(x)} = ${show(tower, fluxes[0])}`,
      `${slope(t)} = ${show(tower, fluxes[1].neg())}`,
      ...equations.toSpliced(sizes.indexOf(Math.min(...sizes)), 1),
    ],
  };
}
