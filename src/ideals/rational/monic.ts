// Fractions in lowest terms, for many numerators over one denominator. A gcd for each would take longer than the basis.

import { gcd } from "../../numbers/gcd.js";
import { Rational } from "../../numbers/rational.js";
import { spend } from "../../runtime/job.js";

/** Trial division goes up to this, or to the number of terms if that is less. */
const LARGEST_TRIAL = 1000;

const LARGEST_WORD = 2 ** 31 - 1;

/** How many numerators share one gcd with the part of the denominator that has no small factors. */
const TERMS_PER_GCD = 32;

/** A positive integer as a product of 31-bit words, made of its factors up to `bound`, and a rest. */
function splitIntoWords(value: bigint, bound: number): { words: number[]; rest: bigint } {
  const words: number[] = [];
  let rest = value;
  for (let factor = 2; factor <= bound && rest > 1n; factor += factor === 2 ? 1 : 2) {
    for (const divisor = BigInt(factor); rest % divisor === 0n; rest /= divisor) {
      spend(2);
      const last = words.length - 1;
      if (last >= 0 && words[last] * factor <= LARGEST_WORD) words[last] *= factor;
      else words.push(factor);
    }
  }
  return { words, rest };
}

/** Euclid's algorithm in 32-bit integers, whose remainders are several times faster than those of doubles. */
function wordGcd(a: number, b: number): number {
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const remainder = (x % y) | 0;
    x = y;
    y = remainder;
  }
  return Math.abs(x);
}

/** The coefficients divided by the first, which is positive, in lowest terms. */
export function monicCoefficients(coefficients: readonly bigint[]): Rational[] {
  const [denominator] = coefficients;
  const { words, rest } = splitIntoWords(denominator, Math.min(LARGEST_TRIAL, coefficients.length));
  const longWords = words.map(BigInt);
  const monic = [Rational.ONE];
  for (let start = 1; start < coefficients.length; start += TERMS_PER_GCD) {
    const numerators = coefficients.slice(start, start + TERMS_PER_GCD);
    spend(numerators.length * (4 + words.length));
    // Whatever cancels against the rest in one fraction divides this, which is usually short.
    const product = numerators.reduce((partial, numerator) => (partial * numerator) % rest, 1n);
    const shared = gcd(product, rest);
    for (const numerator of numerators) {
      let common = gcd(numerator, shared);
      let reduced = numerator / common;
      for (let i = 0; i < words.length; i++) {
        const factor = wordGcd(words[i], Number(reduced % longWords[i]));
        if (factor === 1) continue;
        reduced /= BigInt(factor);
        common *= BigInt(factor);
      }
      monic.push(Rational.inLowestTerms(reduced, denominator / common));
    }
  }
  return monic;
}
