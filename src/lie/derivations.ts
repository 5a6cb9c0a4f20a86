// The linear maps that are compatible with the bracket: derivations and the centroid.

import { intertwiners } from "../linalg/intertwiners.js";
import { unflatten } from "../linalg/matrix.js";
import { accumulate, type SparseVector, sparseNullspace, toDense } from "../linalg/sparse.js";
import { spend } from "../runtime/job.js";
import type { LieAlgebra } from "./algebra.js";
import { generatingIndices } from "./series.js";

/** A basis of the derivations. */
export function derivations<T>(algebra: LieAlgebra<T>): T[][][] {
  const n = algebra.dimension;
  return sparseDerivations(algebra).map((entries) => unflatten(toDense(algebra.field, entries, n * n), n));
}

/** The same, with entry (i, j) at index i n + j: there may be n^2 of them. */
export function sparseDerivations<T>(algebra: LieAlgebra<T>): SparseVector<T>[] {
  const { field, dimension: n } = algebra;
  const sparse = algebra.sparseConstants();
  // The x for which Leibniz's rule holds with every y form a subalgebra, so generators are enough.
  const generators = generatingIndices(algebra);
  const equations: SparseVector<T>[] = [];
  for (const i of generators) {
    for (let j = 0; j < n; j++) {
      if (j <= i && generators.includes(j)) continue;
      // The components of [D e_i, e_j] + [e_i, D e_j] + D [e_j, e_i].
      const components = Array.from({ length: n }, (): SparseVector<T> => new Map());
      for (let m = 0; m < n; m++) {
        spend(1 + sparse[i][m].size);
        for (const [k, value] of sparse[m][j]) accumulate(field, components[k], i * n + m, value);
        for (const [k, value] of sparse[i][m]) accumulate(field, components[k], j * n + m, value);
        for (const [k, value] of sparse[j][i]) accumulate(field, components[m], k * n + m, value);
      }
      equations.push(...components.filter((component) => component.size > 0));
    }
  }
  return sparseNullspace(field, equations, n * n);
}

/** A basis of the centroid: the associative algebra of the maps that commute with every ad x. */
export function centroid<T>(algebra: LieAlgebra<T>): T[][][] {
  const adjoints = generatingIndices(algebra).map((i) => algebra.constants[i]);
  return adjoints.length === 0 ? [] : intertwiners(algebra.field, adjoints, adjoints);
}
