import { ensure } from "../runtime/errors.js";
import { type Field, fieldOf } from "./field.js";
import { gcd, lcm } from "./gcd.js";
import { abs } from "./integer.js";

/** A rational number in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  private constructor(
    readonly num: bigint,
    readonly den: bigint,
  ) {}

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const num = BigInt(numerator);
    const den = BigInt(denominator);
    if (den === 1n) return new Rational(num, 1n);
    ensure(den !== 0n, "a denominator is not zero");
    const common = den < 0n ? -gcd(num, den) : gcd(num, den);
    return new Rational(num / common, den / common);
  }

  /** For a caller that knows the two to be coprime and `den` to be positive. */
  static inLowestTerms(num: bigint, den: bigint): Rational {
    return new Rational(num, den);
  }

  add(other: Rational): Rational {
    if (this.num === 0n) return other;
    if (other.num === 0n) return this;
    if (this.den === other.den) return Rational.of(this.num + other.num, this.den);
    return Rational.of(this.num * other.den + other.num * this.den, this.den * other.den);
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    if (this.num === 0n || other.num === 0n) return Rational.ZERO;
    return Rational.of(this.num * other.num, this.den * other.den);
  }

  div(other: Rational): Rational {
    return Rational.of(this.num * other.den, this.den * other.num);
  }

  neg(): Rational {
    return new Rational(-this.num, this.den);
  }

  abs(): Rational {
    return this.num < 0n ? this.neg() : this;
  }

  pow(exponent: number): Rational {
    if (exponent < 0) return Rational.ONE.div(this).pow(-exponent);
    return new Rational(this.num ** BigInt(exponent), this.den ** BigInt(exponent));
  }

  floor(): bigint {
    const quotient = this.num / this.den;
    return quotient * this.den > this.num ? quotient - 1n : quotient;
  }

  sign(): number {
    return this.num === 0n ? 0 : this.num < 0n ? -1 : 1;
  }

  compare(other: Rational): number {
    const difference = this.num * other.den - other.num * this.den;
    return difference === 0n ? 0 : difference < 0n ? -1 : 1;
  }

  equals(other: Rational): boolean {
    return this.num === other.num && this.den === other.den;
  }

  isZero(): boolean {
    return this.num === 0n;
  }

  isOne(): boolean {
    return this.num === 1n && this.den === 1n;
  }

  isInteger(): boolean {
    return this.den === 1n;
  }

  size(): number {
    return Number(abs(this.num) + this.den);
  }

  toString(): string {
    return this.den === 1n ? `${this.num}` : `${this.num}/${this.den}`;
  }
}

export const RATIONALS: Field<Rational> = fieldOf((n) => Rational.of(n));

/** Rational numbers as integers over their least common denominator. */
export function clearDenominators(values: readonly Rational[]): { nums: bigint[]; den: bigint } {
  const den = values.reduce((common, value) => (common % value.den === 0n ? common : lcm(common, value.den)), 1n);
  return { nums: values.map((value) => value.num * (den / value.den)), den };
}
