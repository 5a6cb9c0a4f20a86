// Eight rows under reduction at once. SIMD cannot gather, so the rows are interleaved, and one pass over a sparse
// reducer serves them all.
import { allocateCells, Block, newBlock, zeroedBlock } from "../shared/block";
import { tick } from "../shared/clock";
import {
  accumulate,
  lowBounds,
  makeMonic,
  multiply,
  negate,
  nonzeroLanes,
  residuesOfSums,
  subtract,
} from "../shared/lanes";
import { Row } from "./row";
import { TraceWriter } from "./trace";

export const LANES = 8;

/** A column holds eight sums of 64 bits. */
const COLUMN_BYTES: usize = 64;

/** With fewer terms than this for each column, marking them costs less than scanning the columns. */
const SPARSE_TERMS_PER_COLUMN: f64 = 1;

/** Adds `first` and `second`, a factor for each row, times a tail. */
function addTail(sums: usize, row: Row, first: v128, second: v128): void {
  const columns = row.columns;
  const coefficients = row.coefficients;
  const bounds = lowBounds;
  for (let term = 1, length = row.length; term < length; term++) {
    const at = sums + usize(columns[term]) * COLUMN_BYTES;
    const coefficient = v128.load32_splat(coefficients.from(term).address);
    v128.store(at, accumulate(v128.load(at), i64x2.extmul_low_i32x4_u(first, coefficient), bounds));
    v128.store(at, accumulate(v128.load(at, 16), i64x2.extmul_high_i32x4_u(first, coefficient), bounds), 16);
    v128.store(at, accumulate(v128.load(at, 32), i64x2.extmul_low_i32x4_u(second, coefficient), bounds), 32);
    v128.store(at, accumulate(v128.load(at, 48), i64x2.extmul_high_i32x4_u(second, coefficient), bounds), 48);
  }
}

/** The same for four of the rows, which begin at `sums`. */
function addTailToHalf(sums: usize, row: Row, factors: v128): void {
  const columns = row.columns;
  const coefficients = row.coefficients;
  const bounds = lowBounds;
  for (let term = 1, length = row.length; term < length; term++) {
    const at = sums + usize(columns[term]) * COLUMN_BYTES;
    const coefficient = v128.load32_splat(coefficients.from(term).address);
    v128.store(at, accumulate(v128.load(at), i64x2.extmul_low_i32x4_u(factors, coefficient), bounds));
    v128.store(at, accumulate(v128.load(at, 16), i64x2.extmul_high_i32x4_u(factors, coefficient), bounds), 16);
  }
}

@unmanaged
export class DenseRows {
  /** Zero between two reductions. */
  private readonly sums: usize;
  /** What the last reduction left: some columns, and eight residues for each. */
  private readonly columns: Block<i32>;
  private readonly residues: Block<i32>;
  private count: i32 = 0;
  private firstColumn: i32;
  /** While reductions are sparse, a bit for each column that may be in use spares them a scan of the whole width. */
  private isSparse: bool = true;
  private readonly marks: Block<u32>;
  private readonly width: i32;
  private readonly pivots: Block<Row | null>;
  private readonly trace: TraceWriter | null;

  constructor(width: i32, pivots: Block<Row | null>, trace: TraceWriter | null) {
    this.width = width;
    this.pivots = pivots;
    this.trace = trace;
    this.sums = allocateCells(width, COLUMN_BYTES);
    this.columns = newBlock<i32>(width);
    this.residues = newBlock<i32>(width * LANES);
    this.marks = zeroedBlock<u32>((width >> 5) + 1);
    this.firstColumn = width;
  }

  loadTail(lane: i32, row: Row): void {
    const sums = this.sums + usize(lane) * sizeof<u64>();
    const columns = row.columns;
    const coefficients = row.coefficients;
    for (let term = 1, length = row.length; term < length; term++) {
      store<u64>(sums + usize(columns[term]) * COLUMN_BYTES, coefficients[term]);
    }
    if (this.isSparse) this.mark(row);
    this.firstColumn = min(this.firstColumn, row.lead);
  }

  load(lane: i32, row: Row): void {
    store<u64>(this.sums + usize(row.lead) * COLUMN_BYTES + usize(lane) * sizeof<u64>(), row.coefficients[0]);
    if (this.isSparse) this.marks[row.lead >> 5] |= 1 << row.lead;
    this.loadTail(lane, row);
  }

  /** Clears every column that has a pivot, from left to right. Returns the number of terms and columns visited. */
  reduce(): f64 {
    const trace = this.trace;
    if (trace) trace.startBlock();
    const span = this.width - this.firstColumn;
    const scanned = this.isSparse ? span >> 5 : span;
    let terms: f64 = 0;
    tick(scanned);
    this.count = 0;
    for (let column = this.nextUsed(this.firstColumn); column < this.width; column = this.nextUsed(column + 1)) {
      terms += 1 + this.clear(column);
    }
    this.firstColumn = this.width;
    this.isSparse = terms < SPARSE_TERMS_PER_COLUMN * span;
    return terms + scanned;
  }

