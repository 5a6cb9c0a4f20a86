// Packed monomials. One is a little-endian integer of whole vectors, made of fields of 1, 2 or 4 bytes. From the top,
// each block of the order has its degree, then its exponents from the last variable to the first; a block of one
// variable has just the exponent. The top bit of a field is clear, and guards against borrows and overflow. So
// products and divisibility do not depend on the width of a field, and the order is that of the integers once the
// exponents below a degree are complemented. A first block with lexicographic ties has its exponents from the first
// variable to the last, and not complemented.
import { allocate, allocateZeroed } from "../shared/arena";
import { Block, newBlock } from "../shared/block";
import { exponentOverflow } from "./job";

/** The address of a packed monomial. */
export type Monomial = usize;

/** Bytes of a monomial. */
export let monomialSize: usize = 0;
export let variables: i32 = 0;
export let blockCount: i32 = 0;

/** The guard bit of every field. */
export let guards: v128 = i32x4.splat(0);
/** The lowest bit of every field. */
let ones: v128 = i32x4.splat(0);
export let fieldBytes: usize = 0;
let largestField: u32 = 0;

/** Laid out as monomials: the guards of the fields that hold exponents, and the bits that a comparison complements. */
let exponentGuards: Monomial = 0;
export let complemented: Monomial = 0;

let blockSizes!: Block<i32>;
let exponentOffsets!: Block<usize>;
let degreeOffsets!: Block<usize>;
let unpacked!: Block<i32>;

export function setOrder(sizes: Block<i32>, count: i32, lexicographicTies: bool, bytesOfField: i32): void {
  fieldBytes = bytesOfField;
  blockSizes = sizes;
  blockCount = count;
  variables = 0;
  let fields = 0;
  for (let block = 0; block < count; block++) {
    variables += sizes[block];
    fields += sizes[block] + i32(sizes[block] > 1);
  }
  monomialSize = (fields * bytesOfField + 15) & ~15;
  largestField = u32.MAX_VALUE >> (33 - 8 * bytesOfField);
  ones = i32x4.splat(fieldBytes === 1 ? 0x01010101 : fieldBytes === 2 ? 0x00010001 : 1);
  guards = i32x4.shl(ones, 8 * bytesOfField - 1);
  unpacked = newBlock<i32>(variables);
  layOutFields(lexicographicTies);
}

function layOutFields(lexicographicTies: bool): void {
  exponentOffsets = newBlock<usize>(variables);
  degreeOffsets = newBlock<usize>(blockCount);
  exponentGuards = allocateZeroed(1, monomialSize);
  complemented = allocateZeroed(1, monomialSize);
  let offset = monomialSize;
  for (let block = 0, first = 0; block < blockCount; first += blockSizes[block++]) {
    const size = blockSizes[block];
    degreeOffsets[block] = offset - fieldBytes;
    if (size > 1) offset -= fieldBytes;
    const isReversed = size > 1 && !(lexicographicTies && block === 0);
    for (let i = 0; i < size; i++) {
      offset -= fieldBytes;
      exponentOffsets[isReversed ? first + size - 1 - i : first + i] = offset;
      store<u8>(exponentGuards + offset + fieldBytes - 1, 0x80);
      if (isReversed) memory.fill(complemented + offset, 0xff, fieldBytes);
    }
  }
}

export function field(monomial: Monomial, offset: usize): i32 {
  return load<u32>(monomial + offset) & largestField;
}

/** Sets a field that is zero. */
function setField(monomial: Monomial, offset: usize, value: u64): void {
  if (value > u64(largestField)) exponentOverflow();
  store<u32>(monomial + offset, load<u32>(monomial + offset) | u32(value));
}

export function newMonomial(): Monomial {
  return allocate(monomialSize);
}

export function copyMonomial(target: Monomial, source: Monomial): void {
  for (let at: usize = 0; at < monomialSize; at += 16) v128.store(target + at, v128.load(source + at));
}

