// Most rows of an F4 matrix reduce to zero. Random vectors that every pivot annihilates find the others: a row's
// products with them are those of its remainder, so rows with independent products have independent remainders.

import { mulMod } from "../../../numbers/modular.js";
import { residueOfSum } from "../../../numbers/modular-vector.js";
import { checkDeadline } from "../../../runtime/job.js";
import type { Random } from "../../../runtime/random.js";
import type { Matrix } from "../matrix.js";
import { PROJECTIONS } from "../rounds.js";
import { makeMonic } from "../rows.js";
import type { Row } from "../trace.js";

/** So many products, summed in doubles, still give the quotient by p to within one. */
const TERMS_PER_SUM = 256;

/** The cost of a term in a projection, as a share of its cost in a reduction; and that of a column, in terms. */
const PROJECTION_COST = 0.7;
const COLUMN_COST = 6;

/** Judges from the rows reduced lately whether a projection is worth its cost. */
export class Forecast {
  private recentRows = 0;
  private recentPivots = 0;
  private workPerRow = 0;
  /** The terms of the pivots from the column `reached` on, which is about what a projection visits. */
  private reach = 0;
  private reached: number;

  constructor(private readonly matrix: Matrix) {
    this.reached = matrix.width;
  }

  note(rows: number, pivots: number, workPerRow: number): void {
    const memory = this.recentPivots >= 2 * PROJECTIONS ? 0.5 : 1;
    this.recentRows = memory * this.recentRows + rows;
    this.recentPivots = memory * this.recentPivots + pivots;
    this.workPerRow = workPerRow;
  }

  /** Whether the zero rows to be expected for each pivot cost more than its share of a projection. */
  paysToProject(pending: readonly Row[]): boolean {
    while (this.reached > pending[pending.length - 1].columns[0]) {
      this.reach += COLUMN_COST + (this.matrix.pivots[--this.reached]?.columns.length ?? 0);
    }
    const rowsPerPivot = Math.min(pending.length / PROJECTIONS, this.recentRows / (this.recentPivots + 0.25));
    return (rowsPerPivot - 1) * this.workPerRow > PROJECTION_COST * this.reach;
  }
}

export class Projection {
  /** The entries of all the vectors, column by column. */
  private vectors = new Int32Array(0);

  constructor(
    private readonly matrix: Matrix,
    private readonly coefficients: readonly Int32Array[],
    private readonly prime: number,
    private readonly random: Random,
  ) {}

  /**
   * Takes from the end of `pending` the first rows, up to `PROJECTIONS`, whose remainders are independent. Rows that
   * depend on those, by the word of at least `evidence` vectors, are dropped.
   */
  takeIndependent(pending: Row[], evidence: number): Row[] {
    let drawn = this.matrix.width;
    if (this.vectors.length === 0) this.vectors = new Int32Array(drawn * PROJECTIONS);
    const taken: Row[] = [];
    const doubtful: Row[] = [];
    const echelon: Int32Array[] = [];
    while (pending.length > 0 && taken.length < PROJECTIONS) {
      const row = pending.pop() as Row;
      while (drawn > row.columns[0]) this.draw(--drawn);
      if (this.extend(echelon, this.products(row, 0))) taken.push(row);
      else if (PROJECTIONS - taken.length < evidence) doubtful.push(row);
    }
    for (const row of doubtful.reverse()) pending.push(row);
    return taken;
  }

  /** The vectors are random where there is no pivot, and are solved for from right to left where there is one. */
  private draw(column: number): void {
    if (column % 256 === 0) checkDeadline();
    const { vectors, prime } = this;
    const pivot = this.matrix.pivots[column];
    const sums = pivot && this.products(pivot, 1);
    for (let lane = 0; lane < PROJECTIONS; lane++) {
      vectors[column * PROJECTIONS + lane] = sums ? sums[lane] && prime - sums[lane] : this.random.next() % prime;
    }
  }

  /** Those of a row's terms from `firstTerm` on. A sum is kept twice: roughly in a double, and exactly modulo 2^32. */
  private products({ polynomial, columns }: Row, firstTerm: number): Int32Array {
    const { vectors, prime } = this;
    const coefficients = this.coefficients[polynomial];
    const sums = new Int32Array(PROJECTIONS);
    for (let lane = 0; lane < PROJECTIONS; lane += 2) {
      for (let start = firstTerm; start < coefficients.length; start += TERMS_PER_SUM) {
        let low = sums[lane];
        let nextLow = sums[lane + 1];
        let rough = low;
        let nextRough = nextLow;
        for (let i = start, end = Math.min(start + TERMS_PER_SUM, coefficients.length); i < end; i++) {
          const coefficient = coefficients[i];
          const at = columns[i] * PROJECTIONS + lane;
          rough += coefficient * vectors[at];
          nextRough += coefficient * vectors[at + 1];
          low = (low + Math.imul(coefficient, vectors[at])) | 0;
          nextLow = (nextLow + Math.imul(coefficient, vectors[at + 1])) | 0;
        }
        sums[lane] = residueOfSum(low, rough, prime);
        sums[lane + 1] = residueOfSum(nextLow, nextRough, prime);
      }
    }
    return sums;
  }

  /** Adds a vector to an echelon form, whose rows are stored from their leads on, unless it depends on them. */
  private extend(echelon: Int32Array[], vector: Int32Array): boolean {
    const { prime } = this;
    for (let lead = 0; lead < PROJECTIONS; lead++) {
      if (vector[lead] === 0) continue;
      const pivot = echelon[lead];
      if (!pivot) {
        echelon[lead] = makeMonic(vector.subarray(lead), prime);
        return true;
      }
      const factor = prime - vector[lead];
      for (let i = 1; i < pivot.length; i++) {
        vector[lead + i] = (vector[lead + i] + mulMod(factor, pivot[i], prime)) % prime;
      }
    }
    return false;
  }
}
