import type { ProblemAsRead } from "../../syntax/problems/types.js";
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
