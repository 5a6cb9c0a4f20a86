// The equations of an automorphism in a basis adapted to a flag of characteristic ideals.

import { laplaceDeterminant } from "../../linalg/elimination.js";
import {
  combineMatrices,
  flatten,
  identity,
  isZeroVector,
  type Matrix,
  multiply,
  scale,
  subtract,
  tabulate,
  trace,
  transpose,
  type Vector,
} from "../../linalg/matrix.js";
import { restrictForm } from "../../linalg/quadratic-form.js";
import { factorial } from "../../numbers/integer.js";
import { pairs } from "../../numbers/lists.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { enforceLimit } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { indicesOf, type Layer, layerNumbers, onLayer } from "../isomorphism/flag.js";
import type { Adapted, InvariantForm } from "./adapted.js";
import type { MatrixUnknowns } from "./unknowns.js";

/** Block upper triangular, and keeping the Levi factor. */
export function generalMatrix(unknowns: MatrixUnknowns, { blocks, leviDimension }: Adapted): Fraction[][] {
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
  while (!isZeroVector(FRACTIONS, flatten(powers[powers.length - 1]))) {
    powers.push(multiply(FRACTIONS, powers[powers.length - 1], adjoint));
  }
  return combineMatrices(
    FRACTIONS,
    powers.map((_, k) => Fraction.constant(factorial(k)).inverse()),
    powers,
  );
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
function killingDefects({ killing }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const moved = restrictForm(FRACTIONS, killing, matrix);
  return moved.flatMap((row, i) => row.slice(i).map((entry, j) => entry.sub(killing[i][i + j]).num));
}

/** The factor μ in M Q M^T = μ Q, where M is the matrix on a layer with the invariant form Q. */
function similarityFactor({ block, form }: InvariantForm, matrix: Matrix<Fraction>): Fraction {
  const at = flatten(form).findIndex((entry) => !entry.isZero());
  return flatten(restrictForm(FRACTIONS, form, onLayer(matrix, block)))[at].div(flatten(form)[at]);
}

/**
 * On such a layer M is a similarity, with the inverse Q M^T Q^-1 / μ. The image of an element x acts there as
 * M^-1 (ad x) M, which gives the matrix on the Levi factor in terms of M.
 */
function similarityDefects({ algebra, forms, leviDimension }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const images = algebra.adEach(matrix.slice(0, leviDimension));
  const product = (...factors: Matrix<Fraction>[]) => factors.reduce((left, right) => multiply(FRACTIONS, left, right));
  return forms.flatMap((invariant) => {
    const { block, form, inverse } = invariant;
    const [own, factor] = [onLayer(matrix, block), similarityFactor(invariant, matrix)];
    const defects = (scaled: Matrix<Fraction>, other: Matrix<Fraction>) => {
      return subtract(FRACTIONS, scale(FRACTIONS, factor, flatten(scaled)), flatten(other)).map(({ num }) => num);
    };
    const conjugated = images.flatMap((image, i) => {
      return defects(
        onLayer(image, block),
        product(form, transpose(own), inverse, onLayer(algebra.constants[i], block), own),
      );
    });
    return [...defects(form, restrictForm(FRACTIONS, form, own)), ...conjugated];
  });
}

/** Higher powers make long equations and seldom tell more. */
const HIGHEST_POWER = 4;

/** An element of the radical and its image have the same eigenvalues on each layer, so the same traces of powers. */
function traceDefects({ algebra, blocks, leviDimension, toralDimension }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const toral = indicesOf({ start: leviDimension, size: toralDimension });
  const images = algebra.adEach(toral.map((i) => matrix[i]));
  const layers = blocks.filter(({ start }) => start >= leviDimension + toralDimension);
  return layers.flatMap((layer) =>
    toral.flatMap((i, k) => {
      const actions = [algebra.constants[i], images[k]].map((adjoint) => onLayer(adjoint, layer));
      let powers = actions;
      return Array.from({ length: Math.min(layer.size, HIGHEST_POWER) }, (_, exponent) => {
        if (exponent > 0) powers = powers.map((power, side) => multiply(FRACTIONS, power, actions[side]));
        return trace(FRACTIONS, powers[0]).sub(trace(FRACTIONS, powers[1])).num;
      });
    }),
  );
}

/** The equations of a homomorphism, and some that follow from them for an invertible matrix. */
export function allDefects(adapted: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const implied = [killingDefects, similarityDefects, traceDefects].flatMap((defects) => defects(adapted, matrix));
  return [...bracketDefects(adapted.algebra, matrix), ...implied];
}

/**
 * Determinants of diagonal blocks, or their roots, that make the matrix invertible. A kernel would hold a minimal
 * ideal, and an abelian one lies in the centre of the nilradical. So only the blocks that meet that are needed; those
 * of small blocks help.
 */
export function blockDeterminants({ blocks, socle, forms }: Adapted, matrix: Matrix<Fraction>): Poly[] {
  const isNeeded = ({ start, size }: Layer) => size <= 2 || socle.some((i) => start <= i && i < start + size);
  return blocks.filter(isNeeded).map((block) => {
    const invariant = forms.find((one) => one.block === block);
    if (invariant) return similarityFactor(invariant, matrix).num;
    enforceLimit("terms", Number(factorial(block.size)), `the number of terms in a determinant of size ${block.size}`);
    return laplaceDeterminant(FRACTIONS, onLayer(matrix, block)).num;
  });
}
