import type { JobOptions } from "../../runtime/job.js";
import type { ProblemAsRead } from "../../syntax/problems/types.js";
import type { Family, SymmetryCase } from "../symmetries/types.js";
/**
 * The options of `conservation`.
 *
 * @example
 * conservation("u_t + u*u_x + u_xxx = 0", { order: 2 });
 */
export interface ConservationOptions extends JobOptions {
  /** The highest order of a derivative in a multiplier; 0 by default. */
  readonly order?: number;
  /** Stop before any solving: the dimension only. */
  readonly structure?: boolean;
  /** Split on the assumptions: the laws for all values of the parameters and functions. */
  readonly cases?: boolean;
}

/**
 * The divergence of the `fluxes` is the sum of each equation, as left minus right, times its `multiplier`.
 *
 * @example
 * conservation("u_t = u*u_x + u_xx").laws?.[0].fluxes?.t; // "u"
 */
export interface ConservationLaw {
  multiplier: string[];
  /** The component of each independent variable. Absent, with a note, if an integral was not found. */
  fluxes?: Record<string, string>;
  /** "mass", "momentum", "energy", "angular momentum" or "centre of mass", where that is plain. */
  quantity?: string;
}

/**
 * Laws that hold functions: this is one for all `functions` that meet the `conditions`.
 *
 * @example
 * conservation("u_t = u_xx").families?.[0].conditions; // ["F1_t = -F1_xx"]
 */
export interface LawFamily extends ConservationLaw, Omit<Family, "generator"> {}

/**
 * The result of `conservation`. Every expression is in the plain notation.
 *
 * @example
 * const { dimension, laws } = conservation("u_t + u*u_x + u_xxx = 0");
 */
export interface Conservation {
  problem: ProblemAsRead;
  order: number;
  /** What the multipliers may depend on. The dimension and `complete` hold among these. */
  variables: string[];
  dimension: number | "infinite";
  /** Present if the laws are independent first integrals, any function of which is one too: how many there are in all. */
  integrals?: number;
  /** Whether the laws and families are known to give all multipliers. Absent with `structure`, as those are. */
  complete?: boolean;
  laws?: ConservationLaw[];
  families?: LawFamily[];
  /** The answer holds where none of these expressions vanishes identically. */
  assumptions: string[];
  /** Inequalities under which the laws are real. Absent if that is everywhere. */
  region?: string[];
  notes?: string[];
  /** With `cases`: disjoint, and covering all values. */
  cases?: ConservationCase[];
  seconds?: number;
}

/**
 * The laws where all of `equal` vanish and none of `nonzero` does. A degenerate case has the dimension null.
 *
 * @example
 * conservation("u_t + u^n*u_x + u_xxx = 0", { cases: true }).cases?.map((one) => [one.equal, one.dimension]);
 */
export interface ConservationCase
  extends Partial<Omit<Conservation, "problem" | "dimension" | "assumptions" | "cases">>,
    Pick<
      SymmetryCase,
      "problem" | "dimension" | "assumptions" | "equal" | "nonzero" | "solved" | "provided" | "degenerate"
    > {}
