// Real intervals in midpoint and radius, with a binary exponent. Every operation rounds outwards.
import type { Field } from "../field.js";
import { abs, bitLength } from "../integer.js";
import { range } from "../lists.js";
import { Rational } from "../rational.js";

/** The numbers within `radius` of `mid`, times 2^exponent. */
export interface Interval {
  readonly mid: bigint;
  readonly radius: bigint;
  readonly exponent: number;
}

/** The intervals were too wide for an operation, as in a division by one that holds 0. More precision may help. */
export class Indeterminate extends Error {}

const ZERO: Interval = { mid: 0n, radius: 0n, exponent: 0 };

/** The sign of all its members; undefined if they have no common one. */
export function signOfInterval({ mid, radius }: Interval): number | undefined {
  if (mid > radius) return 1;
  if (-mid > radius) return -1;
  return radius === 0n ? 0 : undefined;
}

/** A k such that all members are smaller than 2^k in size. */
export function magnitude({ mid, radius, exponent }: Interval): number {
  return sizeInBits(abs(mid) + radius) + exponent;
}

/** The same for the radius. */
export function magnitudeOfError({ radius, exponent }: Interval): number {
  return sizeInBits(radius) + exponent;
}

/** The bit length, or one more. */
function sizeInBits(size: bigint): number {
  const rounded = Number(size);
  return rounded < Infinity ? Math.floor(Math.log2(rounded) + 1e-9) + 1 : bitLength(size);
}

export function midpointOf({ mid, exponent }: Interval): Interval {
  return { mid, radius: 0n, exponent };
}

export function timesPowerOfTwo({ mid, radius, exponent }: Interval, power: number): Interval {
  return { mid, radius, exponent: exponent + power };
}

/** The interval about 0 that reaches as far as `bound` does. */
export function errorBound({ mid, radius, exponent }: Interval): Interval {
  return { mid: 0n, radius: abs(mid) + radius, exponent };
}

/** The midpoint as a double. That serves to make choices, never to decide a result. */
export function estimateOf({ mid, exponent }: Interval): number {
  if (mid === 0n) return 0;
  const excess = Math.max(0, sizeInBits(abs(mid)) - 60);
  return Number(mid >> BigInt(excess)) * 2 ** (exponent + excess);
}

/** Arithmetic that keeps `precision` bits. */
export class IntervalField implements Field<Interval> {
  readonly zero = ZERO;
  readonly one: Interval = { mid: 1n, radius: 0n, exponent: 0 };

  constructor(readonly precision: number) {}

  fromInteger(n: bigint): Interval {
    return this.rounded(n, 0n, 0);
  }

  fromRational({ num, den }: Rational): Interval {
    return den === 1n ? this.fromInteger(num) : this.div(this.fromInteger(num), this.fromInteger(den));
  }

  /** The dyadic number that a finite double is. */
  fromDouble(value: number): Interval {
    if (value === 0) return ZERO;
    const exponent = Math.max(-1000, Math.floor(Math.log2(Math.abs(value))) - 54);
    return { mid: BigInt(Math.round(value * 2 ** -exponent)), radius: 0n, exponent };
  }

  rounded(mid: bigint, radius: bigint, exponent: number): Interval {
    const excess = sizeInBits(abs(mid) + radius) - this.precision;
    if (excess <= 0) return { mid, radius, exponent };
    const shift = BigInt(excess);
    return { mid: mid >> shift, radius: (radius >> shift) + 2n, exponent: exponent + excess };
  }

  add(a: Interval, b: Interval): Interval {
    if (this.isZero(a)) return b;
    if (this.isZero(b)) return a;
    if (a.exponent < b.exponent) return this.add(b, a);
    const gap = a.exponent - b.exponent;
    if (gap > 3 * this.precision && magnitude(b) < a.exponent - this.precision) {
      // All of b is less than a last bit of a.
      const shift = BigInt(this.precision);
      return this.rounded(a.mid << shift, (a.radius << shift) + 1n, a.exponent - this.precision);
    }
    const shift = BigInt(gap);
    return this.rounded((a.mid << shift) + b.mid, (a.radius << shift) + b.radius, b.exponent);
  }

  sub(a: Interval, b: Interval): Interval {
    return this.add(a, this.neg(b));
  }

  neg(a: Interval): Interval {
    return a.mid === 0n ? a : { mid: -a.mid, radius: a.radius, exponent: a.exponent };
  }

  mul(a: Interval, b: Interval): Interval {
    if (a === this.one || this.isZero(b)) return b;
    if (b === this.one || this.isZero(a)) return a;
    const radius = abs(a.mid) * b.radius + a.radius * (abs(b.mid) + b.radius);
    return this.rounded(a.mid * b.mid, radius, a.exponent + b.exponent);
  }

  div(a: Interval, b: Interval): Interval {
    const size = abs(b.mid);
    if (size <= b.radius) throw new Indeterminate();
    if (b === this.one || this.isZero(a)) return a;
    const scale = this.precision + sizeInBits(size);
    const shift = BigInt(scale);
    const spread = abs(a.mid) * b.radius + a.radius * size;
    const radius = (spread << shift) / (size * (size - b.radius)) + 2n;
    return this.rounded((a.mid << shift) / b.mid, radius, a.exponent - b.exponent - scale);
  }

  /** Whether the interval is the single number 0. */
  isZero(a: Interval): boolean {
    return a.mid === 0n && a.radius === 0n;
  }
}

/** The fraction with a denominator up to 60 that comes closest: a guess, for the caller to test. */
export function nearbyRational(x: Interval): Rational {
  const value = estimateOf(x);
  const error = (den: number) => Math.abs(value * den - Math.round(value * den));
  const den = range(60).reduce((best, k) => (error(k + 1) < error(best) - 1e-9 ? k + 1 : best), 1);
  return Number.isFinite(value) ? Rational.of(BigInt(Math.round(value * den)), den) : Rational.of(0);
}
