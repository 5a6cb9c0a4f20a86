// Gaussian elimination on an F4 matrix, eight rows at a time.
import { List } from "../shared/block";
import { DenseRows, LANES } from "./dense-rows";
import { Matrix } from "./matrix";
import { totalDegree } from "./monomial";
import { Projection } from "./projection";
import { leadsLater, Row } from "./row";
import { TraceWriter } from "./trace";

/** The cost of a term in a projection, as a share of its cost in a reduction. */
const PROJECTION_COST = 0.7;

/** A column costs a projection as much as so many terms. */
const COLUMN_COST = 6;

@unmanaged
export class Elimination {
  private readonly dense: DenseRows;
  private readonly block: List<Row> = new List<Row>();
  private readonly found: List<Row> = new List<Row>();
  /** Of the targets dealt with lately, how many there were and how many gave a pivot. */
  private recentRows: f64 = 0;
  private recentPivots: f64 = 0;
  /** The terms visited for the last block. */
  private blockWork: f64 = 0;
  /** The terms of the pivots from the column `reached` on, which is what a projection visits. */
  private reach: f64 = 0;
  private reached: i32;
  private readonly matrix: Matrix;
  private readonly trace: TraceWriter | null;
  /** The number of the next new polynomial. */
  polynomials: i32;

  constructor(matrix: Matrix, trace: TraceWriter | null, polynomials: i32) {
    this.matrix = matrix;
    this.reached = matrix.width;
    this.trace = trace;
    this.polynomials = polynomials;
    this.dense = new DenseRows(matrix.width, matrix.pivots, trace);
  }

  /** Reduces the targets, and returns the pivots that they add, in reduced echelon form and by increasing monomial. */
  newPivots(evidence: i32): List<Row> {
    const block = this.block;
    const pending = this.matrix.targets;
    pending.reverse();
    let projection: Projection | null = null;
    while (pending.length > 0) {
      const before = pending.length;
      block.length = 0;
      if (evidence <= LANES && this.paysToProject(pending)) {
        if (!projection) projection = new Projection(this.matrix);
        projection.takeIndependent(pending, block, evidence);
      } else {
        while (pending.length > 0 && block.length < LANES) block.push(pending.pop());
      }
      this.recentRows += before - pending.length;
      if (this.reduceBlock()) return this.found;
    }
    this.found.sort(leadsLater);
    this.reduceTails(this.found);
    return this.found;
  }

  /** Replaces pivots, listed by increasing monomial, by rows with no other pivot's column in their tails. */
  reduceTails(rows: List<Row>): void {
    const block = this.block;
    for (let next = 0; next < rows.length; ) {
      block.length = 0;
      for (; next < rows.length && block.length < LANES; next++) {
        if (this.matrix.hasReducibleTail(rows[next])) block.push(rows[next]);
      }
      for (let lane = 0; lane < block.length; lane++) this.dense.loadTail(lane, block[lane]);
      this.dense.reduce();
      for (let lane = 0; lane < block.length; lane++) {
        this.install(lane, this.dense.remainder(lane, this.polynomials, block[lane].lead) as Row);
      }
    }
    for (let i = 0; i < rows.length; i++) rows[i] = this.matrix.pivots[rows[i].lead] as Row;
  }

  /** Whether the blocks that eight pivots would take, beyond the one that they fill, cost more than a projection. */
  private paysToProject(pending: List<Row>): bool {
    while (this.reached > pending[pending.length - 1].lead) {
      const pivot = this.matrix.pivots[--this.reached];
      this.reach += pivot ? pivot.length + COLUMN_COST : COLUMN_COST;
    }
    if (this.recentPivots >= 2 * LANES) {
      this.recentRows /= 2;
      this.recentPivots /= 2;
    }
    const blocks = min(ceil(f64(pending.length) / LANES), this.recentRows / (this.recentPivots + 0.25));
    return (blocks - 1) * this.blockWork > PROJECTION_COST * this.reach;
  }

  /** Tells whether a constant turned up. It is then all that is found. */
  private reduceBlock(): bool {
    const block = this.block;
    for (let lane = 0; lane < block.length; lane++) this.dense.load(lane, block[lane]);
    this.blockWork = this.dense.reduce();
    for (let lane = 0; lane < block.length; lane++) {
      const pivot = this.dense.remainder(lane, this.polynomials);
      if (!pivot) continue;
      this.recentPivots++;
      if (pivot.lead >= this.reached) this.reach += pivot.length;
      const isConstant = totalDegree(this.matrix.monomials[pivot.lead]) === 0;
      if (isConstant) this.found.length = 0;
      this.install(lane, pivot);
      this.found.push(pivot);
      if (isConstant) return true;
      this.dense.eliminate(lane, pivot);
    }
    return false;
  }

  private install(lane: i32, pivot: Row): void {
    const trace = this.trace;
    if (trace) trace.step(this.block[lane], lane, pivot);
    this.matrix.pivots[pivot.lead] = pivot;
    this.polynomials++;
  }
}
