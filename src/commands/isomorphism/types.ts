import type { JobOptions } from "../../runtime/job.js";
import type { AlgebraAsRead, Extension } from "../common/algebras/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * The options of `isomorphism`.
 *
 * @example
 * isomorphism("so(3)", "sl(2,R)", { field: "C" });
 */
export interface IsomorphismOptions extends JobOptions {
  /** The field of scalars, and of the parameters' values. "R" is the default. */
  readonly field?: "R" | "C";
}

/**
 * Parameter values at which two algebras are isomorphic.
 *
 * @example
 * isomorphism("A_{3,4}", "parameters: a; [e1,e3] = e1; [e2,e3] = a*e2").cases?.[0].conditions; // ["a + 1 = 0"]
 */
export interface IsomorphismCase {
  /** All of these hold. */
  conditions: string[];
  /** An isomorphism under the conditions, where one formula was found. */
  matrix?: string[][];
  extension?: Extension;
  /** The formula of `matrix` also needs these expressions to be nonzero; the isomorphism itself does not. */
  assumptions?: string[];
}

/**
 * The result of `isomorphism`.
 *
 * @example
 * isomorphism("A_{4,8}", "A_{4,10}").isomorphic; // false
 */
export interface Isomorphism {
  /** With parameters: whether the algebras are isomorphic for some values, namely those of `conditions`. */
  isomorphic: boolean;
  field: "R" | "C";
  /** "probable" only for a "no" that rests on a Gröbner basis computed modulo primes. */
  certainty: "proved" | "probable";
  /** One or two sentences. */
  reason: string;
  /** The two inputs, as they were read. */
  algebras: [AlgebraAsRead, AlgebraAsRead];
  /** For an input that is differential equations: the vector fields that its basis elements stand for. */
  generators?: [VectorField[] | null, VectorField[] | null];
  /** The names of the basis elements of the first algebra and of the second. */
  bases: [string[], string[]];
  /** Row i is the image of the first algebra's i-th basis element, in the second's basis. With parameters: of the first case. */
  matrix?: string[][];
  extension?: Extension;
  /** The parameters of both algebras, if there are any. A name that both use is one parameter. */
  parameters?: string[];
  /**
   * With parameters, if isomorphic: exactly when all of these hold; none means always. Each is `p = 0`, `p != 0`,
   * `p > 0` or `p < 0`, or several of these joined by "or" and, in brackets, by "and".
   */
  conditions?: string[];
  /** The same set of parameter values as a union of cases, with their matrices. */
  cases?: IsomorphismCase[];
  /** Expressions in the parameters without which an input is not defined. They are taken as nonzero. */
  assumptions?: string[];
  notes?: string[];
  seconds?: number;
}
