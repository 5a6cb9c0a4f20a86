// Linear dependencies over Q(parameters) by Bareiss's elimination, in which every entry is a minor and no gcd is taken.
import type { MonomialOrder } from "../numbers/monomials/order.js";
import { MonomialTable } from "../numbers/monomials/table.js";
import { Fraction, overCommonDenominator } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { Span } from "./generic.js";
import type { Sparse } from "./sparse-ring.js";

export class BareissSpan implements Span<Fraction> {
  private readonly rows: { pivot: number; entries: Poly[]; weights: Poly[] }[] = [];
  /** What each polynomial was multiplied by to clear its denominators. */
  private readonly scales: Poly[] = [];
  private readonly columns: MonomialTable;

  constructor(order: MonomialOrder) {
    this.columns = new MonomialTable(order);
  }

  insert(f: Sparse<Fraction>): Fraction[] | undefined {
    const { columns, rows, scales } = this;
    const { nums, den } = overCommonDenominator(f.map(({ coefficient }) => coefficient));
    const places = f.map(({ exponents }) => columns.insert(exponents));
    let entries = new Array<Poly>(columns.count).fill(Poly.ZERO);
    for (const [i, place] of places.entries()) entries[place] = nums[i];
    let weights = [...rows.map(() => Poly.ZERO), Poly.ONE];
    let previous = Poly.ONE;
    for (const row of rows) {
      const [pivot, factor] = [row.entries[row.pivot], entries[row.pivot]];
      const step = (own: Poly[], other: Poly[]) =>
        own.map((value, i) =>
          value
            .mul(pivot)
            .sub(factor.mul(other[i] ?? Poly.ZERO))
            .divide(previous),
        );
      [entries, weights] = [step(entries, row.entries), step(weights, row.weights)];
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
