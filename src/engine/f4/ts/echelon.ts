import { checkDeadline } from "../../../runtime/job.js";
import type { Random } from "../../../runtime/random.js";
import { byIncreasingLead, isConstant, type Matrix } from "../matrix.js";
import { PROJECTIONS } from "../rounds.js";
import { newRow } from "../rows.js";
import type { Row, TraceWriter } from "../trace.js";
import { DenseRow } from "./dense-row.js";
import { Forecast, Projection } from "./projection.js";

/** Rows are taken so many at a time, as in the WebAssembly kernel, so that both record the same steps. */
const BATCH = 8;

/** Gaussian elimination on an F4 matrix, one row at a time. New polynomials are appended to `coefficients`. */
export class Elimination {
  private readonly dense: DenseRow;
  /** Multiplications so far. */
  private work = 0;

  constructor(
    private readonly matrix: Matrix,
    private readonly coefficients: Int32Array[],
    private readonly prime: number,
    private readonly trace: TraceWriter | undefined,
  ) {
    this.dense = new DenseRow(matrix.width, prime);
  }

  /** Reduces the targets, and returns the pivots that they add, in reduced echelon form and by increasing monomial. */
  newPivots(evidence: number, random: Random): Row[] {
    const { matrix } = this;
    const pending = [...matrix.targets].reverse();
    const found: Row[] = [];
    const projection = new Projection(matrix, this.coefficients, this.prime, random);
    const forecast = new Forecast(matrix);
    while (pending.length > 0) {
      const [rowsBefore, pivotsBefore, workBefore] = [pending.length, found.length, this.work];
      const projects = evidence <= PROJECTIONS && forecast.paysToProject(pending);
      const block = projects ? projection.takeIndependent(pending, evidence) : pending.splice(-BATCH).reverse();
      for (const target of block) {
        const pivot = this.reduce(target, false);
        if (!pivot) continue;
        if (isConstant(matrix, pivot)) return [pivot];
        matrix.pivots[pivot.columns[0]] = pivot;
        found.push(pivot);
      }
      forecast.note(
        rowsBefore - pending.length,
        found.length - pivotsBefore,
        (this.work - workBefore) / (block.length || 1),
      );
    }
    return this.reduceTails(found.sort(byIncreasingLead));
  }

  /** Pivots, by increasing monomial, with no other pivot's column left in their tails. */
  reduceTails(rows: readonly Row[]): Row[] {
    const { pivots } = this.matrix;
    const unreduced = rows.filter(({ columns }) => columns.some((column, term) => term > 0 && pivots[column]));
    for (let start = 0; start < unreduced.length; start += BATCH) {
      const batch = unreduced.slice(start, start + BATCH).map((row) => this.reduce(row, true) as Row);
      for (const row of batch) pivots[row.columns[0]] = row;
    }
    return rows.map(({ columns }) => pivots[columns[0]] as Row);
  }

  private reduce(target: Row, keepsLead: boolean): Row | undefined {
    checkDeadline();
    const { dense, coefficients, prime } = this;
    const { pivots, width } = this.matrix;
    const lead = target.columns[0];
    dense.add(coefficients[target.polynomial], target.columns);
    const reducers: Row[] = [];
    const columns: number[] = [];
    const values: number[] = [];
    for (let column = lead; column < width; column++) {
      const value = dense.take(column);
      if (value === 0) continue;
      const pivot = pivots[column];
      if (pivot && !(keepsLead && column === lead)) {
        dense.addTail(prime - value, coefficients[pivot.polynomial], pivot.columns);
        reducers.push(pivot);
        this.work += pivot.columns.length;
      } else {
        columns.push(column);
        values.push(value);
      }
    }
    this.work += width - lead;
    if (columns.length === 0) return undefined;
    const result = newRow(columns, values, coefficients, prime);
    this.trace?.step(target, reducers, result);
    return result;
  }
}
