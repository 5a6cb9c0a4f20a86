import { type Algebraic, NumberField } from "../numbers/algebraic/number-field.js";
import type { Field } from "../numbers/field.js";
import { RATIONALS, Rational } from "../numbers/rational.js";

type Rows<T> = readonly (readonly T[])[];

/** The matrix over Q, if it is one over Q or a number field and all its entries are rational. */
export function asRationals<T>(field: Field<T>, matrix: Rows<T>): Rows<Rational> | undefined {
  if (field === RATIONALS) return matrix as Rows<Rational>;
  if (!(field instanceof NumberField)) return undefined;
  const numbers = matrix as Rows<Algebraic>;
  if (field.degree > 1 && numbers.some((row) => row.some(({ nums }) => nums.length > 1))) return undefined;
  return numbers.map((row) =>
    row.map(({ nums, den }) => (nums.length === 0 ? Rational.ZERO : Rational.inLowestTerms(nums[0], den))),
  );
}

/** The way back from `asRationals`. */
export function fromRationals<T>(field: Field<T>, matrix: Rational[][]): T[][] {
  return (field instanceof NumberField ? matrix.map((row) => row.map(field.fromRational)) : matrix) as T[][];
}
