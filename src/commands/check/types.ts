import type { ProblemAsRead } from "../../syntax/problems/types.js";
import type { LawFamily } from "../conservation/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * The result of `check`.
 *
 * @example
 * check("u_t = u_xx", "a*t*D_t + x*D_x").conditions; // ["a - 2 = 0"]
 */
export interface SymmetryCheck {
  problem: ProblemAsRead;
  /** The vector field as it was read. */
  generator: VectorField;
  /** Whether it is a symmetry, for all values of its unknown constants, and all functions that obey the `given` equations. */
  symmetry: boolean;
  /** The prolonged field applied to each equation, on solutions. */
  residual: string[];
  /** The equations that came with the field, for its functions. */
  given?: string[];
  /** With unknown constants or functions in the field: it is a symmetry exactly when these hold. */
  conditions?: string[];
  /** The answer holds where none of these expressions vanishes identically. */
  assumptions: string[];
  /** Inequalities that were used for the signs of roots and absolute values. Absent if none were. */
  region?: string[];
  notes?: string[];
  seconds?: number;
}

/**
 * A claimed conservation law: a text with keywords, or a law or a family of a result.
 *
 * @example
 * const mass: LawInput = "density: u; flux: u^2/2 + u_xx";
 */
export type LawInput =
  | `${"multiplier" | "density" | "fluxes" | "integral"}:${string}`
  | (Partial<LawFamily> & (Pick<LawFamily, "multiplier"> | Required<Pick<LawFamily, "fluxes">>));

/**
 * The result of `check` for a conservation law.
 *
 * @example
 * check("u_t + u*u_x + u_xxx = 0", "multiplier: u^2").conserved; // false
 */
export interface LawCheck extends Omit<SymmetryCheck, "generator" | "symmetry" | "residual"> {
  /** As they were read. The fluxes of a multiplier that came alone are added. */
  multiplier?: string[];
  fluxes?: Record<string, string>;
  conserved: boolean;
  /** Present if the law is seen to hold for a reason that says nothing of the solutions. */
  trivial?: true;
  /** For a multiplier, the Euler operator's values; for fluxes, their divergence on solutions; for both, the defect of the identity. */
  residual: string[];
}
