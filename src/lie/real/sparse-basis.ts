// A basis with fewer structure constants, reached by adding basis vectors to one another for as long as that makes the
// constants smaller. It mostly undoes an integer change of basis. Floating point only guides the choice: any basis
// would be right.

import { identity } from "../../linalg/matrix.js";
import { FLOATS } from "../../numbers/floats.js";
import { range } from "../../numbers/lists.js";
import type { Rational } from "../../numbers/rational.js";
import { spend } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";

/** In the bases of the literature, a bracket has hardly more than one term. */
const TERMS_IN_A_SPARSE_BRACKET = 1.25;
/** A smaller gain is no reason to give up the basis that the user chose. */
const SHARE_LEFT = 2 / 3;
const MOST_ROUNDS = 100;

type Tensor = number[][][];

/** Integer rows, or undefined if the given basis is as good. */
export function sparserBasis(algebra: LieAlgebra<Rational>): number[][] | undefined {
  const tensor = algebra.constants.map((matrix) =>
    matrix.map((row) => row.map(({ num, den }) => Number(num) / Number(den))),
  );
  const before = termsOf(tensor);
  const brackets = tensor.flat().filter((value) => value.some((entry) => entry !== 0)).length;
  if (before <= TERMS_IN_A_SPARSE_BRACKET * brackets) return undefined;
  const basis = identity(FLOATS, algebra.dimension);
  // Squares bring large constants down quickly. Roots then prefer a zero to two small numbers.
  for (const weight of [(x: number) => x * x, Math.abs, (x: number) => Math.sqrt(Math.abs(x))])
    descend(tensor, basis, weight);
  return termsOf(tensor) <= SHARE_LEFT * before && basis.flat().every(Number.isSafeInteger) ? basis : undefined;
}

function termsOf(tensor: Tensor): number {
  return tensor.flat(2).filter((entry) => Math.abs(entry) > 1e-9).length;
}

function descend(tensor: Tensor, basis: number[][], weight: (x: number) => number): void {
  const indices = range(basis.length);
  const moves = indices.flatMap((i) =>
    indices.flatMap((j) => (i === j ? [] : [1, -1].map((sign) => ({ i, j, sign })))),
  );
  for (let round = 0, hasGained = true; hasGained && round < MOST_ROUNDS; round++) {
    hasGained = false;
    for (const { i, j, sign } of moves) {
      spend((basis.length ** 2) >> 2);
      const cost = costOfSlices(tensor, i, j, weight);
      addVector(tensor, i, j, sign);
      if (costOfSlices(tensor, i, j, weight) < cost - 1e-3) {
        basis[i] = basis[i].map((entry, k) => entry + sign * basis[j][k]);
        hasGained = true;
      } else addVector(tensor, i, j, -sign);
    }
  }
}

/** Replaces e_i by e_i + sign e_j. */
function addVector(tensor: Tensor, i: number, j: number, sign: number): void {
  const n = tensor.length;
  for (let a = 0; a < n; a++) {
    for (let k = 0; k < n && a !== i; k++) {
      tensor[i][a][k] += sign * tensor[j][a][k];
      tensor[a][i][k] = -tensor[i][a][k];
    }
  }
  for (const matrix of tensor) for (const value of matrix) value[j] -= sign * value[i];
}

/** The cost of the constants that such a replacement changes: the brackets of e_i, and the coefficients of e_j. */
function costOfSlices(tensor: Tensor, i: number, j: number, weight: (x: number) => number): number {
  let cost = 0;
  for (const value of tensor[i]) for (const entry of value) cost += weight(entry);
  for (let a = 0; a < tensor.length; a++) {
    for (let b = 0; b < a && a !== i; b++) if (b !== i) cost += weight(tensor[a][b][j]);
  }
  return cost;
}
