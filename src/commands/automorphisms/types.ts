import type { AlgebraAsRead, Extension } from "../common/algebras/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * A family of automorphisms: `matrix` is one for all values of the `free` unknowns at which all `conditions` vanish
 * and nothing in `nonzero` does.
 *
 * @example
 * automorphisms("[e1,e2] = e1").families;
 * // [{ matrix: [["a11", "0"], ["a21", "1"]], free: ["a11", "a21"], conditions: [], nonzero: ["a11"] }]
 */
export interface AutomorphismFamily {
  /** Row i is the image of the i-th basis element. */
  matrix: string[][];
  free: string[];
  conditions: string[];
  nonzero: string[];
}

/**
 * The result of `automorphisms`.
 *
 * @example
 * const { dimension, equations, matrix } = automorphisms("A_{3,1}");
 */
export interface Automorphisms {
  algebra: AlgebraAsRead;
  /** For a differential equation: the symmetry that each basis element stands for. */
  generators?: VectorField[];
  /** The dimension of the group, which is that of the derivation algebra. */
  dimension: number;
  /** The matrix of unknowns that `equations` speaks of. Row i is the image of the i-th basis element. */
  unknowns: string[][];
  /**
   * Where the equations are written in further unknowns: the automorphism is the one with the matrix `unknowns` on a
   * better `basis`, followed by exp(ad `inner`) if the algebra has a Levi factor that it moves.
   */
  adapted?: { basis: string[]; unknowns: string[][]; inner?: string };
  /** The variables of `equations`, the largest first. */
  variables: string[];
  /** The monomial order of `equations`, in words. */
  order: string;
  /** A Gröbner basis: the automorphisms are exactly the zeros of these polynomials. */
  equations: string[];
  /** Whether `equations` is proved to be a Gröbner basis of the ideal, or only checked modulo primes. */
  certainty: "proved" | "probable";
  /** The general automorphism, where a single family holds them all: the matrix of `families[0]`. */
  matrix?: string[][];
  /** The equations solved. Every real automorphism belongs to one of the families. */
  families: AutomorphismFamily[];
  /** The irrational number that coefficients are written in, if they need one. */
  extension?: Extension;
  /** The answer holds where none of these expressions vanishes. */
  assumptions: string[];
  /** What else the reader needs, in words. */
  notes?: string[];
  seconds?: number;
}
