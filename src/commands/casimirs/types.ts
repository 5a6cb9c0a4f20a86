import type { ProblemAsRead } from "../../syntax/problems/types.js";
import type { AlgebraAsRead, Provisos } from "../common/algebras/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * The result of `casimirs`.
 *
 * @example
 * const { count, invariants } = casimirs("e(3)");
 */
export interface Casimirs extends Provisos {
  /** For differential equations: how they were read. */
  problem?: ProblemAsRead;
  algebra: AlgebraAsRead;
  /** For a differential equation: the symmetry that each basis element stands for. */
  generators?: VectorField[];
  /** The number of functionally independent invariants of the coadjoint action. */
  count: number;
  /** Independent invariants, as real functions of the basis. The polynomials come first. */
  invariants: string[];
  /** Whether all `count` invariants were found. That also proves the count. */
  complete: boolean;
  seconds?: number;
}
