// The scalings among the automorphisms, as a torus with a lattice of characters.

import { leftKernel, rowReduce } from "../../../linalg/elimination.js";
import { latticeBasis } from "../../../linalg/integer-echelon.js";
import { combineMatrices, transpose } from "../../../linalg/matrix.js";
import { isScalarMatrix } from "../../../linalg/operator.js";
import { ensure } from "../../../runtime/errors.js";
import type { Flag } from "../flag.js";
import { onLayer } from "../flag.js";
import type { Scalars } from "../scalars.js";

/**
 * On the `scaled` layers the automorphisms act through a split torus. The `characters` are monomials in the scale
 * factors that form a basis of its character lattice, so each can be made 1, or over R at least ±1. The `motions`
 * are the derivations that are then left.
 */
export function scalings<T>(scalars: Scalars<T>, { blocks, graded }: Flag<T>) {
  const { field } = scalars;
  const scaled = blocks
    .filter((block) => graded.every((derivation) => isScalarMatrix(field, onLayer(derivation, block))))
    .sort((a, b) => a.size - b.size);
  const weights = graded.map((derivation) => scaled.map(({ start }) => derivation[start][start]));
  const rational = rowReduce(field, weights).rows.map((row) =>
    row.map((entry) => {
      const weight = scalars.toRational(entry);
      ensure(weight, "the weights of a torus are rational");
      return weight;
    }),
  );
  const motions = leftKernel(field, weights).map((combination) => combineMatrices(field, combination, graded));
  const basis = latticeBasis(transpose(rational));
  const characters = basis.map((exponents, k) => withoutEarlierUnits(exponents, basis.slice(0, k)));
  return { scaled, characters, motions };
}

/** A scale factor that is a character by itself need not occur in later ones. */
function withoutEarlierUnits(exponents: readonly number[], earlier: readonly number[][]): number[] {
  const isUnit = (i: number) => earlier.some((one) => one.every((exponent, j) => exponent === Number(i === j)));
  return exponents.map((exponent, i) => (isUnit(i) ? 0 : exponent));
}
