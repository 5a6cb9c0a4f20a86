import { heightBits } from "../numbers/integer.js";

/** Integers in two's complement, each in `width` limbs of 64 bits, the least significant first. */
export interface Limbs {
  readonly width: number;
  readonly data: BigInt64Array;
}

/**
 * The integers of a polynomial, in the form that the engine which made them uses. The other form is made on demand, so a
 * product of millions of terms allocates no bigint until one is asked for.
 */
export class Coefficients {
  private knownBits: number | undefined;

  private constructor(private readonly stored: readonly bigint[] | Limbs) {}

  static of(stored: readonly bigint[] | Limbs): Coefficients {
    return new Coefficients(stored);
  }

  at(index: number): bigint {
    if (!("data" in this.stored)) return this.stored[index];
    const { width, data } = this.stored;
    let value = data[(index + 1) * width - 1];
    for (let limb = width - 2; limb >= 0; limb--) {
      value = (value << 64n) | BigInt.asUintN(64, data[index * width + limb]);
    }
    return value;
  }

  values(): readonly bigint[] {
    if (!("data" in this.stored)) return this.stored;
    const values: bigint[] = [];
    const length = this.stored.data.length / this.stored.width;
    for (let index = 0; index < length; index++) values.push(this.at(index));
    return values;
  }

  limbs(): Limbs {
    if ("data" in this.stored) return this.stored;
    const width = Math.ceil(this.bits() / 64);
    const data = new BigInt64Array(this.stored.length * width);
    this.stored.forEach((value, index) => {
      let rest = value;
      data[index * width] = rest;
      for (let limb = 1; limb < width; limb++) {
        rest >>= 64n;
        data[index * width + limb] = rest;
      }
    });
    return { width, data };
  }

  /** A number of bits, the sign's included, in which each of the integers fits. */
  bits(): number {
    if ("data" in this.stored) return 64 * this.stored.width;
    this.knownBits ??= heightBits(this.stored) + 1;
    return this.knownBits;
  }
}
