import type { AlgebraAsRead, Extension } from "../common/algebras/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * Bases of the subspaces of an `Analysis`. A vector is a combination of the algebra's basis, such as "e1 - 2*e3".
 *
 * @example
 * analyze("gl(2,R)").bases.centre;
 */
export interface AnalysisBases {
  /** One basis for each term of the series. */
  derived: string[][];
  lowerCentral: string[][];
  upperCentral: string[][];
  centre: string[];
  radical: string[];
  nilradical: string[];
  levi: string[];
  /** One basis for each summand. With parameters, a note tells if some of these ideals split further. */
  summands: string[][];
  /** Matrices whose row i is the image of the i-th basis element. Absent past a million entries in all. */
  derivations?: string[][][];
}

/**
 * The result of `analyze`. Numbers are dimensions.
 *
 * @example
 * const { derived, killing, summands } = analyze("so(3,1)"); // [6], [3, 3, 0], [6]
 */
export interface Analysis {
  algebra: AlgebraAsRead;
  /** For a differential equation: the symmetry that each basis element stands for. */
  generators?: VectorField[];
  dimension: number;
  /** Each distinct term of a series comes once. */
  derived: number[];
  lowerCentral: number[];
  /** From the zero ideal up. */
  upperCentral: number[];
  centre: number;
  radical: number;
  nilradical: number;
  levi: number;
  derivations: number;
  /** The signature of the Killing form, or null if it depends on the parameters. */
  killing: [positive: number, negative: number, zero: number] | null;
  /** Where `killing` is null: the form's values on an orthogonal basis. */
  killingDiagonal?: string[];
  /** The indecomposable direct summands over R, ascending; null if they depend on the parameters. */
  summands: number[] | null;
  /** The names of the simple ideals of the Levi factor, such as "so(3,1)". Absent if they depend on the parameters. */
  leviFactors?: string[];
  solvable: boolean;
  nilpotent: boolean;
  semisimple: boolean;
  /** Null if it depends on the parameters. */
  simple: boolean | null;
  bases: AnalysisBases;
  /** The irrational numbers that `bases` is written in, if it needs any. */
  extensions?: Extension[];
  /** The answer holds where none of these expressions vanishes. */
  assumptions: string[];
  /** What else the answer depends on, in words. */
  notes?: string[];
  seconds?: number;
}
