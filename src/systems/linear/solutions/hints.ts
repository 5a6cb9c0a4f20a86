import type { Fraction } from "../../../poly/fraction.js";
import type { Solution } from "./solution.js";

/** What the origin of a linear system tells about its solutions. A hint can only help the search, never change the space. */
export interface SolutionHints {
  /** Further solutions that some known ones give, as brackets do for symmetries. */
  derived?(known: readonly Solution[]): Solution[];
  /** Groups of functions by which polynomials are multiplied in an ansatz. */
  multipliers?(known: readonly Solution[]): Fraction[][];
  /** A solution with 1 as its first value that stays one when it is multiplied by any function. */
  readonly freeDirection?: Solution;
}
