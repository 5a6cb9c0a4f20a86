// Inverses in a number field of high degree. The numbers in a subresultant sequence grow to the degree times those of
// the input, while the inverse is seldom much longer than the input. Newton's iteration costs only what that does.
import { reconstructDenominator } from "../euclid.js";
import { primesAbove } from "../primes.js";
import { balanced, inverseModulo, residuesModulo } from "../residues.js";
import type { IntegerUnivariate } from "../univariate/integer.js";
import { leadingOf, type Univariate, UnivariateRing } from "../univariate/ring.js";

interface Quotient {
  readonly nums: IntegerUnivariate;
  readonly den: bigint;
}

/** Bits to spare in a reconstruction, so that a wrong guess is rare. */
const MARGIN = 40;

/** Ever better guesses at the inverse of a nonzero element modulo an irreducible polynomial. One of them is right. */
export function* guessesAtInverse({ nums, den }: Quotient, minimal: IntegerUnivariate): Generator<Quotient> {
  const images = (modulus: bigint) => {
    const ring = new UnivariateRing(residuesModulo(modulus));
    const value = ring.scale(ring.fromIntegers(nums), inverseModulo(den, modulus));
    return { ring, value, divisor: ring.monic(ring.fromIntegers(minimal)) };
  };
  for (const prime of primesAbove(2 ** 25)) {
    let modulus = BigInt(prime);
    if ((den * leadingOf(minimal)) % modulus === 0n) continue;
    const first = images(modulus);
    let inverse = first.value.length > 0 ? first.ring.inverseMod(first.value, first.divisor) : undefined;
    while (inverse) {
      modulus *= modulus;
      const { ring, value, divisor } = images(modulus);
      inverse = ring.mulMod(inverse, ring.sub([2n], ring.mulMod(value, inverse, divisor)), divisor);
      const guess = reconstruct(inverse, modulus);
      if (guess) yield guess;
    }
  }
}

function reconstruct(residues: Univariate<bigint>, modulus: bigint): Quotient | undefined {
  let den = 1n;
  for (const residue of residues) {
    const factor = residue === 0n ? 1n : reconstructDenominator((residue * den) % modulus, modulus, MARGIN);
    if (!factor) return undefined;
    den *= factor;
  }
  return { nums: residues.map((residue) => balanced(residue * den, modulus)), den };
}
