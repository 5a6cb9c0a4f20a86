import { shortenPair } from "./euclid.js";
import { abs, bitLength, LARGEST_SAFE } from "./magnitude.js";

export { abs, bitLength };

/** Measured: below this, plain remainders are as fast as Lehmer's steps. */
const LEHMER_BREAK_EVEN = 2n ** 96n;

/** The non-negative greatest common divisor. */
export function gcd(a: bigint, b: bigint): bigint {
  let x = abs(a);
  let y = abs(b);
  if (x === 1n || y === 1n) return 1n;
  if (x > LEHMER_BREAK_EVEN && y > LEHMER_BREAK_EVEN) [x, y] = shortenPair(x, y);
  while (y > LARGEST_SAFE) [x, y] = [y, x % y];
  if (y === 0n) return x;
  // The rest fits in doubles, which allocate nothing.
  return BigInt(smallGcd(Number(y), Number(x % y)));
}

/** The gcd of two non-negative safe integers. */
export function smallGcd(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return x;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** The largest r with r^k <= a, for a >= 0, by Newton's iteration from above. */
export function floorRoot(a: bigint, k: number): bigint {
  if (a < 2n) return a;
  const degree = BigInt(k);
  let root = 1n << BigInt(Math.ceil(bitLength(a) / k));
  for (;;) {
    const next = ((degree - 1n) * root + a / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 1; i <= k; i++) result = (result * BigInt(n - k + i)) / BigInt(i);
  return result;
}

export function factorial(n: number): bigint {
  let result = 1n;
  for (let i = 2; i <= n; i++) result *= BigInt(i);
  return result;
}
