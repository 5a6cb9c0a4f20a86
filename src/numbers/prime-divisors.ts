// The prime divisors of an integer, as far as a bounded effort finds them.

import { spend } from "../runtime/job.js";
import { gcd } from "./gcd.js";
import { abs, floorRoot, withoutFactor } from "./integer.js";
import { isPrime } from "./primes.js";

const TRIAL_BOUND = 1000n;
/** Steps of Pollard's walk: enough for a factor of about ten digits. */
const WALK_LENGTH = 1 << 17;

/** Distinct probable primes that divide a nonzero n. A part that resists factoring is left out. */
export function primeDivisors(n: bigint): bigint[] {
  const primes: bigint[] = [];
  let rest = abs(n);
  const remove = (prime: bigint) => {
    if (rest % prime === 0n) primes.push(prime);
    rest = withoutFactor(rest, prime);
  };
  for (let trial = 2n; trial < TRIAL_BOUND && rest > 1n; trial += trial === 2n ? 1n : 2n) remove(trial);
  for (const pending = [rest]; pending.length > 0; ) {
    const part = gcd(pending.pop() as bigint, rest);
    if (part === 1n) continue;
    if (isPrime(part)) {
      remove(part);
      continue;
    }
    const divisor = perfectPowerBase(part) ?? pollardDivisor(part);
    if (divisor) pending.push(part / divisor, divisor);
  }
  return primes;
}

function perfectPowerBase(n: bigint): bigint | undefined {
  for (let exponent = 2; TRIAL_BOUND ** BigInt(exponent) <= n; exponent++) {
    const root = floorRoot(n, exponent);
    if (root ** BigInt(exponent) === n) return root;
  }
  return undefined;
}

/** A proper divisor from a cycle of x -> x^2 + 1, detected as Brent does. */
function pollardDivisor(n: bigint): bigint | undefined {
  let [walker, anchor, product] = [2n, 2n, 1n];
  for (let step = 1; step < WALK_LENGTH; step++) {
    walker = (walker * walker + 1n) % n;
    const next = (product * (walker - anchor)) % n;
    if (next === 0n || step % 128 === 0) {
      spend(128);
      const divisor = gcd(product, n);
      if (divisor > 1n) return divisor;
      if (next === 0n) return undefined;
    }
    product = next;
    if ((step & (step - 1)) === 0) anchor = walker;
  }
  return undefined;
}
