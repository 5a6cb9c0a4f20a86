// The linear maps between two modules, each given by the matrices of an action.

import type { Field } from "../numbers/field.js";
import { spend } from "../runtime/job.js";
import type { Matrix } from "./matrix.js";
import { mapMatrix, transpose, unflatten } from "./matrix.js";
import type { SparseVector } from "./sparse.js";
import { accumulate, sparseNullspace, toDense, toSparse } from "./sparse.js";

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
