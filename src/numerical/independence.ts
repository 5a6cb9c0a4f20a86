// Functions are independent over the constants if some of their Taylor coefficients are.
import { addMultiple } from "../linalg/matrix.js";
import type { Enclosure, Enclosures } from "../numbers/intervals/complex.js";
import { excludesZero, sizeOfEnclosure } from "../numbers/intervals/complex.js";
import { spend } from "../runtime/job.js";
import type { Expr } from "../syntax/expression.js";
import type { Sample } from "./expansion.js";
import { Expansion, TaylorRings } from "./expansion.js";

/**
 * Whether intervals show that vectors of functions of the `variables` are independent. For each component, `orders`
 * lists the derivatives that are looked at.
 */
export function areIndependent(
  vectors: readonly (readonly Expr[])[],
  variables: readonly string[],
  orders: readonly (readonly (readonly number[])[])[],
  sample: Sample,
): boolean {
  const expansion = new Expansion(sample, new TaylorRings(sample.numbers, variables));
  const rings = orders.map((corners) => corners.length > 0 && expansion.rings.upTo(corners));
  const rows = vectors.map((vector) => rings.flatMap((ring, i) => (ring ? expansion.of(vector[i], ring) : [])));
  return hasFullRank(sample.numbers, rows);
}

/** Gaussian elimination, on pivots that exclude zero. */
export function hasFullRank(numbers: Enclosures, rows: Enclosure[][]): boolean {
  for (const [i, row] of rows.entries()) {
    const usable = row.filter(excludesZero);
    if (usable.length === 0) return false;
    const pivot = usable.reduce((a, b) => (sizeOfEnclosure(b) > sizeOfEnclosure(a) ? b : a));
    const column = row.indexOf(pivot);
    for (const other of rows.slice(i + 1).filter((one) => !numbers.isZero(one[column]))) {
      spend(row.length);
      addMultiple(numbers, other, numbers.neg(numbers.div(other[column], pivot)), row);
      other[column] = numbers.zero;
    }
  }
  return true;
}
