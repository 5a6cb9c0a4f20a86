import type { Expr } from "../expression.js";

/**
 * Differential equations as plain data. What is left out is inferred.
 *
 * @example
 * symmetries({ independent: ["t", "x"], dependent: ["u"], equations: ["u_t = u_xx"] });
 */
export interface ProblemInput {
  readonly independent?: readonly string[];
  readonly dependent?: readonly string[];
  readonly parameters?: readonly string[];
  /** Arbitrary functions with their arguments, such as "f(u)". */
  readonly functions?: readonly string[];
  /** Unknowns to be split into a real and an imaginary part. */
  readonly complex?: readonly string[];
  /** For equations that are already a determining system: the unknown that is each variable's coefficient. */
  readonly infinitesimals?: Readonly<Record<string, string>>;
  /** Inequalities such as "-2 < y < 2": where roots, logarithms and absolute values are taken. */
  readonly domain?: readonly string[];
  readonly equations: readonly string[];
}

/**
 * A problem as it was read, in the plain notation. It reads back to the same problem.
 *
 * @example
 * symmetries("u_t = a u_xx").problem.parameters; // ["a"]
 */
export interface ProblemAsRead extends ProblemInput {
  readonly independent: readonly string[];
  readonly dependent: readonly string[];
  readonly parameters: readonly string[];
  readonly functions: readonly string[];
  /** Choices made in reading that the user should see, such as how a complex unknown was split. */
  readonly notes?: readonly string[];
}

/** A problem ready for computation: complex unknowns are split, and every name is in one of the lists. */
export interface Problem {
  readonly independent: readonly string[];
  readonly dependent: readonly string[];
  readonly parameters: readonly string[];
  /** Each stands for `expression = 0`. */
  readonly equations: readonly Expr[];
  /** Each stands for `expression != 0`. */
  readonly inequations: readonly Expr[];
  /** Each stands for `expression > 0`. */
  readonly domain: readonly Expr[];
  /** For a determining system given directly: entry i is the unknown that multiplies D_independent[i], if any. */
  readonly infinitesimals?: readonly (string | undefined)[];
  /** What a result should say of the parts of the text that it does not respect. */
  readonly provisos?: readonly string[];
  /** The initial and boundary conditions, as they were written. */
  readonly conditions?: readonly string[];
  readonly asRead: ProblemAsRead;
}

/**
 * A variational problem as plain data. What is left out is inferred.
 *
 * @example
 * noether({ independent: ["t"], dependent: ["y"], lagrangian: "y'^2/2" });
 */
export interface LagrangianInput extends Omit<ProblemInput, "equations" | "infinitesimals"> {
  readonly lagrangian: string;
}

/**
 * A variational problem as it was read, in the plain notation. It reads back to the same problem.
 *
 * @example
 * noether("L = m*u_t^2 - u_x^2").problem.parameters; // ["m"]
 */
export interface LagrangianAsRead extends Omit<ProblemAsRead, "equations" | "infinitesimals"> {
  readonly lagrangian: string;
}
