// Symmetric bilinear forms in characteristic zero.
import type { Field } from "../numbers/field.js";
import { addMultiple, combine, dot, identity, type Matrix, multiply, transpose, type Vector } from "./matrix.js";

/** How many squares of a real form are positive, negative and zero. */
export type Signature = [positive: number, negative: number, zero: number];

/** The Gram matrix of `form` on the rows of `basis`. */
export function restrictForm<T>(field: Field<T>, form: Matrix<T>, basis: Matrix<T>): T[][] {
  return multiply(field, multiply(field, basis, form), transpose(basis, form.length));
}

export function formValue<T>(field: Field<T>, form: Matrix<T>, x: Vector<T>, y = x): T {
  return dot(field, combine(field, x, form), y);
}

export function isSymmetric<T>(field: Field<T>, form: Matrix<T>): boolean {
  return form.every((row, i) => row.every((entry, j) => field.isZero(field.sub(entry, form[j][i]))));
}

export function orthogonalSum<T>(field: Field<T>, first: Matrix<T>, second: Matrix<T>): T[][] {
  const zeros = (form: Matrix<T>) => form.map(() => field.zero);
  return [...first.map((row) => [...row, ...zeros(second)]), ...second.map((row) => [...zeros(first), ...row])];
}

/** An orthogonal basis by Lagrange's method, with the value of the form on each of its vectors. Zeros come last. */
export function diagonalize<T>(field: Field<T>, form: Matrix<T>): { basis: T[][]; squares: T[] } {
  const gram = form.map((row) => [...row]);
  const vectors = identity(field, form.length);
  const addTo = (target: number, factor: T, source: number) => {
    if (field.isZero(factor)) return;
    addMultiple(field, vectors[target], factor, vectors[source]);
    addMultiple(field, gram[target], factor, gram[source]);
    for (const row of gram) row[target] = field.add(row[target], field.mul(factor, row[source]));
  };
  const order: number[] = [];
  let open = [...gram.keys()];
  for (;;) {
    const pivot = simplestSquare(field, gram, open);
    if (pivot === undefined) {
      const i = open.find((row) => gram[row].some((entry) => !field.isZero(entry)));
      if (i === undefined) break;
      const partner = gram[i].findIndex((entry) => !field.isZero(entry));
      addTo(i, field.one, partner);
      continue;
    }
    order.push(pivot);
    open = open.filter((i) => i !== pivot);
    for (const i of open) addTo(i, field.neg(field.div(gram[i][pivot], gram[pivot][pivot])), pivot);
  }
  order.push(...open);
  return { basis: order.map((i) => vectors[i]), squares: order.map((i) => gram[i][i]) };
}

function simplestSquare<T>(field: Field<T>, gram: Matrix<T>, open: readonly number[]): number | undefined {
  const size = (i: number) => field.size?.(gram[i][i]) ?? 0;
  return open.filter((i) => !field.isZero(gram[i][i])).sort((i, j) => size(i) - size(j))[0];
}

/** The signature over an ordered field, whose `sign` is -1, 0 or 1. */
export function signature<T>(field: Field<T>, form: Matrix<T>, sign: (value: T) => number): Signature {
  return signatureOf(diagonalize(field, form).squares.map((square) => sign(square)));
}

export function signatureOf(signs: readonly number[]): Signature {
  const count = (wanted: number) => signs.filter((one) => one === wanted).length;
  return [count(1), count(-1), count(0)];
}
