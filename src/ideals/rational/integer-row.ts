import { contentOf, gcd } from "../../numbers/gcd.js";
import { abs, bitLength } from "../../numbers/integer.js";
import { spend } from "../../runtime/job.js";

/** Units of work in a product of two numbers about as long as these. */
function productCost(a: bigint, b: bigint): number {
  const size = Math.abs(Number(a) * Number(b));
  return size < 2 ** 512 ? 1 : (bitLength(a) + 256) * (bitLength(b) + 256) * 2 ** -17;
}

/** The coefficients over their content, with the first positive. */
export function withoutContent(values: readonly bigint[]): readonly bigint[] {
  spend(values.length * productCost(values[0], values[0]));
  const content = contentOf(values, abs(values[0]));
  const divisor = values[0] < 0n ? -content : content;
  return divisor === 1n ? values : values.map((value) => value / divisor);
}

/** A row over Q under fraction-free reduction: it is known up to a nonzero factor. */
export class IntegerRow {
  private readonly entries: bigint[];
  /** Every column with a nonzero entry is listed here, once. */
  private touched: number[] = [];
  private readonly isTouched: Uint8Array;

  constructor(width: number) {
    this.entries = new Array<bigint>(width).fill(0n);
    this.isTouched = new Uint8Array(width);
  }

  /** Sets the row, which is zero, to a polynomial whose terms stand at the columns from `columns[start]` on. */
  load(coefficients: readonly bigint[], columns: Int32Array, start = 0): void {
    this.add(columns[start], coefficients[0]);
    this.addTail(1n, coefficients, columns, start);
  }

  /** Clears the entry at the lead of a polynomial, placed as for `load`, with a multiple of it. */
  cancel(coefficients: readonly bigint[], columns: Int32Array, start = 0): void {
    const entry = this.take(columns[start]);
    if (entry === 0n) return;
    const common = gcd(entry, coefficients[0]);
    if (common !== coefficients[0]) this.scale(coefficients[0] / common, entry);
    this.addTail(-entry / common, coefficients, columns, start);
  }

  /** The entry at a column, which is cleared. */
  take(column: number): bigint {
    const entry = this.entries[column];
    this.entries[column] = 0n;
    return entry;
  }

  isZero(): boolean {
    this.forgetZeros();
    return this.touched.length === 0;
  }

  private add(column: number, value: bigint): void {
    this.entries[column] += value;
    if (this.isTouched[column] === 0) this.touched.push(column);
    this.isTouched[column] = 1;
  }

  private addTail(factor: bigint, coefficients: readonly bigint[], columns: Int32Array, start: number): void {
    spend((4 + coefficients.length) * productCost(factor, coefficients[coefficients.length - 1]));

    for (let i = 1; i < coefficients.length; i++) this.add(columns[start + i], factor * coefficients[i]);
  }

  private scale(factor: bigint, typicalEntry: bigint): void {
    this.forgetZeros();
    spend(this.touched.length * productCost(factor, typicalEntry));
    for (const column of this.touched) this.entries[column] *= factor;
  }

  private forgetZeros(): void {
    this.touched = this.touched.filter((column) => {
      if (this.entries[column] === 0n) this.isTouched[column] = 0;
      return this.isTouched[column] === 1;
    });
  }
}
