// Dense matrices over any field, as arrays of rows.

import type { Field } from "../numbers/field.js";
import { spend } from "../runtime/job.js";
import type { Random } from "../runtime/random.js";
import { multiplyRationals } from "./rational-product.js";
import { asRationals, fromRationals } from "./rational-view.js";

export type Vector<T> = readonly T[];
export type Matrix<T> = readonly Vector<T>[];

export function tabulate<T>(rows: number, columns: number, entry: (i: number, j: number) => T): T[][] {
  const matrix: T[][] = [];
  for (let i = 0; i < rows; i++) {
    const row: T[] = [];
    for (let j = 0; j < columns; j++) row.push(entry(i, j));
    matrix.push(row);
  }
  return matrix;
}

export function identity<T>(field: Field<T>, n: number): T[][] {
  return tabulate(n, n, (i, j) => (i === j ? field.one : field.zero));
}

export function transpose<T>(matrix: Matrix<T>, columns = matrix[0]?.length ?? 0): T[][] {
  return tabulate(columns, matrix.length, (i, j) => matrix[j][i]);
}

/** The sum of `weights[i] * rows[i]`. */
export function combine<T>(field: Field<T>, weights: Vector<T>, rows: Matrix<T>, columns = rows[0]?.length ?? 0): T[] {
  const sum = new Array<T>(columns).fill(field.zero);
  weights.forEach((weight, i) => {
    addMultiple(field, sum, weight, rows[i]);
  });
  return sum;
}

/** target += factor * source, in place. */
export function addMultiple<T>(field: Field<T>, target: T[], factor: T, source: Vector<T>): void {
  if (field.isZero(factor)) return;
  spend(source.length);
  for (let j = 0; j < source.length; j++) {
    if (!field.isZero(source[j])) target[j] = field.add(target[j], field.mul(factor, source[j]));
  }
}

export function multiply<T>(field: Field<T>, a: Matrix<T>, b: Matrix<T>): T[][] {
  const left = asRationals(field, a);
  const right = left && asRationals(field, b);
  if (left && right) return fromRationals(field, multiplyRationals(left, right));
  return a.map((row) => combine(field, row, b));
}

export function scale<T>(field: Field<T>, factor: T, vector: Vector<T>): T[] {
  return vector.map((entry) => field.mul(factor, entry));
}

export function subtract<T>(field: Field<T>, a: Vector<T>, b: Vector<T>): T[] {
  return a.map((entry, i) => field.sub(entry, b[i]));
}

export function dot<T>(field: Field<T>, a: Vector<T>, b: Vector<T>): T {
  spend(a.length);
  let sum = field.zero;
  for (let i = 0; i < a.length; i++) {
    if (!field.isZero(a[i]) && !field.isZero(b[i])) sum = field.add(sum, field.mul(a[i], b[i]));
  }
  return sum;
}

export function isZeroVector<T>(field: Field<T>, vector: Vector<T>): boolean {
  return vector.every((entry) => field.isZero(entry));
}

export function mapMatrix<T, U>(matrix: Matrix<T>, map: (entry: T) => U): U[][] {
  return matrix.map((row) => row.map((entry) => map(entry)));
}

/** The matrix of the traces of all products `a[i] * b[j]`. */
export function traceForm<T>(field: Field<T>, a: readonly Matrix<T>[], b: readonly Matrix<T>[]): T[][] {
  if (b.length === 0) return a.map(() => []);
  const columns = transpose(b.map((matrix) => flatten(transpose(matrix))));
  return multiply(
    field,
    a.map((matrix) => flatten(matrix)),
    columns,
  );
}

export function trace<T>(field: Field<T>, matrix: Matrix<T>): T {
  return matrix.reduce((sum, row, i) => field.add(sum, row[i]), field.zero);
}

/** The entries, row by row. */
export function flatten<T>(matrix: Matrix<T>): T[] {
  return ([] as T[]).concat(...matrix);
}

/** The matrix with rows of length `columns` whose entries, row by row, are `flat`. */
export function unflatten<T>(flat: Vector<T>, columns: number): T[][] {
  return Array.from({ length: columns === 0 ? 0 : flat.length / columns }, (_, i) =>
    flat.slice(i * columns, (i + 1) * columns),
  );
}

/** The sum of `weights[i] * matrices[i]`, for at least one matrix. */
export function combineMatrices<T>(field: Field<T>, weights: Vector<T>, matrices: readonly Matrix<T>[]): T[][] {
  return matrices[0].map((_, i) =>
    combine(
      field,
      weights,
      matrices.map((matrix) => matrix[i]),
    ),
  );
}

/** The c with a = c b, for parallel vectors. */
export function ratio<T>(field: Field<T>, a: Vector<T>, b: Vector<T>): T {
  const at = b.findIndex((entry) => !field.isZero(entry));
  return field.div(a[at], b[at]);
}

/** A vector of random integers from `low` to `high`. */
export function randomVector<T>(field: Field<T>, length: number, random: Random, low: number, high: number): T[] {
  return Array.from({ length }, () => field.fromInteger(BigInt(random.between(low, high))));
}
