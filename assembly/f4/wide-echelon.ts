// Gaussian elimination on an F4 matrix modulo a prime of several words, one row at a time.
import { Block, List, newBlock, zeroedBlock } from "../shared/block";
import { tick } from "../shared/clock";
import { Matrix } from "./matrix";
import { totalDegree } from "./monomial";
import { leadsLater, Row } from "./row";
import {
  addProduct,
  addTerms,
  cells,
  clear,
  isClear,
  mostSummands,
  newSum,
  pack,
  reduce,
  setFactor,
  setInverseFactor,
  setRandomFactor,
  setUnitFactor,
  words,
} from "./wide-field";

/** With more evidence than this asked for, no row is dropped. As `PROJECTIONS` in src/engine/f4/rounds.ts. */
const MOST_EVIDENCE = 8;

@unmanaged
export class WideElimination {
  /** The row under reduction: a sum for each column, which is zero between two reductions. */
  private readonly sums: Block<i64>;
  private summands: i32 = 0;
  /** The terms of the last remainder. */
  private readonly columns: Block<i32>;
  private readonly coefficients: Block<i32>;
  private readonly found: List<Row> = new List<Row>();
  private readonly matrix: Matrix;
  /** The number of the next new polynomial. */
  polynomials: i32;

  constructor(matrix: Matrix, polynomials: i32) {
    this.matrix = matrix;
    this.polynomials = polynomials;
    this.sums = zeroedBlock<i64>(matrix.width * cells);
    this.columns = newBlock<i32>(matrix.width);
    this.coefficients = newBlock<i32>(matrix.width * words);
  }

  /**
   * The pivots that the targets add, in reduced echelon form and by increasing monomial. Most targets reduce to zero, so
   * they are taken in blocks, and a block is done once `evidence` random combinations of its rows have vanished.
   */
  newPivots(evidence: i32): List<Row> {
    const targets = this.matrix.targets;
    const found = this.found;
    const size = evidence > MOST_EVIDENCE ? 1 : i32(2 * sqrt<f64>(targets.length));
    for (let start = 0; start < targets.length; start += size) {
      const end = min(start + size, targets.length);
      const isAlone = end - start === 1;
      const needed = isAlone ? 1 : evidence;
      for (let rank = 0, vanished = 0; start + rank !== end && vanished !== needed; ) {
        for (let i = start; i < end; i++) {
          if (isAlone) setUnitFactor();
          else setRandomFactor();
          this.add(targets[i], 0);
        }
        const pivot = this.remainder(targets[end - 1].lead, false);
        vanished = pivot ? 0 : vanished + 1;
        if (!pivot) continue;
        rank++;
        const isConstant = totalDegree(this.matrix.monomials[pivot.lead]) === 0;
        if (isConstant) found.length = 0;
        found.push(pivot);
        if (isConstant) return found;
      }
    }
    found.sort(leadsLater);
    this.reduceTails(found);
    return found;
  }

  /** Replaces pivots, listed by increasing monomial, by rows with no other pivot's column in their tails. */
  reduceTails(rows: List<Row>): void {
    for (let i = 0; i < rows.length; i++) {
      if (!this.matrix.hasReducibleTail(rows[i])) continue;
      setUnitFactor();
      this.add(rows[i], 0);
      rows[i] = this.remainder(rows[i].lead, true) as Row;
    }
  }

  private sumAt(column: i32): Block<i64> {
    return this.sums.from(column * cells);
  }

  /** Adds the factor times a row, from one of its terms on. */
  private add(row: Row, firstTerm: i32): void {
    if (++this.summands >= mostSummands()) {
      for (let column = 0; column < this.matrix.width; column++) {
        if (!isClear(this.sumAt(column))) reduce(this.sumAt(column));
      }
      this.summands = 1;
    }
    addTerms(this.sums, row.columns.from(firstTerm), row.coefficients.from(firstTerm * words), row.length - firstTerm);
    tick(row.length * words);
  }

  /** Clears the sums from a column on. What is left becomes a monic pivot, unless it is zero. */
  private remainder(first: i32, keepsLead: bool): Row | null {
    const pivots = this.matrix.pivots;
    let length = 0;
    tick(this.matrix.width - first);
    for (let column = first, width = this.matrix.width; column < width; column++) {
      const sum = this.sumAt(column);
      if (isClear(sum)) continue;
      reduce(sum);
      if (isClear(sum)) continue;
      const pivot = pivots[column];
      if (pivot && !(keepsLead && column === first)) {
        setFactor(sum, -1);
        clear(sum);
        this.add(pivot, 1);
      } else {
        this.columns[length] = column;
        pack(this.coefficients.from(length++ * words), sum);
      }
    }
    this.summands = 0;
    if (length === 0) return null;
    const row = new Row(this.polynomials++, length, newBlock<i32>(length), newBlock<i32>(length * words));
    row.columns.copy(this.columns, length);
    row.coefficients.copy(this.coefficients, length * words);
    if (!keepsLead) makeMonic(row);
    pivots[row.lead] = row;
    return row;
  }
}

function makeMonic(row: Row): void {
  const product = newSum();
  setInverseFactor(row.coefficients);
  for (let term = 0; term < row.length; term++) {
    addProduct(product, row.coefficients.from(term * words));
    reduce(product);
    pack(row.coefficients.from(term * words), product);
  }
}
