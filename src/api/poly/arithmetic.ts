// The arithmetic of a ring on its inner values. Variable i is a Poly's variable i, and so the flat form's n - 1 - i.

import { constantFlat, pseudoRemainder, sparsePower, sumOfProducts, tryDivide } from "../../engine/arithmetic.js";
import type { Flat } from "../../engine/flat.js";
import { gcd, lcm } from "../../numbers/gcd.js";
import { abs, bitLength } from "../../numbers/integer.js";
import { inverseModulo, modulo } from "../../numbers/residues.js";
import { fromFlat, toFlat } from "../../poly/flat-form.js";
import { Poly } from "../../poly/poly.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import { enforceMemory } from "../../runtime/job.js";

/** In bits, as in V8. */
const LONGEST_BIGINT = 2 ** 30;

/** num / den in lowest terms, with den > 0. The denominator is 1 except over Q, and residues lie in [0, p). */
export interface Value {
  readonly num: Flat;
  readonly den: bigint;
}

export class Arithmetic {
  /** 0 for Z and Q. */
  readonly modulus: bigint;
  /** The variables in the order of the flat form. */
  private readonly positions: readonly number[];

  constructor(
    readonly variableCount: number,
    readonly coefficients: "Q" | "Z" | bigint,
  ) {
    this.modulus = typeof coefficients === "bigint" ? coefficients : 0n;
    this.positions = Array.from({ length: variableCount }, (_, i) => variableCount - 1 - i);
  }

  positionOf(variable: number): number {
    return this.positions[variable];
  }

  /** num / den as an element of the ring, for a nonzero den. */
  fromPoly(num: Poly, den = 1n): Value {
    const common = den === 1n ? 1n : gcd(den, num.content()) * (den < 0n ? -1n : 1n);
    let [poly, denominator] = [num.divide(Poly.constant(common)), den / common];
    if (this.modulus !== 0n) [poly, denominator] = [this.residues(poly, denominator), 1n];
    if (this.coefficients === "Z" && denominator !== 1n) {
      throw new InputError(`the denominator ${denominator} needs a ring over Q`, undefined, "integer coefficients");
    }
    return { num: toFlat(poly, poly.degrees(), this.positions), den: denominator };
  }

  private residues(num: Poly, den: bigint): Poly {
    const p = this.modulus;
    if (den % p === 0n) throw new InputError(`the denominator ${den} is zero modulo ${p}`);
    const inverse = inverseModulo(den, p);
    return num.mapCoefficients((value) => modulo(value * inverse, p));
  }

  numerator({ num }: Value): Poly {
    const { monomials, coefficients } = fromFlat(num, this.positions);
    return new Poly(monomials, coefficients);
  }

  /** a + sign * b */
  add(a: Value, b: Value, sign: bigint): Value {
    const den = lcm(a.den, b.den);
    const [first, second] = [this.constant(den / a.den), this.constant((sign * den) / b.den)];
    const sum = sumOfProducts(
      [
        [a.num, first],
        [b.num, second],
      ],
      this.modulus,
    );
    return this.inLowestTerms(sum, den);
  }

  multiply(a: Value, b: Value): Value {
    return this.inLowestTerms(this.product(a.num, b.num), a.den * b.den);
  }

  power(base: Value, exponent: number): Value {
    if (exponent === 0) return this.fromPoly(Poly.ONE);
    if (this.modulus === 0n) this.guardPower(base, exponent);
    const den = base.den ** BigInt(exponent);
    if (this.modulus === 0n && base.num.length === 2) return this.fromPoly(this.numerator(base).pow(exponent), den);
    return { num: sparsePower(base.num, exponent, (a, b) => this.product(a, b)), den };
  }

  /** Refuses a power whose coefficients alone would not fit, before anything is spent on it. */
  private guardPower({ num, den }: Value, exponent: number): void {
    if (num.length === 0) return;
    const leadingBits = bitLength(den * abs(num.coefficients.at(0))) - 1;
    if (exponent * leadingBits >= LONGEST_BIGINT) {
      throw new LimitError(
        "a coefficient of this power is longer than a bigint can be",
        "memory",
        "work modulo a prime",
      );
    }
    // A power of a sum has at least about as many terms as the exponent says, and most have half as many bits.
    const bits = num.length === 1 ? exponent * leadingBits : (exponent ** 2 * (leadingBits + 1)) / 2;
    enforceMemory(bits / 8, "this power");
  }

  tryDivide(a: Value, b: Value): Value | undefined {
    if (this.coefficients !== "Q") {
      const num = tryDivide(a.num, b.num, this.modulus);
      return num && { num, den: 1n };
    }
    // By Gauss's lemma, a primitive polynomial that divides over Q divides over Z.
    const content = commonFactor(b.num, 0n);
    const quotient = tryDivide(a.num, this.withoutFactor(b.num, content), 0n);
    if (!quotient) return undefined;
    return this.inLowestTerms(b.den === 1n ? quotient : this.product(quotient, this.constant(b.den)), a.den * content);
  }

  pseudoRemainder(a: Value, b: Value, variable: number): Value {
    const position = this.positionOf(variable);
    const steps = Math.max(0, a.num.degrees()[position] - b.num.degrees()[position] + 1);
    return this.inLowestTerms(pseudoRemainder(a.num, b.num, position, this.modulus), a.den * b.den ** BigInt(steps));
  }

  private constant(value: bigint): Flat {
    return constantFlat(value, this.variableCount);
  }

  private product(a: Flat, b: Flat): Flat {
    return sumOfProducts([[a, b]], this.modulus);
  }

  private withoutFactor(poly: Flat, factor: bigint): Flat {
    return factor === 1n ? poly : (tryDivide(poly, this.constant(factor), 0n) as Flat);
  }

  private inLowestTerms(num: Flat, den: bigint): Value {
    const common = commonFactor(num, den);
    return { num: this.withoutFactor(num, common), den: den / common };
  }
}

/** The gcd of an integer and the coefficients. It reads no more of them than it must. */
function commonFactor({ length, coefficients }: Flat, integer: bigint): bigint {
  let common = integer;
  for (let term = 0; term < length && common !== 1n; term++) common = gcd(common, coefficients.at(term));
  return common;
}
