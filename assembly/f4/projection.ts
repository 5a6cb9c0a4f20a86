// Most rows of an F4 matrix reduce to zero. Random vectors that every pivot annihilates find the others: a row's
// products with them are those of its remainder, so rows with independent products have independent remainders.
import { allocate, allocateArray } from "../shared/arena";
import { Block, List, newBlock } from "./block";
import { LANES } from "./dense-rows";
import { tick } from "./job";
import { highDoubles, lowDoubles, multiply, primes, residuesOfRough, subtract } from "./lanes";
import { Matrix } from "./matrix";
import { Row } from "./row";

/**
 * A cell holds eight residues twice: as doubles, then as words. Sums of products are kept in both forms, roughly and
 * modulo 2^32, which takes fewer instructions than products of 64 bits do.
 */
const CELL_BYTES: usize = 96;
const FIRST_WORDS = 64;
const SECOND_WORDS = 80;

/** So many products, summed in doubles, still give the quotient by p to within one. */
const TERMS_PER_SUM = 512;

let randomState: u64 = 0;

export function setSeed(seed: f64): void {
  randomState = reinterpret<u64>(seed);
}

/** A Weyl sequence, scrambled. */
function randomResidue(): i32 {
  randomState += 0x1e3779b97f4a7c15;
  let bits = (randomState ^ (randomState >> 30)) * 0x3f58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x14d049bb133111eb;
  return i32(((bits >> 31) * u64(i32x4.extract_lane(primes, 0))) >> 33);
}

function randomResidues(): v128 {
  return i32x4(randomResidue(), randomResidue(), randomResidue(), randomResidue());
}

function setCell(cell: usize, first: v128, second: v128): void {
  v128.store(cell, lowDoubles(first));
  v128.store(cell, highDoubles(first), 16);
  v128.store(cell, lowDoubles(second), 32);
  v128.store(cell, highDoubles(second), 48);
  v128.store(cell, first, FIRST_WORDS);
  v128.store(cell, second, SECOND_WORDS);
}

/** Subtracts from a cell the products of at most `TERMS_PER_SUM` terms with the cells of their columns. */
function subtractProducts(cell: usize, cells: usize, columns: Block<i32>, coefficients: Block<i32>, count: i32): void {
  let rough0 = v128.load(cell);
  let rough1 = v128.load(cell, 16);
  let rough2 = v128.load(cell, 32);
  let rough3 = v128.load(cell, 48);
  let first = v128.load(cell, FIRST_WORDS);
  let second = v128.load(cell, SECOND_WORDS);
  for (let term = 0; term < count; term++) {
    const at = cells + usize(columns[term]) * CELL_BYTES;
    const word = v128.load32_splat(coefficients.from(term).address);
    const double = lowDoubles(word);
    rough0 = f64x2.sub(rough0, f64x2.mul(double, v128.load(at)));
    rough1 = f64x2.sub(rough1, f64x2.mul(double, v128.load(at, 16)));
    rough2 = f64x2.sub(rough2, f64x2.mul(double, v128.load(at, 32)));
    rough3 = f64x2.sub(rough3, f64x2.mul(double, v128.load(at, 48)));
    first = i32x4.sub(first, i32x4.mul(word, v128.load(at, FIRST_WORDS)));
    second = i32x4.sub(second, i32x4.mul(word, v128.load(at, SECOND_WORDS)));
  }
  first = inline.always(residuesOfRough(first, rough0, rough1));
  second = inline.always(residuesOfRough(second, rough2, rough3));
  inline.always(setCell(cell, first, second));
}

@unmanaged
export class Projection {
  /** The entries of eight vectors, a cell for each column. */
  private readonly cells: usize;
  /** The products of one row with them, negated. */
  private readonly products: usize = allocate(CELL_BYTES);
  /** For each lane, products that lead there, if its bit in `leads` is set. */
  private readonly echelon: Block<i32> = newBlock<i32>(LANES * LANES);
  private leads: i32 = 0;
  private readonly doubtful: List<Row> = new List<Row>();
  private readonly matrix: Matrix;

  constructor(matrix: Matrix) {
    this.matrix = matrix;
    this.cells = allocateArray(matrix.width, CELL_BYTES);
  }

  /**
   * Moves from the end of `pending` to `taken` the first rows, up to eight, whose remainders are independent. Rows
   * that depend on those, by the word of at least `evidence` vectors, are dropped.
   */
  takeIndependent(pending: List<Row>, taken: List<Row>, evidence: i32): void {
    this.drawVectors(pending[0].lead);
    this.leads = 0;
    while (pending.length > 0 && taken.length < LANES) {
      const row = pending.pop();
      this.project(this.products, row, 0);
      if (this.extendEchelon()) taken.push(row);
      else if (LANES - taken.length < evidence) this.doubtful.push(row);
    }
    while (this.doubtful.length > 0) pending.push(this.doubtful.pop());
  }

  /** Random where there is no pivot, and solved for from right to left where there is one. */
  private drawVectors(firstColumn: i32): void {
    for (let column = this.matrix.width - 1; column >= firstColumn; column--) {
      const cell = this.cells + usize(column) * CELL_BYTES;
      const pivot = this.matrix.pivots[column];
      if (pivot) this.project(cell, pivot, 1);
      else setCell(cell, randomResidues(), randomResidues());
    }
  }

  /** Sets a cell to minus the products of a row's terms, from `firstTerm` on, with the cells of their columns. */
  private project(cell: usize, row: Row, firstTerm: i32): void {
    inline.always(setCell(cell, i32x4.splat(0), i32x4.splat(0)));
    for (let term = firstTerm; term < row.length; term += TERMS_PER_SUM) {
      const count = min(TERMS_PER_SUM, row.length - term);
      subtractProducts(cell, this.cells, row.columns.from(term), row.coefficients.from(term), count);
    }
    tick(row.length);
  }

  /** Adds the products to the echelon form, unless they depend on it. */
  private extendEchelon(): bool {
    const words = changetype<Block<i32>>(this.products + FIRST_WORDS);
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
