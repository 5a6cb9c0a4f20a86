// Linear dependencies among vectors that arrive one at a time. They are found in an echelon form whose rows remember
// how they combine the vectors.

import type { Field } from "../numbers/field.js";
import { Fraction, overCommonDenominator } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { addMultiple, scale } from "./matrix.js";
import { type SparseVector, toDense } from "./sparse.js";

/** Keeps the vectors that are independent of those before them. A later vector may have further columns. */
export interface Span<T> {
  /** Adds a vector; or else gives the weights with which those kept, and last this one with the weight 1, sum to zero. */
  insert(vector: SparseVector<T>): T[] | undefined;
}

/** `entries` is the sum of `weights[i]` times the i-th vector kept. It is zero at the pivots of earlier rows. */
interface Combination<T> {
  readonly entries: T[];
  readonly weights: T[];
}

interface Row<T> extends Combination<T> {
  readonly pivot: number;
}

/** A new vector as a combination of itself, at least as wide as the rows. */
function alone<T>(
  field: Pick<Field<T>, "zero" | "one">,
  vector: SparseVector<T>,
  rows: readonly Row<T>[],
): Combination<T> {
  let width = rows.at(-1)?.entries.length ?? 0;
  for (const column of vector.keys()) width = Math.max(width, column + 1);
  return { entries: toDense(field, vector, width), weights: [...rows.map(() => field.zero), field.one] };
}

/** Gaussian elimination, over any field. */
export class GaussSpan<T> implements Span<T> {
  private readonly rows: Row<T>[] = [];

  constructor(private readonly field: Field<T>) {}

  insert(vector: SparseVector<T>): T[] | undefined {
    const { field, rows } = this;
    const { entries, weights } = alone(field, vector, rows);
    for (const row of rows) {
      const factor = field.neg(entries[row.pivot]);
      addMultiple(field, entries, factor, row.entries);
      addMultiple(field, weights, factor, row.weights);
    }
    const pivot = entries.findIndex((entry) => !field.isZero(entry));
    if (pivot < 0) return weights;
    const inverse = field.div(field.one, entries[pivot]);
    rows.push({ pivot, entries: scale(field, inverse, entries), weights: scale(field, inverse, weights) });
    return undefined;
  }
}

/** Bareiss's elimination, for rational functions: every entry is a minor, and no gcd is taken. */
export class BareissSpan implements Span<Fraction> {
  private readonly rows: Row<Poly>[] = [];
  /** What each vector was multiplied by to clear its denominators. */
  private readonly scales: Poly[] = [];

  insert(vector: SparseVector<Fraction>): Fraction[] | undefined {
    const { rows, scales } = this;
    const { nums, den } = overCommonDenominator([...vector.values()]);
    const cleared = new Map([...vector.keys()].map((column, i) => [column, nums[i]]));
    let { entries, weights } = alone({ zero: Poly.ZERO, one: Poly.ONE }, cleared, rows);
    let previous = Poly.ONE;
    for (const row of rows) {
      const [pivot, factor] = [row.entries[row.pivot], entries[row.pivot]];
      const minor = (own: Poly, other = Poly.ZERO) => own.mul(pivot).sub(factor.mul(other)).divide(previous);
      entries = entries.map((entry, i) => minor(entry, row.entries[i]));
      weights = weights.map((weight, i) => minor(weight, row.weights[i]));
      previous = pivot;
    }
    const nonzero = [...entries.keys()].filter((i) => !entries[i].isZero());
    if (nonzero.length === 0) {
      const last = previous.mul(den);
      return weights.map((weight, i) => Fraction.of(weight.mul(scales[i] ?? den), last));
    }
    const pivot = nonzero.reduce((best, i) => (entries[i].length < entries[best].length ? i : best));
    rows.push({ pivot, entries, weights });
    scales.push(den);
    return undefined;
  }
}
