// Integers of any size in two's complement. Here they are read as 32-bit halves of their limbs, the least significant
// first, because WebAssembly has no product wider than 64 bits.
import { allocateArray } from "../shared/arena";

function half(integer: usize, index: i32): u64 {
  return u64(load<u32>(integer + 4 * index));
}

function isNegative(integer: usize, limbs: i32): bool {
  return load<i64>(integer + 8 * (limbs - 1)) < 0;
}

export function isZero(integer: usize, limbs: i32): bool {
  let bits: i64 = 0;
  for (let limb = 0; limb < limbs; limb++) bits |= load<i64>(integer + 8 * limb);
  return bits === 0;
}

function negate(integer: usize, limbs: i32): void {
  let carry: u64 = 1;
  for (let limb = 0; limb < limbs; limb++) {
    const value = ~load<u64>(integer + 8 * limb) + carry;
    store<u64>(integer + 8 * limb, value);
    if (value !== 0) carry = 0;
  }
}

/** Limb number `index`; past the last, the sign's. */
function limbAt(integer: usize, limbs: i32, index: i32): i64 {
  return index < limbs ? load<i64>(integer + 8 * index) : load<i64>(integer + 8 * (limbs - 1)) >> 63;
}

/** The 64 bits from `position` up. */
export function bitsFrom(integer: usize, limbs: i32, position: i32): i64 {
  const shift = position & 63;
  const low = limbAt(integer, limbs, position >> 6) >>> shift;
  return shift === 0 ? low : low | (limbAt(integer, limbs, (position >> 6) + 1) << (64 - shift));
}

/** Whether the integer lies in [-2^bits, 2^bits). */
export function fits(integer: usize, limbs: i32, bits: i32): bool {
  const sign = limbAt(integer, limbs, limbs);
  for (let position = bits; position < 64 * limbs; position += 64) {
    if (bitsFrom(integer, limbs, position) !== sign) return false;
  }
  return true;
}

/** The residue in [0, p). */
export function residue(integer: usize, limbs: i32, p: i64): i64 {
  let rest = load<i64>(integer + 8 * (limbs - 1)) % p;
  for (let index = 2 * limbs - 3; index >= 0; index--) rest = ((rest << 32) + i64(half(integer, index))) % p;
  return rest < 0 ? rest + p : rest;
}

function shiftRight(integer: usize, limbs: i32, bits: i32): void {
  for (let limb = 0; limb < limbs; limb++) store<i64>(integer + 8 * limb, bitsFrom(integer, limbs, bits + 64 * limb));
}

function trailingZeros(integer: usize): i32 {
  let limb = 0;
  while (load<i64>(integer + 8 * limb) === 0) limb++;
  return 64 * limb + i32(ctz(load<i64>(integer + 8 * limb)));
}

/**
 * Exact division by one nonzero integer, from the low end (Jebelean): modulo 2^32 an odd number has an inverse, so each
 * half of the quotient is one product and needs no correction.
 */
@unmanaged
export class ExactDivisor {
  private readonly isNegative: bool;
  /** The absolute value is `odd`, of `halves` halves, times 2^twos. */
  private readonly twos: i32;
  private readonly odd: usize;
  private halves: i32;
  private inverse: u32;

  constructor(divisor: usize, limbs: i32) {
    const odd = allocateArray(limbs + 1, 8);
    for (let limb = 0; limb <= limbs; limb++) store<i64>(odd + 8 * limb, limbAt(divisor, limbs, limb));
    this.odd = odd;
    this.isNegative = isNegative(divisor, limbs);
    this.twos = trailingZeros(divisor);
    if (this.isNegative) negate(odd, limbs + 1);
    shiftRight(odd, limbs + 1, this.twos);
    this.halves = 2 * limbs;
    while (half(odd, this.halves - 1) === 0) this.halves--;
    // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
    this.inverse = load<u32>(odd);
    for (let step = 0; step < 4; step++) this.inverse *= 2 - load<u32>(odd) * this.inverse;
  }

  /** Replaces a nonzero integer, whose negative must fit its limbs too, by the quotient. False if there is a remainder. */
  divide(integer: usize, limbs: i32): bool {
    const wasNegative = isNegative(integer, limbs);
    if (wasNegative) negate(integer, limbs);
    if (trailingZeros(integer) < this.twos) return false;
    if (this.twos > 0) shiftRight(integer, limbs, this.twos);
    const quotientHalves = max(0, 2 * limbs - this.halves + 1);
    for (let index = 0; index < quotientHalves; index++) {
      const digit = load<u32>(integer + 4 * index) * this.inverse;
      if (!this.subtractMultiple(integer + 4 * index, 2 * limbs - index, digit)) return false;
      store<u32>(integer + 4 * index, digit);
    }
    for (let index = quotientHalves; index < 2 * limbs; index++) {
      if (half(integer, index) !== 0) return false;
    }
    if (wasNegative !== this.isNegative) negate(integer, limbs);
    return true;
  }

  /** Subtracts digit * odd from an unsigned integer of `length` halves. False if the difference is negative. */
  private subtractMultiple(integer: usize, length: i32, digit: u32): bool {
    let borrow: u64 = 0;
    for (let index = 0; index < length && (index < this.halves || borrow !== 0); index++) {
      if (index < this.halves) borrow += u64(digit) * half(this.odd, index);
      const before = load<u32>(integer + 4 * index);
      store<u32>(integer + 4 * index, before - u32(borrow));
      borrow = (borrow >> 32) + u64(before < u32(borrow));
    }
    return borrow === 0;
  }
}
