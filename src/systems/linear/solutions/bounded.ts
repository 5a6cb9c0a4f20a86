// Solving under a bound on the work. The dimension is known beforehand, and is kept whatever becomes of the search.

import { Assumptions } from "../../../field/assumptions.js";
import { attempt } from "../../../field/attempt.js";
import type { FreshNames } from "../../../jets/fresh-names.js";
import { LimitError } from "../../../runtime/errors.js";
import { despiteFault } from "../../../runtime/faults.js";
import type { LinearSystem } from "../linear-system.js";
import type { SolutionFamily } from "./families.js";
import { dimensionOfSpace, type SolutionSpace, type SolvingOptions, solutionSpace } from "./space.js";

/** The work for the whole search with its checks, and for the polynomial one that stands in for it. */
export const SEARCH_BUDGET = 40_000_000;
export const FALLBACK_BUDGET = 10_000_000;
export const FALLBACK_DEGREE = 2;

/** A step that may swell, pass a limit or meet a fault of ours. Only one that succeeds adds to the assumptions. */
export function optionalStep<System extends LinearSystem, T>(
  system: System,
  budget: number,
  step: (own: System) => T,
): { value: T } | { reason: string } {
  const { tower } = system;
  let reason = "its expressions grew too large";
  const run = () => {
    const assumptions = new Assumptions(tower);
    try {
      return { value: step({ ...system, assumptions }), assumptions };
    } catch (error) {
      if (error instanceof LimitError) reason = error.message;
      throw error;
    }
  };
  const afterFault = (message: string) => {
    reason = `it met a fault in liewu (${message}). Please report that, with the input`;
    return undefined;
  };
  const outcome = attempt(tower, budget, () => despiteFault(run, afterFault));
  if (!outcome) return { reason };
  system.assumptions.include(outcome.assumptions);
  return outcome;
}

/** `solutionSpace`, or its polynomial part if the search has to be given up. */
export function boundedSolutionSpace(system: LinearSystem, fresh: FreshNames, options: SolvingOptions): SolutionSpace {
  const whole = optionalStep(system, SEARCH_BUDGET, (own) => solutionSpace(own, fresh, options));
  if ("value" in whole) return whole.value;
  const degree = Math.min(options.degree ?? Infinity, FALLBACK_DEGREE);
  const part = optionalStep(system, FALLBACK_BUDGET, (own) => solutionSpace(own, fresh, { degree }));
  const space = "value" in part ? part.value : { dimension: dimensionOfSpace(system), basis: [], complete: false };
  return { ...space, notes: space.complete ? [] : [`The search for closed forms was given up: ${whole.reason}.`] };
}

/** The families of an infinite space, or the one that holds all of a finite space that was not solved. */
export function familiesIn({ families = [], unsolved }: SolutionSpace): SolutionFamily[] {
  return [...families, ...(unsolved ? [unsolved.family] : [])];
}
