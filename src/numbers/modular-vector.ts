// Long sums of products modulo a prime below 2^31. A sum is kept twice, exactly modulo 2^32 and roughly in a double,
// and the two together give its residue with one division.

/** After so many products, the rounding errors of the double stay below a quarter of the prime. */
const PRODUCTS_PER_SUM = 512;

/** The residue of a sum that is `low` modulo 2^32, and `rough` to within a quarter of p. */
export function residueOfSum(low: number, rough: number, p: number): number {
  const remainder = (low - Math.imul(Math.round(rough / p), p)) | 0;
  return remainder < 0 ? remainder + p : remainder;
}

/** The sum of a[i] * b[i + shift] for i from `from` up to, but without, `to`. */
export function dotMod(a: Int32Array, b: Int32Array, p: number, from = 0, to = a.length, shift = 0): number {
  let sum = 0;
  for (let start = from; start < to; start += PRODUCTS_PER_SUM) {
    const end = Math.min(to, start + PRODUCTS_PER_SUM);
    let low = sum | 0;
    let rough = sum;
    for (let i = start; i < end; i++) {
      const left = a[i];
      const right = b[i + shift];
      low = (low + Math.imul(left, right)) | 0;
      rough += left * right;
    }
    sum = residueOfSum(low, rough, p);
  }
  return sum;
}

/** A sum of multiples of vectors. */
export class LinearCombination {
  private readonly low: Int32Array;
  private readonly rough: Float64Array;
  private summands = 0;

  constructor(
    length: number,
    private readonly p: number,
  ) {
    this.low = new Int32Array(length);
    this.rough = new Float64Array(length);
  }

  addEntry(value: number, place: number): void {
    this.low[place] += value;
    this.rough[place] += value;
  }

  addMultiple(factor: number, vector: Int32Array): void {
    const { low, rough } = this;
    for (let i = 0; i < vector.length; i++) {
      low[i] += Math.imul(factor, vector[i]);
      rough[i] += factor * vector[i];
    }
    if (++this.summands % PRODUCTS_PER_SUM === 0) this.value();
  }

  /** The residues, in an array that later additions change. */
  value(): Int32Array {
    const { low, rough, p } = this;
    for (let i = 0; i < low.length; i++) low[i] = residueOfSum(low[i], rough[i], p);
    rough.set(low);
    return low;
  }
}
