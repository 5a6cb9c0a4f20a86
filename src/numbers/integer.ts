import { spend } from "../job/job.js";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Measured: below this, plain remainders are as fast as Lehmer's steps. */
const LEHMER_BREAK_EVEN = 2n ** 80n;

/** The leading bits that a step of Lehmer's looks at. With its cofactors added they still fit a double. */
const LEADING_BITS = 52;

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The non-negative greatest common divisor. */
export function gcd(a: bigint, b: bigint): bigint {
  let x = abs(a);
  let y = abs(b);
  if (x === 1n || y === 1n) return 1n;
  if (x > LEHMER_BREAK_EVEN && y > LEHMER_BREAK_EVEN) [x, y] = x > y ? lehmerReduce(x, y) : lehmerReduce(y, x);
  while (y > SAFE) [x, y] = [y, x % y];
  if (y === 0n) return x;
  // The rest fits in doubles, which allocate nothing.
  return BigInt(smallGcd(Number(y), Number(x % y)));
}

/**
 * A pair with the same gcd as a >= b, the second of them small. Lehmer's method: the leading bits settle many of Euclid's
 * quotients at once, and the long numbers are touched once for all of them.
 */
function lehmerReduce(a: bigint, b: bigint): [bigint, bigint] {
  let [x, y] = [a, b];
  let shift = bitLength(x) - LEADING_BITS;
  while (y > LEHMER_BREAK_EVEN) {
    spend(1 + (shift >> 9));
    // x only shrinks, so its length follows from what is left above the last shift.
    const left = Number(x >> BigInt(shift));
    shift = (left === 0 ? bitLength(x) : shift + smallBitLength(left)) - LEADING_BITS;
    const [p, q, r, s] = euclidMatrix(Number(x >> BigInt(shift)), Number(y >> BigInt(shift)));
    [x, y] = q === 0 ? [y, x % y] : [BigInt(p) * x + BigInt(q) * y, BigInt(r) * x + BigInt(s) * y];
  }
  return [x, y];
}

/** The product of those steps of Euclid's that are the same for all numbers with these leading bits. */
export function euclidMatrix(leadingOfX: number, leadingOfY: number): [number, number, number, number] {
  let [x, y] = [leadingOfX, leadingOfY];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return [p, q, r, s];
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

export function bitLength(a: bigint): number {
  const size = abs(a);
  if (size <= SAFE) return smallBitLength(Number(size));
  const hex = size.toString(16);
  return 4 * hex.length - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

/** The bit length of a non-negative safe integer. */
export function smallBitLength(n: number): number {
  return n < 2 ** 32 ? 32 - Math.clz32(n) : 64 - Math.clz32(n / 2 ** 32);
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
