// Small integer relations among real numbers, by the lattice reduction of Lenstra, Lenstra and Lovász.
import { abs } from "../numbers/integer.js";
import type { Enclosures } from "../numbers/intervals/complex.js";
import { enclosuresOf } from "../numbers/intervals/complex.js";
import type { Interval } from "../numbers/intervals/real.js";
import { magnitude, signOfInterval } from "../numbers/intervals/real.js";
import { Rational } from "../numbers/rational.js";
import { reduceBasis } from "./lattice.js";
import { dot } from "./matrix.js";

/** Relations with larger coefficients are not sought. */
const LARGEST_COEFFICIENT = 2n ** 12n;

/**
 * Integers, the first of them positive, that combine the numbers to zero as far as intervals can tell. That is only a
 * conjecture, for the caller to prove; and finding none proves nothing.
 */
export function integerRelation(valuesAt: (numbers: Enclosures) => Interval[]): bigint[] | undefined {
  const count = valuesAt(enclosuresOf()).length;
  const bits = 32 + 16 * count;
  const numbers = enclosuresOf(64 * Math.ceil(bits / 64) + 128);
  const { real } = numbers;
  const values = valuesAt(numbers);
  const largest = Math.max(...values.map(magnitude));
  const scaled = values.map(({ mid, exponent }) => Rational.of(mid >> BigInt(largest - bits - exponent)));

  // A vector is short under this form if it is small and nearly annihilates the values.
  const form = scaled.map((a, i) => scaled.map((b, j) => a.mul(b).add(Rational.of(i === j ? 1 : 0))));
  const holds = (relation: readonly bigint[]) => {
    const total = dot(
      real,
      relation.map((n) => real.fromInteger(n)),
      values,
    );
    return relation[0] !== 0n && relation.every((n) => abs(n) <= LARGEST_COEFFICIENT) && !signOfInterval(total);
  };
  const relation = reduceBasis(form)
    .map((row) => row.map(({ num }) => num))
    .find(holds);
  return relation?.map((n) => (relation[0] < 0n ? -n : n));
}
