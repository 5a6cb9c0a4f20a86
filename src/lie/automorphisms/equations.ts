// The equations of an automorphism in a basis adapted to a flag of characteristic ideals.
import { type Matrix, multiply, tabulate } from "../../linalg/matrix.js";
import { restrictForm } from "../../linalg/quadratic-form.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { type LieAlgebra, pairs } from "../algebra.js";
import { type Block, layerNumbers, onLayer } from "../isomorphism/flag.js";
import type { Unknowns } from "./unknowns.js";

/** An algebra in a basis in which every automorphism is block upper triangular. */
export interface Adapted {
  readonly algebra: LieAlgebra<Fraction>;
  /** The adapted basis in the given one, and the given one in the adapted. */
  readonly basis: Matrix<Fraction>;
  readonly back: Matrix<Fraction>;
  readonly blocks: readonly Block[];
  readonly killing: Matrix<Fraction>;
  /** The leading columns of the centre of the nilradical. */
  readonly socle: readonly number[];
  /** The basis begins with a complement to the radical, of this dimension. */
  readonly leviDimension: number;
}

export function generalMatrix(unknowns: Unknowns, blocks: readonly Block[]): Fraction[][] {
  const layers = layerNumbers(blocks);
  return tabulate(unknowns.size, unknowns.size, (i, j) => {
    return layers[i] <= layers[j] ? Fraction.variable(unknowns.entry(i, j)) : Fraction.ZERO;
  });
}

/** The numerators of the components of [e_i A, e_j A] - [e_i, e_j] A. */
export function bracketDefects(algebra: LieAlgebra<Fraction>, matrix: Matrix<Fraction>): Poly[] {
  const table = algebra.brackets(matrix, matrix);
  return pairs(algebra.dimension).flatMap(([i, j]) => {
    const [image] = multiply(FRACTIONS, [algebra.constants[i][j]], matrix);
    return table[i][j].map((entry, k) => entry.sub(image[k]).num);
  });
}

/** An automorphism keeps the Killing form. Saying so makes it injective on every simple ideal. */
export function killingDefects({ killing }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const moved = restrictForm(FRACTIONS, killing, matrix);
  return moved.flatMap((row, i) => row.slice(i).map((entry, j) => entry.sub(killing[i][i + j]).num));
}

/**
 * Determinants of diagonal blocks that make the matrix invertible. A kernel would hold a minimal ideal, and an abelian
 * one lies in the centre of the nilradical. So only the blocks that meet that are needed; those of small blocks help.
 */
export function blockDeterminants({ blocks, socle }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const isNeeded = ({ start, size }: Block) => size <= 2 || socle.some((i) => start <= i && i < start + size);
  return blocks.filter(isNeeded).map((block) => expandedDeterminant(onLayer(matrix, block)));
}

/** Laplace's expansion, for entries that are polynomials. */
function expandedDeterminant([first, ...rest]: Matrix<Fraction>): Poly {
  if (!first) return Poly.ONE;
  const terms = first.map((entry, j) => {
    const minor = expandedDeterminant(rest.map((row) => row.toSpliced(j, 1)));
    return minor.mul(j % 2 === 0 ? entry.num : entry.num.neg());
  });
  return Poly.sum(terms);
}
