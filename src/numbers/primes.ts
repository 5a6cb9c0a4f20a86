// Prime numbers: tests, and where to get one.

import { seededRandom, spend } from "../runtime/job.js";
import type { Random } from "../runtime/random.js";
import { mulMod, powMod } from "./modular.js";

/** Miller and Rabin's test for n < 2^31, where the bases 2, 7 and 61 make it a proof. */
export function isSmallPrime(n: number): boolean {
  if (n < 2) return false;
  for (const small of [2, 3, 5, 7, 11, 13, 61]) {
    if (n % small === 0) return n === small;
  }
  return [2, 7, 61].every((base) => passesStrongTest(n, base % n));
}

function passesStrongTest(n: number, base: number): boolean {
  let odd = n - 1;
  while (odd % 2 === 0) odd /= 2;
  let power = powMod(base, odd, n);
  if (power === 1) return true;
  for (let exponent = odd; exponent < n - 1; exponent *= 2) {
    if (power === n - 1) return true;
    power = mulMod(power, power, n);
  }
  return false;
}

/** A random prime of exactly `bits` bits, at most 31. */
export function randomPrime(random: Random, bits = 31): number {
  for (;;) {
    const candidate = random.between(2 ** (bits - 1), 2 ** bits - 1) | 1;
    if (isSmallPrime(candidate)) return candidate;
  }
}

/** The primes above `start`, in increasing order. */
export function* primesAbove(start: number): Generator<number, never> {
  for (let candidate = start + 1; ; candidate++) {
    if (isSmallPrime(candidate)) yield candidate;
  }
}

/** As bases of the strong test these decide every number below 3*10^24 (Sorenson and Webster). */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

const DECIDED_BELOW = 3n * 10n ** 24n;

const FURTHER_BASES = 32;

/** Miller and Rabin's test at any size. From `DECIDED_BELOW` on, a yes is only overwhelmingly probable. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const divisor = SMALL_PRIMES.find((prime) => n % prime === 0n);
  if (divisor) return n === divisor;
  const random = seededRandom();
  const further = Array.from({ length: n < DECIDED_BELOW ? 0 : FURTHER_BASES }, () =>
    BigInt(random.between(43, 2 ** 30)),
  );
  return [...SMALL_PRIMES, ...further].every((base) => isStrongProbablePrime(n, base));
}

/** Raises the base to n - 1 bit by bit, and fails at a square root of 1 other than 1 and -1. */
function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const bits = (n - 1n).toString(2);
  let power = 1n;
  for (const bit of bits) {
    spend(1 + bits.length / 64);
    const square = (power * power) % n;
    if (square === 1n && power !== 1n && power !== n - 1n) return false;
    power = bit === "1" ? (square * base) % n : square;
  }
  return power === 1n;
}
