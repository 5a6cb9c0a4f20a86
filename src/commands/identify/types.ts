import type { AlgebraAsRead, Extension } from "../common/algebras/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * An indecomposable direct summand.
 *
 * @example
 * identify("u_t + u*u_x + u_xxx = 0").summands[0]; // { name: "A_{4,9}", parameters: { b: "-2/3" }, ... }
 */
export interface IdentifiedSummand {
  /** The table's entry, such as "A_{4,9}". Beyond the table, a name such as "sl(3,R)" or a description. */
  name: string;
  /** The entry's parameters. Irrational values are written in the symbol of `extension`. */
  parameters: Record<string, string>;
}

/**
 * The result of `identify`.
 *
 * @example
 * identify("[x,y] = z").name; // "A_{3,1}"
 */
export interface Identification {
  /** Such as "A_{4,9}^{-2/3}" or "A_{1,1} + A_{3,8}". It does not depend on the basis. */
  name: string;
  /** By dimension, then in the order of the table. */
  summands: IdentifiedSummand[];
  /** For an indecomposable algebra beyond the table, or its summands: the structure in a sentence each. */
  descriptions?: string[];
  /** Familiar names of the whole algebra. */
  aliases: string[];
  /**
   * "probable" if the name rests on a Gröbner basis that was found modulo primes and not proved, as when that rules out
   * an earlier entry of the table. A `matrix` is checked exactly in either case.
   */
  certainty: "proved" | "probable";
  /** The input, as it was read. */
  algebra: AlgebraAsRead;
  dimension: number;
  /** The names of the input's basis elements. */
  basis: string[];
  /** For differential equations: the vector fields that the basis elements stand for. */
  generators?: VectorField[];
  /**
   * Row i is the image of the i-th basis element in the bases of the summands, one after the other. Missing when a
   * summand is beyond the table.
   */
  matrix?: string[][];
  extension?: Extension;
  /** With `matrix`: the brackets of the named algebra, on e1, e2, ... */
  brackets?: string[];
  /** With symbolic parameters: the name holds where none of these expressions vanishes. */
  assumptions?: string[];
  notes?: string[];
  seconds?: number;
}
