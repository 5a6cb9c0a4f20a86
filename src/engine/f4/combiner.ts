/**
 * Chinese remaindering for many values at the same primes p_i, whose product is M. `residues` holds those of all the
 * values, one prime after another. A value is the sum of (residue * factors[i] mod p_i) * M / p_i, made least modulo M.
 */
export interface Combiner {
  /** The first value that is not small, if there is one. This builds no other integer. */
  firstLarge(residues: Int32Array, factors: Int32Array): bigint | undefined;
  values(residues: Int32Array, factors: Int32Array): bigint[];
}

/** A value is small if it is so many bits shorter than M. Doubles can tell, from the sum of the digits over their primes. */
export const SMALL_BY_BITS = 32;
