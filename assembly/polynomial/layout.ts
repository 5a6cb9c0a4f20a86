// Chooses how wide the digits and the slots of a product are.
import { allocateZeroed } from "../shared/arena";
import { PLANE_SUM_SIZE, planesFor, splitBit } from "./chunks";
import { Ring, Terms } from "./terms";

const MOST_DIGIT_BITS = 30;
const LARGEST_TABLE = 32e6;

/** A table of up to this many bytes is reached about as fast as the first level of cache. */
const CACHED_TABLE = 256e3;

/** Rough costs in nanoseconds: a pair of chunks through the heap, a byte of table made, a slot passed over, a far access. */
const HEAP_COST = 30.0;
const BYTE_COST = 0.1;
const SCAN_COST = 0.03;
const MISS_COST = 0.3;

export function bitLength(n: i64): i32 {
  return 64 - i32(clz(n));
}

/**
 * The widest digits with which nothing overflows when a coefficient is a sum of `summands` products, in each of which one
 * factor has at most the given height. Two sums of digit products and a carry meet in one i64.
 */
export function chooseDigitBits(summands: i32, height: i32): i32 {
  let bits = MOST_DIGIT_BITS;
  while (2 * (bits - 1) + 1 + bitLength(i64(summands) * planesFor(height, bits)) > 62) bits--;
  return bits;
}

/** A number for each choice of slot bits. */
@unmanaged
export class BySlotBits {
  private readonly values: usize = allocateZeroed(64, 8);

  /** How many chunks a nonzero polynomial has. */
  static chunksOf(terms: Terms): BySlotBits {
    const chunks = new BySlotBits();
    chunks.add(63, 1);
    for (let term = 0; term + 1 < terms.length; term++) chunks.add(splitBit(terms, term), 1);
    for (let bits = 62; bits >= 0; bits--) chunks.add(bits, chunks.at(bits + 1));
    return chunks;
  }

  at(bits: i32): f64 {
    return load<f64>(this.values + 8 * bits);
  }

  add(bits: i32, amount: f64): void {
    store<f64>(this.values + 8 * bits, this.at(bits) + amount);
  }
}

/**
 * The cheapest slots, given the pairs of chunks to multiply and a bound on the chunks of the result. Slots end where an
 * exponent ends, so that no sum of slots carries into the key.
 */
export function chooseSlotBits(ring: Ring, pairs: BySlotBits, chunks: BySlotBits, sumPlanes: i32): i32 {
  let totalBits = 0;
  for (let variable = 0; variable < ring.variables; variable++) totalBits += ring.bitsOf(variable);
  let best = 0;
  let bestCost = pairs.at(0) * HEAP_COST;
  for (let variable = ring.variables - 1; variable >= 0 && ring.wordOf(variable) === ring.width - 1; variable--) {
    const bits = ring.shiftOf(variable) + ring.bitsOf(variable);
    const slots = f64(i64(1) << bits);
    const bytes = slots * sumPlanes * PLANE_SUM_SIZE;
    if (bytes > LARGEST_TABLE) break;
    const scans = min(chunks.at(bits), f64(i64(1) << min(totalBits - bits, 62)));
    const misses = bytes > CACHED_TABLE ? pairs.at(0) : 0;
    const cost = pairs.at(bits) * HEAP_COST + bytes * BYTE_COST + scans * slots * SCAN_COST + misses * MISS_COST;
    if (cost < bestCost) {
      best = bits;
      bestCost = cost;
    }
  }
  return best;
}