export function pack(target: Monomial, exponents: Block<i32>): void {
  for (let at: usize = 0; at < monomialSize; at += 16) v128.store(target + at, i32x4.splat(0));
  for (let block = 0, variable = 0; block < blockCount; block++) {
    let degree: u64 = 0;
    for (const end = variable + blockSizes[block]; variable < end; variable++) {
      if (exponents[variable] === 0) continue;
      setField(target, exponentOffsets[variable], exponents[variable]);
      degree += exponents[variable];
    }
    setField(target, degreeOffsets[block], degree);
  }
}

export function unpack(exponents: Block<i32>, monomial: Monomial): void {
  for (let variable = 0; variable < variables; variable++) {
    exponents[variable] = field(monomial, exponentOffsets[variable]);
  }
}

export function totalDegree(monomial: Monomial): i64 {
  let degree: i64 = 0;
  for (let block = 0; block < blockCount; block++) degree += field(monomial, degreeOffsets[block]);
  return degree;
}

/** Leaves the exponents of the lcm in `unpacked`. */
export function degreeOfLcm(a: Monomial, b: Monomial): i64 {
  let degree: i64 = 0;
  for (let variable = 0; variable < variables; variable++) {
    const offset = exponentOffsets[variable];
    const exponent = max(field(a, offset), field(b, offset));
    unpacked[variable] = exponent;
    degree += exponent;
  }
  return degree;
}

export function setLcm(target: Monomial, a: Monomial, b: Monomial): void {
  degreeOfLcm(a, b);
  pack(target, unpacked);
}

export function setQuotient(target: Monomial, multiple: Monomial, divisor: Monomial): void {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    v128.store(target + at, i64x2.sub(v128.load(multiple + at), v128.load(divisor + at)));
  }
}

/** The guard bit of a field is set in the result if that field of `a` is at most that of `b`. */
function atMost(a: v128, b: v128): v128 {
  return i64x2.sub(v128.or(b, guards), a);
}

export function divides(a: Monomial, b: Monomial): bool {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    if (v128.any_true(v128.andnot(guards, atMost(v128.load(a + at), v128.load(b + at))))) return false;
  }
  return true;
}

export function dividesLcm(a: Monomial, b: Monomial, c: Monomial): bool {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    const fields = v128.load(a + at);
    const covered = v128.or(atMost(fields, v128.load(b + at)), atMost(fields, v128.load(c + at)));
    if (v128.any_true(v128.andnot(v128.load(exponentGuards + at), covered))) return false;
  }
  return true;
}

export function areCoprime(a: Monomial, b: Monomial): bool {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    const shared = v128.and(atMost(ones, v128.load(a + at)), atMost(ones, v128.load(b + at)));
    if (v128.any_true(v128.and(shared, v128.load(exponentGuards + at)))) return false;
  }
  return true;
}

export function areEqual(a: Monomial, b: Monomial): bool {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    if (v128.any_true(v128.xor(v128.load(a + at), v128.load(b + at)))) return false;
  }
  return true;
}

export function isLarger(a: Monomial, b: Monomial): bool {
  let at = monomialSize - 8;
  while (at > 0 && load<u64>(a + at) === load<u64>(b + at)) at -= 8;
  const flips = load<u64>(complemented + at);
  return (load<u64>(a + at) ^ flips) > (load<u64>(b + at) ^ flips);
}

/** Bits that a divisor's mask shares: a few for each variable, telling whether its exponent reaches 1, 2, ... */
export function divisorMask(monomial: Monomial): i32 {
  const bits = min(16, 32 / variables);
  let mask = 0;
  if (bits <= 1) {
    // A bit for each field that is not zero. The turns spread the vectors over the word.
    for (let at: usize = 0; at < monomialSize; at += 16) {
      const nonzero = v128.and(atMost(ones, v128.load(monomial + at)), guards);
      mask |= rotl<i32>(i8x16.bitmask(nonzero), i32(at + (at >> 5)));
    }
    return mask;
  }
  for (let variable = 0; variable < variables; variable++) {
    mask |= ((1 << min(field(monomial, exponentOffsets[variable]), bits)) - 1) << (variable * bits);
  }
  return mask;
}
