// The echelon form by unimodular row operations, as for Hermite's normal form.

import { Rational } from "../numbers/rational.js";
import { checkDeadline } from "../runtime/job.js";
import type { Matrix } from "./matrix.js";

/**
 * The weights of integer combinations of the `vectors` that are a basis of the lattice they generate, by Euclid's
 * algorithm in each column. The vectors span the whole space.
 */
export function latticeBasis(vectors: Matrix<Rational>): number[][] {
  let open = vectors.map((vector, i) => ({ vector, weights: vectors.map((_, j) => Number(i === j)) }));
  const basis: number[][] = [];
  for (let k = 0; k < (vectors[0]?.length ?? 0); ) {
    checkDeadline();
    const [least, ...others] = open
      .filter(({ vector }) => !vector[k].isZero())
      .sort((a, b) => a.vector[k].abs().compare(b.vector[k].abs()));
    for (const other of others) {
      const quotient = other.vector[k].div(least.vector[k]).floor();
      other.vector = other.vector.map((entry, i) => entry.sub(least.vector[i].mul(Rational.of(quotient))));
      other.weights = other.weights.map((weight, i) => weight - least.weights[i] * Number(quotient));
    }
    if (others.some(({ vector }) => !vector[k].isZero())) continue;
    basis.push(least.weights);
    open = open.filter((one) => one !== least);
    k++;
  }
  return basis;
}
