import type { JobOptions } from "../../runtime/job.js";

/**
 * The options of `solve`.
 *
 * @example
 * solve("x^2 - 2", { digits: 50 });
 */
export interface SolveOptions extends JobOptions {
  /** Significant digits of each decimal; 15 by default. */
  readonly digits?: number;
  /** Prove the result, where it would otherwise be only probable. */
  readonly certify?: boolean;
  /** Add the exact description of all complex solutions. */
  readonly representation?: boolean;
}

/**
 * One coordinate of a real solution.
 *
 * @example
 * solve("x^2 - 2").real[1].x.decimal; // "1.41421356237310"
 */
export interface RealCoordinate {
  /** Rational ends of a closed interval that holds the value. The boxes of two solutions are disjoint. */
  interval: [string, string];
  /** Correctly rounded. */
  decimal: string;
  /** The value, if it is rational. */
  exact?: string;
}

/**
 * All complex solutions, one for each root of the square-free `polynomial`: there, each variable has the value
 * `numerators[variable] / denominator`, and `form` has the value of the root.
 *
 * @example
 * solve("x^2 - 2; y - x - 1", { representation: true }).representation.polynomial; // "t^2 - 2*t - 1"
 */
export interface UnivariateRepresentation {
  symbol: string;
  form: string;
  polynomial: string;
  denominator: string;
  numerators: Record<string, string>;
}

/**
 * The result of `solve`.
 *
 * @example
 * solve("x^2 + y^2 - 1; x - y").count; // 2
 */
export interface SolveResult {
  variables: string[];
  parameters?: string[];
  /** A string only for a prime above 2^53. */
  characteristic: number | string;
  /** The dimension of the set of solutions over the algebraic closure; -1 if there is none. */
  dimension: number;
  /** The number of distinct solutions over the algebraic closure: in characteristic 0, the complex ones. */
  count: number | "infinite";
  /** For finitely many solutions, their number with multiplicity. */
  degree?: number;
  /** For finitely many solutions over Q: the real ones, in increasing lexicographic order. */
  real?: Record<string, RealCoordinate>[];
  /** For finitely many solutions in characteristic p: those in the prime field. */
  points?: Record<string, string>[];
  representation?: UnivariateRepresentation;
  certainty: "proved" | "probable";
  /** With parameters: the answer holds for all values at which none of these polynomials vanishes. */
  assumptions?: string[];
  notes?: string[];
  seconds?: number;
}
