import type { IntegerSystem } from "../../engine/f4/flat.js";
import { randomPrime } from "../../numbers/primes.js";
import { seededRandom } from "../../runtime/job.js";

/** Mixes in every digit of every coefficient. */
function digest({ polynomials }: IntegerSystem): number {
  let hash = 0;
  for (const { coefficients } of polynomials) {
    for (const coefficient of coefficients) {
      const digits = coefficient.toString(16);
      for (let i = 0; i < digits.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ digits.charCodeAt(i), 0x2c1b3c6d);
    }
  }
  return hash;
}

/**
 * Distinct primes of 31 bits. They depend on the input as well as on the seed, so that there is no fixed list of primes
 * whose product, as a coefficient, would make them all unlucky.
 */
export function primesFor(input: IntegerSystem): () => number {
  const random = seededRandom(digest(input));
  const used = new Set<number>();
  return () => {
    for (;;) {
      const prime = randomPrime(random);
      if (used.has(prime)) continue;
      used.add(prime);
      return prime;
    }
  };
}
