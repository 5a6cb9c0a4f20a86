// The matrix product over Q, done on integers so that each entry is brought to lowest terms only once.
import { clearDenominators, Rational } from "../numbers/rational.js";
import { spend } from "../runtime/job.js";

type Rows = readonly (readonly Rational[])[];

/** The nonzero entries of a row of integers, which are to be divided by `den`. */
interface ScaledRow {
  readonly columns: number[];
  readonly nums: bigint[];
  readonly den: bigint;
}

function scaled(row: readonly Rational[]): ScaledRow {
  const columns: number[] = [];
  const entries: Rational[] = [];
  for (let j = 0; j < row.length; j++) {
    if (row[j].num === 0n) continue;
    columns.push(j);
    entries.push(row[j]);
  }
  return { columns, ...clearDenominators(entries) };
}

export function multiplyRationals(a: Rows, b: Rows): Rational[][] {
  const width = b[0]?.length ?? 0;
  const right = new Array<ScaledRow | undefined>(b.length);
  return a.map((row) => {
    const used: ScaledRow[] = [];
    const weights: Rational[] = [];
    for (let k = 0; k < row.length; k++) {
      if (row[k].num === 0n) continue;
      const source = right[k] ?? scaled(b[k]);
      right[k] = source;
      used.push(source);
      // Not in lowest terms, which clearing the denominators does not mind.
      weights.push(source.den === 1n ? row[k] : Rational.inLowestTerms(row[k].num, row[k].den * source.den));
    }
    spend(1 + (width >> 4));
    return combineScaled(weights, used, width);
  });
}

function combineScaled(weights: readonly Rational[], rows: readonly ScaledRow[], width: number): Rational[] {
  const result = new Array<Rational>(width).fill(Rational.ZERO);
  if (rows.length === 0) return result;
  const { nums: factors, den } = clearDenominators(weights);
  const sums = new Array<bigint>(width).fill(0n);
  rows.forEach(({ columns, nums }, k) => {
    spend(columns.length);
    for (let at = 0; at < columns.length; at++) sums[columns[at]] += factors[k] * nums[at];
  });
  for (let j = 0; j < width; j++) {
    if (sums[j] !== 0n) result[j] = Rational.of(sums[j], den);
  }
  return result;
}
