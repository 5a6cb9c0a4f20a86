// Most rows of an F4 matrix reduce to zero. Random vectors that every pivot annihilates find the others: a row's
// products with them are those of its remainder, so rows with independent products have independent remainders.

import { allocateCells, Block, List, newBlock } from "../shared/block";
import { tick } from "../shared/clock";
import { accumulate, lowBounds, multiply, negate, primes, residuesOfSums, subtract } from "../shared/lanes";
import { LANES } from "./dense-rows";
import { Matrix } from "./matrix";
import { randomBits } from "./random";
import { Row } from "./row";

/** A cell holds eight residues. */
const CELL_BYTES: usize = 32;

function randomResidue(): i32 {
  return i32(((randomBits() >> 31) * u64(i32x4.extract_lane(primes, 0))) >> 33);
}

function setToRandom(cell: Block<i32>): void {
  for (let lane = 0; lane < LANES; lane++) cell[lane] = randomResidue();
}

/** Sets a cell to minus the products of a row's terms, from `firstTerm` on, with the cells of their columns. */
function project(cell: usize, cells: usize, row: Row, firstTerm: i32): void {
  const columns = row.columns;
  const coefficients = row.coefficients;
  const bounds = lowBounds;
  let sums0 = i64x2.splat(0);
  let sums1 = sums0;
  let sums2 = sums0;
  let sums3 = sums0;
  // Two products at a time stay within the bound. A term that is left over is paired with zero times itself.
  for (let term = firstTerm, last = row.length - 1; term <= last; term += 2) {
    const at = cells + usize(columns[term]) * CELL_BYTES;
    const nextAt = cells + usize(columns[min(term + 1, last)]) * CELL_BYTES;
    const factor = v128.load32_splat(coefficients.from(term).address);
    const nextFactor = i32x4.splat(select(coefficients[term + 1], 0, term < last));
    const first = v128.load(at);
    const nextFirst = v128.load(nextAt);
    sums0 = accumulate(sums0, inline.always(lowProducts(first, factor, nextFirst, nextFactor)), bounds);
    sums1 = accumulate(sums1, inline.always(highProducts(first, factor, nextFirst, nextFactor)), bounds);
    const second = v128.load(at, 16);
    const nextSecond = v128.load(nextAt, 16);
    sums2 = accumulate(sums2, inline.always(lowProducts(second, factor, nextSecond, nextFactor)), bounds);
    sums3 = accumulate(sums3, inline.always(highProducts(second, factor, nextSecond, nextFactor)), bounds);
  }
  v128.store(cell, negate(inline.always(residuesOfSums(sums0, sums1))));
  v128.store(cell, negate(inline.always(residuesOfSums(sums2, sums3))), 16);
  tick(row.length);
}

function lowProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_low_i32x4_u(c, d));
}

function highProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.extmul_high_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(c, d));
}

@unmanaged
export class Projection {
  /** The entries of eight vectors, a cell for each column. */
  private readonly cells: usize;
  /** The products of one row with them, negated. */
  private readonly products: Block<i32> = newBlock<i32>(LANES);
  /** For each lane, products that lead there, if its bit in `leads` is set. */
  private readonly echelon: Block<i32> = newBlock<i32>(LANES * LANES);
  private leads: i32 = 0;
  private readonly doubtful: List<Row> = new List<Row>();
  private readonly matrix: Matrix;

  constructor(matrix: Matrix) {
    this.matrix = matrix;
    this.cells = allocateCells(matrix.width, CELL_BYTES);
  }

  /**
   * Moves from the end of `pending` to `taken` the first rows, up to eight, whose remainders are independent. Rows
   * that depend on those, by the word of at least `evidence` vectors, are dropped.
   */
  takeIndependent(pending: List<Row>, taken: List<Row>, evidence: i32): void {
    let drawn = this.matrix.width;
    this.leads = 0;
    while (pending.length > 0 && taken.length < LANES) {
      const row = pending.pop();
      while (drawn > row.lead) this.draw(--drawn);
      project(this.products.address, this.cells, row, 0);
      if (this.extendEchelon()) taken.push(row);
      else if (LANES - taken.length < evidence) this.doubtful.push(row);
    }
    while (this.doubtful.length > 0) pending.push(this.doubtful.pop());
  }

  /** The vectors are random where there is no pivot, and are solved for from right to left where there is one. */
  private draw(column: i32): void {
    const cell = this.cells + usize(column) * CELL_BYTES;
    const pivot = this.matrix.pivots[column];
    if (pivot) project(cell, this.cells, pivot, 1);
    else setToRandom(changetype<Block<i32>>(cell));
  }

  /** Adds the products to the echelon form, unless they depend on it. */
  private extendEchelon(): bool {
    const words = this.products;
    for (let lane = 0; lane < LANES; lane++) {
      if (words[lane] === 0) continue;
      const pivot = this.echelon.from(lane * LANES);
      if ((this.leads & (1 << lane)) === 0) {
        pivot.copy(words, LANES);
        this.leads |= 1 << lane;
        return true;
      }
      // Cross-multiplying needs no inverse.
      const factor = i32x4.splat(words[lane]);
      const scale = i32x4.splat(pivot[lane]);
      for (let half = 0; half < LANES; half += 4) {
        const at = words.from(half).address;
        v128.store(at, subtract(multiply(v128.load(at), scale), multiply(v128.load(pivot.from(half).address), factor)));
      }
    }
    return false;
  }
}
