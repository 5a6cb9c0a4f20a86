import { InputError, type Place } from "../../job/errors.js";
import { seededRandom, spend } from "../../job/job.js";

/** As bases of the strong test these decide every number below 3*10^24 (Sorenson and Webster). */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
const DECIDED_BELOW = 3n * 10n ** 24n;
const FURTHER_BASES = 32;

export function checkCharacteristic(characteristic: bigint, at: Place | undefined): void {
  if (characteristic === 0n || isPrime(characteristic)) return;
  throw new InputError(`the characteristic ${characteristic} is not a prime`, at, "0 or a prime");
}

/** Miller and Rabin's test. */
function isPrime(n: bigint): boolean {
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
