import type { Coefficients } from "./coefficients.js";
import type { Packing } from "./packing.js";

/** An immutable polynomial as the kernels take it: packed monomials in decreasing order, and nonzero coefficients. */
export class Flat {
  /** The number of terms. */
  readonly length: number;

  constructor(
    readonly packing: Packing,
    readonly words: Float64Array,
    readonly coefficients: Coefficients,
    private knownDegrees?: readonly number[],
  ) {
    this.length = words.length / packing.width;
  }

  /** The degree in each variable; zeros for the zero polynomial. */
  degrees(): readonly number[] {
    const { packing, words } = this;
    this.knownDegrees ??= packing.fields.map((_, variable) => Math.max(0, packing.degree(words, variable)));
    return this.knownDegrees;
  }

  exponents(term: number): number[] {
    return this.packing.fields.map((_, variable) => this.packing.exponent(this.words, term, variable));
  }

  /** The same polynomial in a packing that has room for it. */
  repack(packing: Packing): Flat {
    if (packing.equals(this.packing)) return this;
    const words = new Float64Array(this.length * packing.width);
    this.packing.fields.forEach(({ bits }, variable) => {
      if (bits === 0) return;
      for (let term = 0; term < this.length; term++) {
        packing.raise(words, term, variable, this.packing.exponent(this.words, term, variable));
      }
    });
    return new Flat(packing, words, this.coefficients, this.knownDegrees);
  }
}
