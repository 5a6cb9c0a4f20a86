import type { ProblemInput } from "../../../syntax/problems/types.js";
import type { Symmetries } from "../../symmetries/types.js";

/**
 * A Lie algebra as plain data. Brackets that are not listed are zero.
 *
 * @example
 * analyze({ dimension: 3, brackets: ["[e2,e3] = e1"] });
 */
export interface AlgebraObject {
  readonly dimension?: number;
  /** The names of the basis, in order. Inferred if left out. */
  readonly basis?: readonly string[];
  readonly parameters?: readonly string[];
  readonly brackets: readonly string[];
  /** Those of the parameters that stand for a fixed value, such as { c1: "sqrt(2)" }. */
  readonly constants?: Readonly<Record<string, string>>;
}

/**
 * Whatever stands for a Lie algebra: brackets, a name, differential equations, or the result of `symmetries`,
 * as text, as JSON text or as an object.
 *
 * @example
 * const inputs: AlgebraInput[] = ["[x,y] = z", "sl(2,R) + R", "y'' = 0", symmetries("y'' = 0")];
 */
export type AlgebraInput = string | AlgebraObject | ProblemInput | Symmetries;

/**
 * An algebra as it was read. It reads back to the same algebra.
 *
 * @example
 * analyze("[x,y] = z").algebra; // { dimension: 3, basis: ["x", "y", "z"], parameters: [], brackets: ["[x,y] = z"] }
 */
export interface AlgebraAsRead extends AlgebraObject {
  readonly dimension: number;
  readonly basis: readonly string[];
  readonly parameters: readonly string[];
}

/**
 * A real algebraic number that entries of a result are written in: the one root of a polynomial in an interval.
 *
 * @example
 * const root: Extension = { symbol: "w", minimalPolynomial: "w^2 - 2", interval: ["1", "2"] };
 */
export interface Extension {
  symbol: string;
  minimalPolynomial: string;
  /** Absent where any root will do, as over C. */
  interval?: [string, string];
}

/**
 * What a result about a real Lie algebra says beside its answer.
 *
 * @example
 * const { assumptions, region } = subalgebras("A_{3,5}^a");
 */
export interface Provisos {
  /** The roots of cubic equations that the result is written in, if it needs any. */
  extensions?: Extension[];
  /** The answer holds where none of these expressions vanishes. */
  assumptions: string[];
  /** Where it needs the signs of parameters too: the inequalities under which it holds. */
  region?: string[];
  /** What else the reader needs, in words. */
  notes?: string[];
}
