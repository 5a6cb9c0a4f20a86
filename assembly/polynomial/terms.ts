// A polynomial in the arena, and the packing of its monomials (src/engine/packing.ts makes the packing).
import { allocateArray, reallocate } from "../shared/arena";

/** The setting of one call. */
@unmanaged
export class Ring {
  constructor(
    readonly variables: i32,
    /** Three i32 for each variable: the word, the shift and the number of bits of its exponent. */
    readonly fields: usize,
    /** The u64 words of a monomial. */
    readonly width: i32,
    /** A prime below 2^31, or 0 for the integers. */
    readonly modulus: i64,
  ) {}

  wordOf(variable: i32): i32 {
    return load<i32>(this.fields + 12 * variable);
  }

  shiftOf(variable: i32): i32 {
    return load<i32>(this.fields + 12 * variable, 4);
  }

  bitsOf(variable: i32): i32 {
    return load<i32>(this.fields + 12 * variable, 8);
  }

  exponent(monomial: usize, variable: i32): i64 {
    const word = load<i64>(monomial + 8 * this.wordOf(variable));
    return (word >> this.shiftOf(variable)) & ((i64(1) << this.bitsOf(variable)) - 1);
  }
}

export function copyWords(target: usize, source: usize, count: i32): void {
  for (let word = 0; word < count; word++) store<i64>(target + 8 * word, load<i64>(source + 8 * word));
}

/**
 * Terms by decreasing monomial. A term is `width` words and then its coefficient: `limbs` u64 in two's complement, the
 * least significant first. While it is the arena's last block, a list grows in place.
 */
@unmanaged
export class Terms {
  length: i32 = 0;
  readonly stride: usize;
  data: usize;

  constructor(
    readonly width: i32,
    readonly limbs: i32,
    private capacity: i32,
  ) {
    this.stride = 8 * (width + limbs);
    this.data = allocateArray(capacity, 8 * (width + limbs));
  }

  monomial(term: i32): usize {
    return this.data + this.stride * term;
  }

  coefficient(term: i32): usize {
    return this.monomial(term) + 8 * this.width;
  }

  /** Makes room for the term number `length`, which the caller fills and then counts. */
  reserve(): void {
    if (this.length < this.capacity) return;
    const capacity = this.capacity + (this.capacity >> 1) + 16;
    this.data = reallocate(this.data, this.capacity, capacity, this.stride);
    this.capacity = capacity;
  }

  /** The degree in one variable; -1 for the zero polynomial. */
  degree(ring: Ring, variable: i32): i64 {
    let degree: i64 = -1;
    for (let term = 0; term < this.length; term++) degree = max(degree, ring.exponent(this.monomial(term), variable));
    return degree;
  }

  /** The least b with every coefficient in [-2^b, 2^b). */
  height(): i32 {
    for (let limb = this.limbs - 1; limb >= 0; limb--) {
      let bits: i64 = 0;
      for (let term = 0; term < this.length; term++) {
        const coefficient = this.coefficient(term);
        const sign = load<i64>(coefficient + 8 * (this.limbs - 1)) >> 63;
        bits |= load<i64>(coefficient + 8 * limb) ^ sign;
      }
      if (bits !== 0) return 64 * (limb + 1) - i32(clz(bits));
    }
    return 0;
  }
}
