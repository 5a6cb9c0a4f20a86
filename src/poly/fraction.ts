import { type Field, fieldOf } from "../numbers/field.js";
import { Rational } from "../numbers/rational.js";
import { ensure } from "../runtime/errors.js";
import { gcd, lcm } from "./gcd.js";
import { Poly } from "./poly.js";

/** A rational function in lowest terms over the integers; the denominator's leading coefficient is positive. */
export class Fraction {
  static readonly ZERO = new Fraction(Poly.ZERO, Poly.ONE);
  static readonly ONE = new Fraction(Poly.ONE, Poly.ONE);

  private constructor(
    readonly num: Poly,
    readonly den: Poly,
  ) {}

  static of(num: Poly, den = Poly.ONE): Fraction {
    if (den.isOne()) return new Fraction(num, Poly.ONE);
    ensure(!den.isZero(), "a denominator is not zero");
    const common = gcd(num, den);
    return Fraction.ofCoprime(num.divide(common), den.divide(common));
  }

  private static ofCoprime(num: Poly, den: Poly): Fraction {
    return den.leadingCoefficient() < 0n ? new Fraction(num.neg(), den.neg()) : new Fraction(num, den);
  }

  static constant(value: Rational | bigint | number): Fraction {
    if (value instanceof Rational) return new Fraction(Poly.constant(value.num), Poly.constant(value.den));
    return new Fraction(Poly.constant(value), Poly.ONE);
  }

  static ratio(num: bigint | number, den: bigint | number): Fraction {
    return Fraction.constant(Rational.of(num, den));
  }

  static variable(variable: number): Fraction {
    return new Fraction(Poly.variable(variable), Poly.ONE);
  }

  /** Henrici's sum: only the gcd of the denominators can cancel. */
  add(other: Fraction): Fraction {
    if (this.isZero()) return other;
    if (other.isZero()) return this;
    if (this.den.equals(other.den)) return Fraction.of(this.num.add(other.num), this.den);
    const shared = gcd(this.den, other.den);
    const ownPart = this.den.divide(shared);
    const num = this.num.mul(other.den.divide(shared)).add(other.num.mul(ownPart));
    const common = gcd(num, shared);
    return new Fraction(num.divide(common), ownPart.mul(other.den.divide(common)));
  }

  sub(other: Fraction): Fraction {
    return this.add(other.neg());
  }

  mul(other: Fraction): Fraction {
    if (this.isZero() || other.isZero()) return Fraction.ZERO;
    if (this.den.isOne() && other.den.isOne()) return new Fraction(this.num.mul(other.num), Poly.ONE);
    const left = Fraction.of(this.num, other.den);
    const right = Fraction.of(other.num, this.den);
    return new Fraction(left.num.mul(right.num), left.den.mul(right.den));
  }

  div(other: Fraction): Fraction {
    return this.mul(other.inverse());
  }

  inverse(): Fraction {
    ensure(!this.isZero(), "zero is not inverted");
    return Fraction.ofCoprime(this.den, this.num);
  }

  neg(): Fraction {
    return new Fraction(this.num.neg(), this.den);
  }

  pow(exponent: number): Fraction {
    if (exponent < 0) return this.inverse().pow(-exponent);
    return new Fraction(this.num.pow(exponent), this.den.pow(exponent));
  }

  isZero(): boolean {
    return this.num.isZero();
  }

  isOne(): boolean {
    return this.num.isOne() && this.den.isOne();
  }

  equals(other: Fraction): boolean {
    return this.num.equals(other.num) && this.den.equals(other.den);
  }

  key(): string {
    return `${this.num.key()}/${this.den.key()}`;
  }

  /** The value, if no variable occurs. */
  toRational(): Rational | undefined {
    if (!this.num.isConstant() || !this.den.isConstant()) return undefined;
    return Rational.inLowestTerms(this.num.leadingCoefficient(), this.den.leadingCoefficient());
  }

  /** The variables that occur, in increasing order. */
  variables(): number[] {
    return [...new Set([...this.num.variables(), ...this.den.variables()])].sort((a, b) => a - b);
  }

  involves(test: (variable: number) => boolean): boolean {
    return this.num.involves(test) || this.den.involves(test);
  }

  /** Least for numbers, which makes them the pivots of choice: dividing by one assumes nothing. */
  size(): number {
    return this.num.length + this.den.length + 2 * (this.num.totalDegree() + this.den.totalDegree());
  }

  /** The image in any field, or undefined at a pole. */
  evaluate<T>(field: Field<T>, valueAt: (variable: number) => T): T | undefined {
    const den = this.den.evaluate(field, valueAt);
    return field.isZero(den) ? undefined : field.div(this.num.evaluate(field, valueAt), den);
  }
}

export const FRACTIONS: Field<Fraction> = fieldOf((n) => Fraction.constant(n));

/** The fractions written over their least common denominator. */
export function overCommonDenominator(fractions: readonly Fraction[]): { nums: Poly[]; den: Poly } {
  let den = Poly.ONE;
  for (const fraction of fractions) {
    if (!fraction.den.isOne() && !fraction.den.equals(den)) den = lcm(den, fraction.den);
  }
  return { nums: fractions.map((fraction) => fraction.num.mul(den.divide(fraction.den))), den };
}
