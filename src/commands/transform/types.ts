import type { ProblemAsRead } from "../../syntax/problems/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * The result of `transform`.
 *
 * @example
 * transform("u_t = u_xx", "D_x", "u = exp(t + x)").solution; // { u: "exp(t + x - epsilon)" }
 */
export interface TransformedSolution {
  problem: ProblemAsRead;
  /** The generator and the solution, as they were read. */
  generator: VectorField;
  given: Record<string, string>;
  /** The name of the group's parameter: epsilon, unless the input has that name. */
  parameter: string;
  /** The image of each variable that moves. Absent if no closed form was found. */
  group?: Record<string, string>;
  /** Each unknown on the graph that the group has moved forward. */
  solution?: Record<string, string>;
  /** In the place of `solution`: the equations of that graph, which could not be solved for the unknowns. */
  implicit?: string[];
  /** The answer holds where none of these expressions vanishes identically. */
  assumptions: string[];
  /** Inequalities that were used for the signs of roots and absolute values. Absent if none were. */
  region?: string[];
  notes?: string[];
  seconds?: number;
}