  /** What is left in a lane as a monic row, unless that is zero. A `lead` that was not loaded is put back in front. */
  remainder(lane: i32, polynomial: i32, lead: i32 = -1): Row | null {
    const residues = this.residues.from(lane);
    let length = i32(lead >= 0);
    for (let i = 0; i < this.count; i++) length += i32(residues[i * LANES] !== 0);
    if (length === 0) return null;
    const columns = newBlock<i32>(length + 1);
    const coefficients = newBlock<i32>(length + 1);
    columns[0] = lead;
    coefficients[0] = 1;
    for (let i = 0, next = i32(lead >= 0); i < this.count; i++) {
      // A zero is written too, and overwritten: that is faster than a branch.
      const residue = residues[i * LANES];
      columns[next] = this.columns[i];
      coefficients[next] = residue;
      next += i32(residue !== 0);
    }
    if (coefficients[0] !== 1) makeMonic(coefficients, length);
    return new Row(polynomial, length, columns, coefficients);
  }

  /** Clears the lead of a lane's monic `remainder` in all the lanes that are left, its own included. */
  eliminate(lane: i32, remainder: Row): void {
    let index = 0;
    while (this.columns[index] !== remainder.lead) index++;
    const first = v128.load(this.residues.from(index * LANES).address);
    const second = v128.load(this.residues.from(index * LANES).address, 16);
    const laterLanes = (nonzeroLanes(first) | (nonzeroLanes(second) << 4)) & (-2 << lane);
    if (laterLanes === 0) return;
    const trace = this.trace;
    if (trace) trace.noteReducer(remainder, laterLanes);
    for (let term = 0; term < remainder.length; term++) {
      while (this.columns[index] !== remainder.columns[term]) index++;
      const at = this.residues.from(index * LANES).address;
      const coefficient = v128.load32_splat(remainder.coefficients.from(term).address);
      if (laterLanes & 15) v128.store(at, subtract(v128.load(at), inline.always(multiply(first, coefficient))));
      v128.store(at, subtract(v128.load(at, 16), inline.always(multiply(second, coefficient))), 16);
    }
  }

  /** Marks the tail of a row. */
  private mark(row: Row): void {
    const marks = this.marks;
    const columns = row.columns;
    for (let term = 1, length = row.length; term < length; term++) marks[columns[term] >> 5] |= 1 << columns[term];
  }

  /** Takes the first mark away. There is none before `start`. */
  @inline
  private nextMarked(start: i32): i32 {
    const marks = this.marks;
    for (let word = start >> 5, last = this.width >> 5; word <= last; word++) {
      const bits = marks[word];
      if (bits === 0) continue;
      marks[word] = bits & (bits - 1);
      return (word << 5) + ctz(bits);
    }
    return this.width;
  }

  @inline
  private nextUsed(start: i32): i32 {
    if (this.isSparse) return this.nextMarked(start);
    let column = start;
    for (let at = this.sums + usize(start) * COLUMN_BYTES; column < this.width; at += COLUMN_BYTES) {
      const firstHalf = v128.or(v128.load(at), v128.load(at, 16));
      if (v128.any_true(v128.or(firstHalf, v128.or(v128.load(at, 32), v128.load(at, 48))))) break;
      column++;
    }
    return column;
  }

  /** Cancels a column with its pivot, or else moves it to the remainder. Returns the number of terms added. */
  @inline
  private clear(column: i32): i32 {
    const at = this.sums + usize(column) * COLUMN_BYTES;
    const first = inline.always(residuesOfSums(v128.load(at), v128.load(at, 16)));
    const second = inline.always(residuesOfSums(v128.load(at, 32), v128.load(at, 48)));
    const zero = i32x4.splat(0);
    v128.store(at, zero);
    v128.store(at, zero, 16);
    v128.store(at, zero, 32);
    v128.store(at, zero, 48);
    const lanes = nonzeroLanes(first) | (nonzeroLanes(second) << 4);
    if (lanes === 0) return 0;
    const pivot = this.pivots[column];
    if (!pivot) {
      v128.store(this.residues.from(this.count * LANES).address, first);
      v128.store(this.residues.from(this.count * LANES).address, second, 16);
      this.columns[this.count++] = column;
      return 0;
    }
    if (lanes < 16) addTailToHalf(this.sums, pivot, negate(first));
    else if ((lanes & 15) === 0) addTailToHalf(this.sums + COLUMN_BYTES / 2, pivot, negate(second));
    else addTail(this.sums, pivot, negate(first), negate(second));
    if (this.isSparse) this.mark(pivot);
    const trace = this.trace;
    if (trace) trace.noteReducer(pivot, lanes);
    tick(pivot.length);
    return pivot.length;
  }
}
