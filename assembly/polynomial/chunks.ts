// A factor as the inner loop wants it. A monomial is split into a slot, the low bits of its last word, and a key, the
// rest; the terms with one key form a chunk. A coefficient is split into signed digits, two to a plane, so short that
// all their products can be summed in 64 bits without a carry.
import { allocateArray, reallocate } from "../shared/arena";
import { bitsFrom } from "./integer";
import { copyWords, Terms } from "./terms";

/** The bytes in which the four products of two planes' digits are summed. */
export const PLANE_SUM_SIZE = 32;

/** How the monomials and coefficients of one product are split. */
@unmanaged
export class Layout {
  constructor(
    readonly width: i32,
    readonly slotBits: i32,
    readonly digitBits: i32,
    /** The planes of a sum. */
    readonly sumPlanes: i32,
  ) {}
}

/** The planes that hold any integer in [-2^height, 2^height). */
export function planesFor(height: i32, digitBits: i32): i32 {
  return height / (2 * digitBits) + 1;
}

@unmanaged
export class Chunked {
  length: i32 = 0;
  chunkCount: i32 = 0;
  /** A term is its slot, the offset of that slot's sums in the table, and then its digits: all i32. */
  terms: usize;
  readonly stride: usize;
  /** A chunk is the numbers of its first term and of the one after its last (i32), and then its key. */
  private chunks: usize;
  private readonly chunkStride: usize;

  constructor(
    readonly layout: Layout,
    readonly planes: i32,
    private capacity: i32,
  ) {
    this.stride = 8 * (planes + 1);
    this.chunkStride = 8 * (layout.width + 1);
    this.terms = allocateArray(capacity, 8 * (planes + 1));
    this.chunks = allocateArray(capacity, 8 * (layout.width + 1));
  }

  /** `sign` times a polynomial, for a sign of 1 or -1. */
  static of(source: Terms, sign: i32, planes: i32, layout: Layout): Chunked {
    const chunked = new Chunked(layout, planes, source.length);
    const slotMask = (i64(1) << layout.slotBits) - 1;
    for (let term = 0; term < source.length; term++) {
      const monomial = source.monomial(term);
      const slot = i32(load<i64>(monomial + 8 * (layout.width - 1)) & slotMask);
      chunked.append(slot, source.coefficient(term), source.limbs, sign);
      if (term + 1 === source.length || splitBit(source, term) >= layout.slotBits) chunked.closeChunk(monomial);
    }
    return chunked;
  }

  term(index: i32): usize {
    return this.terms + this.stride * index;
  }

  start(chunk: i32): i32 {
    return load<i32>(this.chunks + this.chunkStride * chunk);
  }

  end(chunk: i32): i32 {
    return load<i32>(this.chunks + this.chunkStride * chunk, 4);
  }

  key(chunk: i32): usize {
    return this.chunks + this.chunkStride * chunk + 8;
  }

  /** Each digit is at most 2^(digitBits - 1) in absolute value. The coefficient must fit the planes. */
  append(slot: i32, coefficient: usize, limbs: i32, sign: i32): void {
    if (this.length === this.capacity) this.grow();
    const term = this.term(this.length++);
    const bits = this.layout.digitBits;
    store<i32>(term, slot);
    store<i32>(term, slot * this.layout.sumPlanes * PLANE_SUM_SIZE, 4);
    // Booth's recoding: a group of bits counts as signed, and its top bit is made up for in the next digit.
    let carry = 0;
    for (let index = 0; index < 2 * this.planes; index++) {
      const group = (i32(bitsFrom(coefficient, limbs, index * bits)) << (32 - bits)) >> (32 - bits);
      store<i32>(term + 4 * index, sign * (group + carry), 8);
      carry = group >>> 31;
    }
  }

  /** Makes a chunk of the terms appended since the last one, with the key of `monomial`. */
  closeChunk(monomial: usize): void {
    const width = this.layout.width;
    const chunk = this.chunks + this.chunkStride * this.chunkCount;
    store<i32>(chunk, this.chunkCount === 0 ? 0 : this.end(this.chunkCount - 1));
    store<i32>(chunk, this.length, 4);
    copyWords(chunk + 8, monomial, width);
    store<i64>(chunk + 8 * width, load<i64>(chunk + 8 * width) & (i64(-1) << this.layout.slotBits));
    this.chunkCount++;
  }

  private grow(): void {
    this.terms = reallocate(this.terms, this.capacity, 2 * this.capacity, this.stride);
    this.chunks = reallocate(this.chunks, this.capacity, 2 * this.capacity, this.chunkStride);
    this.capacity *= 2;
  }
}

/** The highest bit of the last word in which a monomial differs from the next; 63 if an earlier word differs. */
export function splitBit(terms: Terms, term: i32): i32 {
  const monomial = terms.monomial(term);
  const next = monomial + terms.stride;
  const last = 8 * (terms.width - 1);
  for (let offset = 0; offset < last; offset += 8) {
    if (load<i64>(monomial + offset) !== load<i64>(next + offset)) return 63;
  }
  return 63 - i32(clz(load<i64>(monomial + last) ^ load<i64>(next + last)));
}
