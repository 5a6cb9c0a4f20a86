import { inverseModulo, modulo } from "../../../numbers/residues.js";
import { checkDeadline } from "../../../runtime/job.js";
import { byIncreasingLead, isConstant, type Matrix } from "../matrix.js";
import type { Row } from "../trace.js";
import { fromWords, toWords, wordsOf } from "../wide.js";

/** Gaussian elimination modulo a wide prime, which reduces every row. New polynomials are appended to `coefficients`. */
export class WideElimination {
  private readonly sums: bigint[];
  private readonly values = new Map<number, bigint[]>();

  constructor(
    private readonly matrix: Matrix,
    private readonly coefficients: Int32Array[],
    private readonly prime: bigint,
  ) {
    this.sums = new Array<bigint>(matrix.width).fill(0n);
  }

  /** Reduces the targets, and returns the pivots that they add, in reduced echelon form and by increasing monomial. */
  newPivots(): Row[] {
    const found: Row[] = [];
    for (const target of this.matrix.targets) {
      const pivot = this.reduce(target, false);
      if (pivot && isConstant(this.matrix, pivot)) return [pivot];
      if (pivot) found.push(pivot);
    }
    return this.reduceTails(found.sort(byIncreasingLead));
  }

  /** Pivots, by increasing monomial, with no other pivot's column left in their tails. */
  reduceTails(rows: readonly Row[]): Row[] {
    return rows.map((row) => this.reduce(row, true) as Row);
  }

  private add(factor: bigint, { polynomial, columns }: Row): void {
    const values = this.values.get(polynomial) ?? fromWords(this.coefficients[polynomial], wordsOf(this.prime));
    this.values.set(polynomial, values);
    for (let term = 0; term < columns.length; term++) this.sums[columns[term]] += factor * values[term];
  }

  /** The remainder, which becomes a pivot unless it is zero. */
  private reduce(target: Row, keepsLead: boolean): Row | undefined {
    const { sums, prime } = this;
    const { pivots, width } = this.matrix;
    const [lead] = target.columns;
    const columns: number[] = [];
    const values: bigint[] = [];
    this.add(1n, target);
    for (let column = lead; column < width; column++) {
      if (column % 256 === 0 || column === lead) checkDeadline();
      const value = sums[column] && modulo(sums[column], prime);
      const pivot = keepsLead && column === lead ? undefined : pivots[column];
      if (value && pivot) this.add(-value, pivot);
      sums[column] = 0n;
      if (!value || pivot) continue;
      columns.push(column);
      values.push(value);
    }
    if (columns.length === 0) return undefined;
    const inverse = inverseModulo(values[0], prime);
    const monic = toWords(
      values.map((value) => (value * inverse) % prime),
      wordsOf(prime),
    );
    pivots[columns[0]] = { polynomial: this.coefficients.push(monic) - 1, columns: Int32Array.from(columns) };
    return pivots[columns[0]];
  }
}
