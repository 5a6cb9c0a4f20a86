import type { JobOptions } from "../../runtime/job.js";
import type { ProblemAsRead } from "../../syntax/problems/types.js";
import type { AlgebraAsRead, Provisos } from "../common/algebras/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * The options of `subalgebras`.
 *
 * @example
 * subalgebras("sl(2,R)", { reduce: "2*e1 + e3" });
 */
export interface SubalgebrasOptions extends JobOptions {
  /** The dimension of the subalgebras. By default that of the one to reduce, or 1. */
  readonly dimension?: number;
  /** A subalgebra to bring to its representative: combinations of the basis, separated by ";". */
  readonly reduce?: string;
}

/**
 * A family of subalgebras: the span of `basis`, for all values of the `parameters` that meet the `conditions`.
 *
 * @example
 * subalgebras("so(3) + R").classes[1];
 * // { basis: [["0", "0", "1", "a"]], vectors: ["e3 + a*e4"], parameters: ["a"], conditions: ["a >= 0"] }
 */
export interface SubalgebraClass {
  /** Rows of coordinates. */
  basis: string[][];
  /** The same, as combinations of the algebra's basis. */
  vectors: string[];
  /** For a differential equation: the same, as vector fields. */
  generators?: VectorField[];
  parameters: string[];
  conditions: string[];
}

/**
 * The inner automorphism exp(epsilon ad X), where `element` has the coordinates of X.
 *
 * @example
 * subalgebras("[e1,e2] = e1", { reduce: "3*e1 + e2" }).steps; // [{ element: ["1", "0"], epsilon: "-3" }]
 */
export interface ConjugationStep {
  element: string[];
  epsilon: string;
}

/**
 * The result of `subalgebras`.
 *
 * @example
 * const { classes, complete, distinct } = subalgebras("u_t + u*u_x + u_xxx = 0");
 */
export interface Subalgebras extends Provisos {
  /** For differential equations: how they were read. */
  problem?: ProblemAsRead;
  algebra: AlgebraAsRead;
  /** For a differential equation: the symmetry that each basis element stands for. */
  generators?: VectorField[];
  /** The dimension of the subalgebras. */
  dimension: number;
  classes: SubalgebraClass[];
  /** It is proved that every subalgebra of this dimension is conjugate to a member of a class. */
  complete: boolean;
  /** It is proved that no two members, of one class or of two, are conjugate. */
  distinct: boolean;
  /**
   * For each basis element X, the matrix of exp(epsilon ad X), whose row i is the image of the i-th basis element. It
   * is null if the eigenvalues have no closed form.
   */
  adjoint: (string[][] | null)[];
  /** With `reduce`: the index of the subalgebra's class. */
  class?: number;
  /** With `reduce`: the values of that class's parameters. */
  values?: Record<string, string>;
  /** With `reduce`: in order, these take the subalgebra to that member. */
  steps?: ConjugationStep[];
  seconds?: number;
}
