import { type Algebraic, NumberField } from "../numbers/algebraic/number-field.js";
import type { Field } from "../numbers/field.js";
import { RATIONALS, Rational } from "../numbers/rational.js";

type Rows<T> = readonly (readonly T[])[];

/** A field other than the number fields may tell its rational numbers so. */
interface WithRationals<T> extends Field<T> {
  readonly rationals?: { toRational(value: T): Rational | undefined; fromRational(value: Rational): T };
}

/** The matrix over Q, if its field tells which numbers are rational and all its entries are rational. */
export function asRationals<T>(field: WithRationals<T>, matrix: Rows<T>): Rows<Rational> | undefined {
  if (field === RATIONALS) return matrix as Rows<Rational>;
  const { rationals } = field;
  if (rationals) {
    const rows = matrix.map((row) => row.map(rationals.toRational));
    return rows.some((row) => row.includes(undefined)) ? undefined : (rows as Rational[][]);
  }
  if (!(field instanceof NumberField)) return undefined;
  const numbers = matrix as Rows<Algebraic>;
  if (field.degree > 1 && numbers.some((row) => row.some(({ nums }) => nums.length > 1))) return undefined;
  return numbers.map((row) =>
    row.map(({ nums, den }) => (nums.length === 0 ? Rational.ZERO : Rational.inLowestTerms(nums[0], den))),
  );
}

/** The way back from `asRationals`. */
export function fromRationals<T>(field: WithRationals<T>, matrix: Rational[][]): T[][] {
  const { rationals } = field;
  if (rationals) return matrix.map((row) => row.map((value) => rationals.fromRational(value)));
  return (field instanceof NumberField ? matrix.map((row) => row.map(field.fromRational)) : matrix) as T[][];
}
