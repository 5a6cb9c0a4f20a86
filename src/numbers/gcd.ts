// Greatest common divisors of integers.

import { LEHMER_BREAK_EVEN, shortenedPair } from "./euclid.js";
import { abs, SAFE_INTEGER } from "./integer.js";

/** The non-negative greatest common divisor. */
export function gcd(a: bigint, b: bigint): bigint {
  let x = abs(a);
  let y = abs(b);
  if (x === 1n || y === 1n) return 1n;
  if (x > LEHMER_BREAK_EVEN && y > LEHMER_BREAK_EVEN) [x, y] = x > y ? shortenedPair(x, y) : shortenedPair(y, x);
  while (y > SAFE_INTEGER) [x, y] = [y, x % y];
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

/** The non-negative gcd of some integers and of `start`. */
export function contentOf(values: readonly bigint[], start = 0n): bigint {
  let content = start;
  for (let i = values.length - 1; i >= 0 && content !== 1n; i--) content = gcd(values[i], content);
  return content;
}
