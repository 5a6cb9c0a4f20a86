import type { ProblemAsRead } from "../../syntax/problems/types.js";

/**
 * The result of `linearize`. The new variables and their equations are absent if no transformation exists, or none was found.
 *
 * @example
 * linearize("u_t = u_xx + u_x^2").transformation; // { T: "t", X: "x", U: "exp(u)" }
 */
export interface Linearization {
  problem: ProblemAsRead;
  /** Whether a point transformation makes the equations linear, near a generic point. */
  linearizable: boolean;
  /** Why, in a sentence. */
  reason: string;
  /** The names of the new independent variables. */
  independent?: string[];
  /** The names of the new unknowns. */
  dependent?: string[];
  /** Each new variable, by the old ones. */
  transformation?: Record<string, string>;
  /** The linear equations, which may be inhomogeneous. */
  equations?: string[];
  /** The answer holds where none of these expressions vanishes identically. */
  assumptions: string[];
  /** Inequalities that were used for the signs of roots and absolute values. Absent if none were. */
  region?: string[];
  notes?: string[];
  seconds?: number;
}
