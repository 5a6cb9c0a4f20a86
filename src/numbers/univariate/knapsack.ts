// Van Hoeij's way to tell which p-adic factors g of f belong together. The polynomial f g'/g is additive in g, and has
// small coefficients if g is a true factor. So the true factors, as vectors of 0 and 1, are short in a lattice that takes
// in the leading bits of one such coefficient after another. Rows that no short vector can use are dropped.
import { bitLength } from "../integer.js";
import { type Lattice, reduceLattice, withoutLongRows } from "../lattice.js";
import { groupBy, range } from "../lists.js";
import { balanced } from "../residues.js";
import { type IntegerUnivariate, ZX } from "./integer.js";
import { rootBoundBits } from "./real-roots.js";
import { degreeOf } from "./ring.js";

/** The monic factors of a polynomial modulo p^exponent. */
export interface PAdicFactors {
  readonly factors: readonly IntegerUnivariate[];
  readonly p: bigint;
  readonly exponent: number;
}

/** The bits that one column brings in. */
const COLUMN_BITS = 30;

/**
 * Ever coarser partitions of the factors' indices, without end. Each true factor is a union of classes, so a partition all
 * of whose classes are true factors gives the irreducible ones. `lift` gives the same factors at another precision.
 */
export function* partitionsOf(
  f: IntegerUnivariate,
  first: PAdicFactors,
  lift: (exponent: number) => PAdicFactors,
): Generator<number[][], never> {
  const count = first.factors.length;
  // A true factor's entry in a column is at most this, by the roundings, and its own entries are scaled to match.
  const weight = count + 2;
  let rows: Lattice = range(count).map((i) => range(count).map((j) => (i === j ? weight : 0)));
  for (let lifted = first; ; lifted = lift(2 * lifted.exponent)) {
    for (const { values, modulus } of columnsOf(f, lifted)) {
      const entries = rows.map((row) =>
        Number(
          balanced(
            values.reduce((sum, value, i) => sum + value * BigInt(row[i] / weight), 0n),
            modulus,
          ),
        ),
      );
      const bound = (rows[0].length + 1) * weight ** 2;
      // A column that the rows already satisfy would only make the bound worse.
      const tellsNothing = (entry: number, k: number) =>
        Math.abs(entry) <= rows[k].reduce((sum, own) => sum + Math.abs(own), 0);
      if (entries.every(tellsNothing)) continue;
      rows = [[...rows[0].map(() => 0), Number(modulus)], ...rows.map((row, k) => [...row, entries[k]])];
      reduceLattice(rows);
      rows = withoutLongRows(rows, bound);
      const classes = [...groupBy(range(count), (i) => rows.map((row) => row[i]).join()).values()];
      if (classes.length <= rows.length) yield classes;
    }
  }
}

/** For each power of p in turn, the leading bits of those coefficients of the f g'/g that are small enough to tell. */
function* columnsOf(f: IntegerUnivariate, { factors, p, exponent }: PAdicFactors) {
  const full = p ** BigInt(exponent);
  const derivatives = factors.map((g) => ZX.mul(cofactorModulo(f, g, full), ZX.derivative(g)));
  const bounds = coefficientBounds(f);
  const byBound = range(degreeOf(f)).sort((i, j) => bounds[i] - bounds[j]);
  const step = Math.ceil(COLUMN_BITS / Math.log2(Number(p)));
  for (let power = exponent; power > 0; power -= step) {
    const modulus = p ** BigInt(power);
    const dropped = bitLength(modulus) - COLUMN_BITS;
    const rounded = (value: bigint) => ((value >> BigInt(dropped - 1)) + 1n) >> 1n;
    for (const k of byBound.filter((each) => Math.max(1, bounds[each]) <= dropped)) {
      yield {
        values: derivatives.map((derivative) => rounded(balanced(derivative[k] ?? 0n, modulus))),
        modulus: rounded(modulus),
      };
    }
  }
}

/** f / g for a monic g that divides it modulo the modulus. */
function cofactorModulo(f: IntegerUnivariate, g: IntegerUnivariate, modulus: bigint): IntegerUnivariate {
  const rest = [...f];
  const tail = g.slice(0, -1);
  const quotient = ZX.zeros(f.length - tail.length);
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    quotient[shift] = (rest.pop() as bigint) % modulus;
    ZX.addMultiple(rest, -quotient[shift], tail, shift);
  }
  return quotient;
}

/**
 * Bits that bound coefficient k of f g'/g for any true factor g. That is the sum, over the roots z of g, of coefficient k
 * of f/(x - z), which is both the sum of a_j z^(j - k - 1) over j > k and minus that over j <= k. For any radius, the
 * first form bounds it inside and the second outside.
 */
function coefficientBounds(f: IntegerUnivariate): number[] {
  const lengths = f.map((a) => (a === 0n ? -Infinity : bitLength(a)));
  const [least, most] = [-rootBoundBits(f.toReversed()), rootBoundBits(f)];
  const logRadii = range(33).map((i) => least + ((most - least) * i) / 32);
  const largestTerms = logRadii.map((radius) =>
    lengths.reduce((largest, length, j) => Math.max(largest, length + j * radius)),
  );
  return range(degreeOf(f)).map(
    (k) => Math.min(...logRadii.map((radius, i) => largestTerms[i] - (k + 1) * radius)) + 2 * Math.log2(f.length) + 1,
  );
}
