import type { Fraction } from "../../../poly/fraction.js";
import type { Solution } from "./solution.js";

/** What the origin of a linear system tells about its solutions. A hint can only help the search, never change the space. */
export interface SolutionHints {
  readonly direct?: DirectSolutions;
  /** Further solutions that some known ones give, as brackets do for symmetries. */
  derived?(known: readonly Solution[]): Solution[];
  /** Groups of functions by which polynomials are multiplied in an ansatz. */
  multipliers?(known: readonly Solution[]): Fraction[][];
  /** A solution that stays one when it is multiplied by any function. */
  readonly freeDirection?: Solution;
  /** With a free direction: solutions that stay so when multiplied by any function of the `invariants`, and are all. */
  freeFamilies?(): { invariants: readonly Fraction[]; solutions: readonly Solution[] } | undefined;
  /** Members of the families that are worth listing by themselves. */
  members?(): Solution[];
  /** Whether to list the members that a family has for constant functions, too. */
  readonly listsConstantMembers?: boolean;
  /** Whether the functions of a family must have the variables themselves as arguments, and not x - t. */
  readonly keepsVariables?: boolean;
  /** As many independent invariants of a vector field as there are, if they are found. */
  invariantsOf?(variables: readonly number[], field: readonly Fraction[]): Fraction[] | undefined;
}

/** Independent solutions that a formula gives. */
export interface DirectSolutions {
  readonly solutions: readonly Solution[];
  /** Whether they are to be left as they are, and not simplified. */
  readonly areFinal: boolean;
  /** Whether any other would solve an ordinary equation on which the methods have already failed. */
  readonly areAllInReach: boolean;
}
