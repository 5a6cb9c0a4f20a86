// Euclid's algorithm on long integers, in subquadratic time: the first quotients depend on the leading bits alone
// (Lehmer), and are found from those by recursion (Knuth, Schönhage).

import { spend } from "../runtime/job.js";
import { abs, bitLength, smallBitLength } from "./integer.js";

/** Two remainders, r0 >= r1 >= 0, with r_i = s_i * a + t_i * b for the numbers a and b that the algorithm began with. */
interface Remainders {
  r0: bigint;
  r1: bigint;
  s0: bigint;
  s1: bigint;
  t0: bigint;
  t1: bigint;
}

/** A matrix of determinant 1 or -1, with the rows (a, b) and (c, d). */
type Steps = Readonly<Record<"a" | "b" | "c" | "d", bigint>>;

/** Measured: below this, plain remainders are as fast as Lehmer's steps. */
export const LEHMER_BREAK_EVEN = 2n ** 80n;
/** Below about so many bits, Lehmer's steps alone are as fast as the recursion. */
const LONG_BITS = 30_000;
/** The leading bits that a step of Lehmer's looks at. With its cofactors added they still fit a double. */
const LEADING_BITS = 52;

/** Removing fewer bits than this, recursion is slower than Lehmer's steps. */
const RECURSION_BITS = 2048;

/** Bits kept in hand, so that cutting the low bits off changes at most the last quotient. */
const GUARD_BITS = 8;

/** Doubles hold integers of up to so many bits, roughly. */
const DOUBLE_BITS = 1000;

/** The bit length of a non-negative integer, or one more. A close upper bound spares reading all of a long one. */
function roughLength(a: bigint, atMost = 0): number {
  const shift = Math.max(0, atMost - DOUBLE_BITS);
  const top = Number(shift === 0 ? a : a >> BigInt(shift));
  return top === 0 || top === Infinity ? bitLength(a) : shift + Math.floor(Math.log2(top)) + 1;
}

function stepsOfLeadingBits(a: bigint, b: bigint, length: number): Steps | undefined {
  const shift = BigInt(Math.max(0, length - LEADING_BITS));
  const [s0, t0, s1, t1] = euclidMatrix(Number(a >> shift), Number(b >> shift));
  return t0 === 0 ? undefined : { a: BigInt(s0), b: BigInt(t0), c: BigInt(s1), d: BigInt(t1) };
}

/** Steps that shorten two numbers of `length` bits by about `bits`, which is at most half of that. */
function stepsByRecursion(a: bigint, b: bigint, length: number, bits: number, gap: number): Steps | undefined {
  const shift = BigInt(length - 2 * bits);
  const state = { r0: a >> shift, r1: b >> shift, s0: 1n, t0: 0n, s1: 0n, t1: 1n };
  runEuclid(state, bits + GUARD_BITS, gap);
  return state.t0 === 0n ? undefined : { a: state.s0, b: state.t0, c: state.s1, d: state.t1 };
}

function applySteps(state: Remainders, { a, b, c, d }: Steps): void {
  const { r0, r1, s0, s1, t0, t1 } = state;
  const first = a * r0 + b * r1;
  const second = c * r0 + d * r1;
  // A last quotient that is off shows as a wrong sign or order.
  if (first < second || second < 0n) {
    applySteps(state, second < 0n ? { a, b, c: -c, d: -d } : { a: c, b: d, c: a, d: b });
    return;
  }
  state.r0 = first;
  state.r1 = second;
  if (s0 !== 0n || s1 !== 0n) {
    state.s0 = a * s0 + b * s1;
    state.s1 = c * s0 + d * s1;
  }
  if (t0 !== 0n || t1 !== 0n) {
    state.t0 = a * t0 + b * t1;
    state.t1 = c * t0 + d * t1;
  }
}

/** Goes on until r1 has `floor` bits or fewer, or the next quotient would have `gap` bits or more. */
function runEuclid(state: Remainders, floor: number, gap: number): void {
  let length = roughLength(state.r0);
  const stride = length >> 2;
  for (;;) {
    const { r0, r1 } = state;
    length = roughLength(r0, length);
    const nextLength = roughLength(r1, length);
    if (nextLength <= floor || length - nextLength >= gap) return;
    spend(8 + (length >> 8));
    const bits = Math.min(stride, length - floor, length >> 1);
    const steps =
      bits >= RECURSION_BITS
        ? stepsByRecursion(r0, r1, length, bits, gap)
        : length - floor > LEADING_BITS / 2
          ? stepsOfLeadingBits(r0, r1, length)
          : undefined;
    applySteps(state, steps ?? { a: 0n, b: 1n, c: 1n, d: -(r0 / r1) });
  }
}

/**
 * Rational reconstruction without bounds on the two parts: the first denominator d > 0 for which d times `value` has a
 * residue n with |n| * d below `modulus` / 2^margin, or about that. A random value has one with a chance of some
 * 2^-margin for each bit of the modulus.
 */
export function reconstructDenominator(value: bigint, modulus: bigint, margin: number): bigint | undefined {
  const state = { r0: modulus, r1: abs(value), s0: 0n, t0: 0n, s1: 0n, t1: 1n };
  runEuclid(state, 0, margin);
  return roughLength(state.r0) - roughLength(state.r1) >= margin ? abs(state.t1) : undefined;
}

/** The product of those steps of Euclid's that are the same for all numbers with these leading bits. */
function euclidMatrix(leadingOfX: number, leadingOfY: number): [number, number, number, number] {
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

/**
 * A pair with the same gcd as a >= b, the second of them small. It keeps no cofactors, and so is quicker than
 * `runEuclid` on numbers of everyday length.
 */
export function shortenedPair(a: bigint, b: bigint): [bigint, bigint] {
  let [x, y] = b >> BigInt(LONG_BITS) === 0n ? [a, b] : byRecursion(a, b);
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

function byRecursion(a: bigint, b: bigint): [bigint, bigint] {
  const state = { r0: b, r1: a % b, s0: 0n, t0: 0n, s1: 0n, t1: 0n };
  runEuclid(state, LONG_BITS, Infinity);
  return [state.r0, state.r1];
}
