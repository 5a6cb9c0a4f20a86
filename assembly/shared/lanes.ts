// Arithmetic in four lanes, each with its own prime below 2^31. Residues are 32 bits wide and fill one vector. Sums of
// products are 64 bits wide and fill two, "low" for the first two lanes and "high" for the others; they stay below
// p * 2^32.

import { Block } from "./block";
import { inverseMod } from "./modular";

export let primes: v128 = i32x4.splat(0);

/** p * 2^32, in lanes of 64 bits. */
export let lowBounds: v128 = i32x4.splat(0);
export let highBounds: v128 = i32x4.splat(0);

let lowReciprocals: v128 = i32x4.splat(0);
let highReciprocals: v128 = i32x4.splat(0);

/** Adding this to a double rounds it to an integer, which then stands in the low bits. */
const ROUNDER: f64 = 6755399441055744;
const TWO_TO_32: f64 = 4294967296;

export function setPrimes(four: v128): void {
  primes = four;
  lowBounds = i64x2.shl(i64x2.extend_low_i32x4_u(four), 32);
  highBounds = i64x2.shl(i64x2.extend_high_i32x4_u(four), 32);
  lowReciprocals = f64x2.div(f64x2.splat(1), lowDoubles(four));
  highReciprocals = f64x2.div(f64x2.splat(1), highDoubles(four));
}

export function lowDoubles(integers: v128): v128 {
  return f64x2.convert_low_i32x4_s(integers);
}

export function highDoubles(integers: v128): v128 {
  return f64x2.convert_low_i32x4_s(v128.shuffle<i32>(integers, integers, 2, 3, 2, 3));
}

/** Adds to two sums a product each, or a pair. Only the upper word of a bound is set, so a minimum of words subtracts it if due. */
export function accumulate(sums: v128, products: v128, bounds: v128): v128 {
  const total = i64x2.add(sums, products);
  return i32x4.min_u(total, i32x4.sub(total, bounds));
}

/** The residues of integers known modulo 2^32 and, to within a third of p, as doubles. */
function residuesOfRough(words: v128, low: v128, high: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  const lowQuotients = f64x2.add(f64x2.mul(low, lowReciprocals), rounder);
  const highQuotients = f64x2.add(f64x2.mul(high, highReciprocals), rounder);
  const quotients = v128.shuffle<i32>(lowQuotients, highQuotients, 0, 2, 4, 6);
  const remainders = i32x4.sub(words, i32x4.mul(quotients, primes));
  return i32x4.min_u(remainders, i32x4.add(remainders, primes));
}

export function residuesOfSums(low: v128, high: v128): v128 {
  const words = v128.shuffle<i32>(low, high, 0, 2, 4, 6);
  // The lower words are converted as signed, so the upper ones take their sign bits as a carry.
  const uppers = i32x4.add(v128.shuffle<i32>(low, high, 1, 3, 5, 7), i32x4.shr_u(words, 31));
  const scale = f64x2.splat(TWO_TO_32);
  const roughLow = f64x2.add(f64x2.mul(lowDoubles(uppers), scale), lowDoubles(words));
  const roughHigh = f64x2.add(f64x2.mul(highDoubles(uppers), scale), highDoubles(words));
  return inline.always(residuesOfRough(words, roughLow, roughHigh));
}

export function multiply(a: v128, b: v128): v128 {
  const low = f64x2.mul(lowDoubles(a), lowDoubles(b));
  const high = f64x2.mul(highDoubles(a), highDoubles(b));
  return inline.always(residuesOfRough(i32x4.mul(a, b), low, high));
}

export function subtract(a: v128, b: v128): v128 {
  const difference = i32x4.sub(a, b);
  return i32x4.min_u(difference, i32x4.add(difference, primes));
}

export function negate(a: v128): v128 {
  return subtract(i32x4.splat(0), a);
}

/** A lane that is zero stays so. */
export function invert(a: v128): v128 {
  return i32x4(
    inverseMod(i32x4.extract_lane(a, 0), i32x4.extract_lane(primes, 0)),
    inverseMod(i32x4.extract_lane(a, 1), i32x4.extract_lane(primes, 1)),
    inverseMod(i32x4.extract_lane(a, 2), i32x4.extract_lane(primes, 2)),
    inverseMod(i32x4.extract_lane(a, 3), i32x4.extract_lane(primes, 3)),
  );
}

/** Where all lanes have one prime: divides residues by the first. The block has room for whole vectors. */
export function makeMonic(values: Block<i32>, count: i32): void {
  const factor = i32x4.splat(inverseMod(values[0], i32x4.extract_lane(primes, 0)));
  for (let i = 0; i < count; i += 4) {
    const at = values.from(i).address;
    v128.store(at, inline.always(multiply(v128.load(at), factor)));
  }
}

/** A bit for each lane that is not zero. */
export function nonzeroLanes(residues: v128): i32 {
  return i32x4.bitmask(i32x4.eq(residues, i32x4.splat(0))) ^ 15;
}
