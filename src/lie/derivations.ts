// The linear maps that are compatible with the bracket: derivations, the centroid, and maps of modules.
import { spend } from "../job/job.js";
import { type Matrix, mapMatrix, transpose, unflatten } from "../linalg/matrix.js";
import { accumulate, type SparseVector, sparseNullspace, toDense, toSparse } from "../linalg/sparse.js";
import type { Field } from "../numbers/field.js";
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

/** A basis of the M with `source[k] M = M target[k]` for every k: the maps between two modules. The lists are not empty. */
export function intertwiners<T>(field: Field<T>, source: readonly Matrix<T>[], target: readonly Matrix<T>[]): T[][][] {
  const [height, width] = [source[0].length, target[0].length];
  const equations: SparseVector<T>[] = [];
  source.forEach((action, k) => {
    const columns = transpose(target[k]).map((column) => toSparse(field, column));
    action.forEach((denseRow, i) => {
      const row = toSparse(field, denseRow);
      columns.forEach((column, j) => {
        spend(1 + row.size + column.size);
        if (row.size + column.size === 0) return;
        const equation: SparseVector<T> = new Map();
        for (const [m, value] of row) equation.set(m * width + j, value);
        for (const [m, value] of column) accumulate(field, equation, i * width + m, field.neg(value));
        equations.push(equation);
      });
    });
  });
  const solutions = sparseNullspace(field, equations, height * width);
  return solutions.map((entries) => unflatten(toDense(field, entries, height * width), width));
}

/** A basis of the bilinear forms on a module that the matrices of `action` leave invariant. */
export function invariantForms<T>(field: Field<T>, action: readonly Matrix<T>[]): T[][][] {
  const dual = action.map((matrix) => mapMatrix(transpose(matrix), field.neg));
  return intertwiners(field, action, dual);
}
