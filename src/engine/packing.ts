import { smallBitLength } from "../numbers/integer.js";
import { LimitError } from "../runtime/errors.js";

/** A word is a double, which holds this many bits exactly. */
const WORD_BITS = 53;

/** Refuses an exponent that a double no longer holds exactly. */
export function checkExponent(exponent: number): number {
  if (exponent <= Number.MAX_SAFE_INTEGER) return exponent;
  throw new LimitError("an exponent is past 2^53 - 1", "exponent", "substitute a new variable for a high power");
}

/** Where one exponent sits: in `bits` bits of word number `word`, above `shift` others. */
export interface ExponentField {
  readonly word: number;
  readonly shift: number;
  readonly bits: number;
  /** 2^shift */
  readonly unit: number;
  /** 2^bits */
  readonly range: number;
}

/**
 * How the exponents of a monomial are packed into words. Variable 0 is the most significant, so comparing words is the
 * lexicographic order, and adding them multiplies monomials as long as the result fits.
 */
export class Packing {
  readonly fields: readonly ExponentField[];
  /** Words for each monomial, at least one. */
  readonly width: number;

  /** A packing with room for exponents up to `bounds`. It fills the last word first, where the kernels look for density. */
  constructor(bounds: readonly number[]) {
    const places: { wordsAfter: number; shift: number; bits: number }[] = [];
    let wordsAfter = 0;
    let shift = 0;
    for (let variable = bounds.length - 1; variable >= 0; variable--) {
      const bits = smallBitLength(checkExponent(bounds[variable]));
      if (shift + bits > WORD_BITS) [wordsAfter, shift] = [wordsAfter + 1, 0];
      places.push({ wordsAfter, shift, bits });
      shift += bits;
    }
    this.width = wordsAfter + 1;
    this.fields = places.reverse().map((place) => ({
      word: wordsAfter - place.wordsAfter,
      shift: place.shift,
      bits: place.bits,
      unit: 2 ** place.shift,
      range: 2 ** place.bits,
    }));
  }

  equals(other: Packing): boolean {
    return this.fields.every((field, variable) => field.bits === other.fields[variable].bits);
  }

  /** The exponent of `variable` in monomial number `term` of `words`. */
  exponent(words: ArrayLike<number>, term: number, variable: number): number {
    const { word, unit, range } = this.fields[variable];
    const shifted = Math.floor(words[term * this.width + word] / unit);
    return shifted - Math.floor(shifted / range) * range;
  }

  /** Multiplies monomial number `term` of `words` by a power of `variable`. */
  raise(words: Float64Array | number[], term: number, variable: number, exponent: number): void {
    const { word, unit } = this.fields[variable];
    words[term * this.width + word] += exponent * unit;
  }

  /** The largest exponent of `variable` among the monomials; -1 if there are none. */
  degree(words: ArrayLike<number>, variable: number): number {
    const length = words.length / this.width;
    if (this.fields[variable].bits === 0) return Math.min(length - 1, 0);
    let degree = -1;
    for (let term = 0; term < length; term++) degree = Math.max(degree, this.exponent(words, term, variable));
    return degree;
  }
}
