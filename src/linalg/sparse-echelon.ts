// Gaussian elimination that stays sparse, for the banded systems of undetermined coefficients.
import type { Field } from "../numbers/field.js";
import { spend } from "../runtime/job.js";
import { accumulate, type SparseVector } from "./sparse.js";

/** A reduced row echelon form: from each pivot column, in increasing order, to its row, without the leading 1. */
export type SparseEchelon<T> = Map<number, SparseVector<T>>;

/** An operation on a field element counts for this many on terms. */
const WORK_PER_ENTRY = 4;

/** Short rows are taken first. The rows are used up. */
export function sparseRowReduce<T>(field: Field<T>, rows: SparseVector<T>[]): SparseEchelon<T> {
  const tails: SparseEchelon<T> = new Map();
  const eliminate = (row: SparseVector<T>, column: number, tail: SparseVector<T>) => {
    spend(WORK_PER_ENTRY * (1 + tail.size));
    const factor = field.neg(row.get(column) as T);
    row.delete(column);
    for (const [other, entry] of tail) accumulate(field, row, other, field.mul(factor, entry));
  };
  for (const row of rows.sort((a, b) => a.size - b.size)) {
    // The tails hold no pivot column, so one pass reduces the row.
    for (const column of [...row.keys()]) {
      const tail = tails.get(column);
      if (tail) eliminate(row, column, tail);
    }
    if (row.size === 0) continue;
    const pivot = Math.min(...row.keys());
    const scale = field.div(field.one, row.get(pivot) as T);
    row.delete(pivot);
    for (const [column, entry] of row) row.set(column, field.mul(entry, scale));
    for (const tail of tails.values()) {
      if (tail.has(pivot)) eliminate(tail, pivot, row);
    }
    tails.set(pivot, row);
  }
  return new Map([...tails].sort(([a], [b]) => a - b));
}

/** For each free column, the solution that is 1 there and 0 in the other free columns. */
export function solutionsOfEchelon<T>(
  field: Field<T>,
  echelon: SparseEchelon<T>,
  columns: number,
): Map<number, SparseVector<T>> {
  const solutions = new Map<number, SparseVector<T>>();
  for (let column = 0; column < columns; column++) {
    if (!echelon.has(column)) solutions.set(column, new Map([[column, field.one]]));
  }
  for (const [pivot, tail] of echelon) {
    for (const [free, entry] of tail) solutions.get(free)?.set(pivot, field.neg(entry));
  }
  return solutions;
}
