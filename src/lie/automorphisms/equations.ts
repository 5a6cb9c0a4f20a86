// The equations of an automorphism in a basis adapted to a flag of characteristic ideals.
import {
  combineMatrices,
  flatten,
  identity,
  isZeroVector,
  type Matrix,
  multiply,
  tabulate,
  type Vector,
} from "../../linalg/matrix.js";
import { restrictForm } from "../../linalg/quadratic-form.js";
import { factorial } from "../../numbers/integer.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { type LieAlgebra, pairs } from "../algebra.js";
import { type Block, layerNumbers, onLayer } from "../isomorphism/flag.js";
import type { Adapted } from "./adapted.js";
import type { Unknowns } from "./unknowns.js";

/** Block upper triangular, and keeping the Levi factor. */
export function generalMatrix(unknowns: Unknowns, { blocks, leviDimension }: Adapted): Fraction[][] {
  const layers = layerNumbers(blocks);
  return tabulate(unknowns.size, unknowns.size, (i, j) => {
    const isFree = layers[i] <= layers[j] && (i >= leviDimension || j < leviDimension);
    return isFree ? Fraction.variable(unknowns.entry(i, j)) : Fraction.ZERO;
  });
}

/** exp(ad v) for a nilpotent v. */
export function innerAutomorphism(algebra: LieAlgebra<Fraction>, v: Vector<Fraction>): Fraction[][] {
  const adjoint = algebra.ad(v);
  const powers = [identity(FRACTIONS, algebra.dimension)];
  while (!isZeroVector(FRACTIONS, flatten(powers[powers.length - 1])))
    powers.push(multiply(FRACTIONS, powers[powers.length - 1], adjoint));
  return combineMatrices(
    FRACTIONS,
    powers.map((_, k) => Fraction.constant(factorial(k)).inverse()),
    powers,
  );
}

/**
 * On a layer where the matrix is M, an element's image acts as M^-1 (ad x) M. For a plane this is cheap to say, and it
 * gives the matrix on a Levi factor sl(2) in terms of M.
 */
export function planeDefects({ algebra, blocks, leviDimension }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const images = algebra.adEach(matrix.slice(0, leviDimension));
  return blocks
    .filter(({ size }) => size === 2)
    .flatMap((plane) => {
      const [[a, b], [c, d]] = onLayer(matrix, plane);
      const determinant = a.mul(d).sub(b.mul(c));
      return images.flatMap((image, i) => {
        const turned = multiply(
          FRACTIONS,
          [
            [d, b.neg()],
            [c.neg(), a],
          ],
          onLayer(algebra.constants[i], plane),
        );
        const conjugated = flatten(multiply(FRACTIONS, turned, onLayer(matrix, plane)));
        return flatten(onLayer(image, plane)).map((entry, k) => entry.mul(determinant).sub(conjugated[k]).num);
      });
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
