import type { JobOptions } from "../../runtime/job.js";
import type { LagrangianAsRead } from "../../syntax/problems/types.js";
import type { ConservationLaw } from "../conservation/types.js";
import type { SharedWithPointSymmetries } from "../symmetries/kinds/types.js";
import type { Family, Symmetries, VectorField } from "../symmetries/types.js";
/**
 * The options of `noether`.
 *
 * @example
 * noether("y'^2/2", { structure: true });
 */
export interface NoetherOptions extends JobOptions {
  /** Stop before any solving: the equations, the dimension and the algebra only. */
  readonly structure?: boolean;
}

/**
 * Variational symmetries that hold functions, with their law.
 *
 * @example
 * noether("u_t^2 - u_x^2 - u_y^2").families?.[0].generator; // { u: "F1" }
 */
export interface NoetherFamily extends Family, ConservationLaw {}

/**
 * The result of `noether`. Every expression is in the plain notation.
 *
 * @example
 * const { equations, generators, laws } = noether("lagrangian: y'^2/2 + cos(y)");
 */
export interface Noether extends Pick<Symmetries, SharedWithPointSymmetries | "descriptions"> {
  problem: LagrangianAsRead;
  /** The Euler-Lagrange equations, one for each unknown. */
  equations: string[];
  /** The divergence symmetries. Absent with `structure`, as their laws are. */
  generators?: VectorField[];
  /** One for each generator. Its multiplier is the generator's characteristic. */
  laws?: ConservationLaw[];
  families?: NoetherFamily[];
}
