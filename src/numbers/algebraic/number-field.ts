// Number fields Q(w), with or without an embedding into the real numbers.
import { ensure } from "../../runtime/errors.js";
import { commonDecimal, decimalOf } from "../decimal.js";
import type { Field } from "../field.js";
import { contentOf } from "../gcd.js";
import { abs } from "../integer.js";
import { clearDenominators, RATIONALS, Rational } from "../rational.js";
import { type IntegerUnivariate, primitiveOf, pseudoDivide, ZX } from "../univariate/integer.js";
import { endsOf, RealRoot } from "../univariate/real-roots.js";
import { degreeOf, leadingOf, type Univariate, UnivariateRing } from "../univariate/ring.js";
import { guessesAtInverse } from "./lifted-inverse.js";

export const QX = new UnivariateRing(RATIONALS);

/**
 * The element nums(w) / den, in lowest terms and of degree below that of the field. A rational number is the same
 * value in every field; any other element means something only in its own.
 */
export interface Algebraic {
  readonly nums: IntegerUnivariate;
  readonly den: bigint;
}

function inLowestTerms(nums: IntegerUnivariate, den: bigint): Algebraic {
  const common = den < 0n ? -contentOf(nums, -den) : contentOf(nums, den);
  return common === 1n ? { nums, den } : { nums: nums.map((num) => num / common), den: den / common };
}

/** From this many coefficients on, an inverse is lifted from a prime. */
const LIFTING_LENGTH = 12;

/** The field Q[w] / (minimalPolynomial). */
export class NumberField implements Field<Algebraic> {
  /** The rationals, as the real field of degree 1. */
  static readonly Q = new NumberField([0n, 1n], new RealRoot([0n, 1n], { low: 0n, high: 0n, bits: 0 }));

  readonly zero: Algebraic = { nums: [], den: 1n };
  readonly one: Algebraic = { nums: [1n], den: 1n };
  readonly degree: number;
  readonly polynomials: UnivariateRing<Algebraic> = new UnivariateRing(this);
  private tracesOfPowers: { nums: bigint[]; den: bigint } | undefined;

  constructor(
    /** Irreducible and primitive, with a positive leading coefficient. */
    readonly minimalPolynomial: IntegerUnivariate,
    /** The real number that w stands for, if the field is real. */
    readonly root?: RealRoot,
  ) {
    this.degree = degreeOf(minimalPolynomial);
  }

  /** The element w. */
  get generator(): Algebraic {
    return this.element(ZX.x);
  }

  /** The element nums(w) / den, for a polynomial of any degree. */
  element(nums: IntegerUnivariate, den = 1n): Algebraic {
    if (nums.length <= this.degree) return inLowestTerms(nums, den);
    const { scale, remainder } = pseudoDivide(nums, this.minimalPolynomial);
    return inLowestTerms(remainder, den * scale);
  }

  readonly fromInteger = (n: bigint): Algebraic => (n === 0n ? this.zero : { nums: [n], den: 1n });

  readonly fromRational = ({ num, den }: Rational): Algebraic => (num === 0n ? this.zero : { nums: [num], den });

  /** The value, if it is rational. */
  readonly toRational = ({ nums, den }: Algebraic): Rational | undefined =>
    nums.length > 1 ? undefined : Rational.inLowestTerms(nums[0] ?? 0n, den);

  /** The element with these coefficients of 1, w, w^2, ... */
  fromCoefficients(coefficients: readonly Rational[]): Algebraic {
    const { nums, den } = clearDenominators(coefficients);
    return this.element(ZX.trim(nums), den);
  }

  /** The coefficients of 1, w, ..., w^(degree - 1). */
  coefficients({ nums, den }: Algebraic): Rational[] {
    return Array.from({ length: this.degree }, (_, i) => Rational.of(nums[i] ?? 0n, den));
  }

  readonly add = (a: Algebraic, b: Algebraic): Algebraic => {
    if (a.nums.length === 0) return b;
    if (b.nums.length === 0) return a;
    if (a.den === b.den) return inLowestTerms(ZX.add(a.nums, b.nums), a.den);
    return inLowestTerms(ZX.add(ZX.scale(a.nums, b.den), ZX.scale(b.nums, a.den)), a.den * b.den);
  };

  readonly sub = (a: Algebraic, b: Algebraic): Algebraic => this.add(a, this.neg(b));

  readonly neg = ({ nums, den }: Algebraic): Algebraic => ({ nums: ZX.neg(nums), den });

  readonly mul = (a: Algebraic, b: Algebraic): Algebraic => this.element(ZX.mul(a.nums, b.nums), a.den * b.den);

  readonly div = (a: Algebraic, b: Algebraic): Algebraic => {
    ensure(b.nums.length > 0, "zero is not inverted");
    if (b.nums.length >= LIFTING_LENGTH) {
      for (const guess of guessesAtInverse(b, this.minimalPolynomial)) {
        if (this.equals(this.mul(guess, b), this.one)) return this.mul(a, guess);
      }
    }
    const [cofactor, constant] = subresultantInverse(b.nums, this.minimalPolynomial);
    return this.mul(a, inLowestTerms(ZX.scale(cofactor, b.den), constant));
  };

  readonly isZero = (a: Algebraic): boolean => a.nums.length === 0;

  readonly equals = (a: Algebraic, b: Algebraic): boolean =>
    a.den === b.den && a.nums.length === b.nums.length && a.nums.every((num, i) => num === b.nums[i]);

  /** Rational numbers are the least unwieldy: dividing by one is cheap. */
  readonly size = ({ nums, den }: Algebraic): number =>
    Number(nums.reduce((sum, num) => sum + abs(num), den)) * 1000 ** Math.max(0, nums.length - 1);

  /** -1, 0 or 1, exactly. For a real field. */
  readonly sign = ({ nums }: Algebraic): number => {
    if (nums.length <= 1) return nums.length === 0 ? 0 : nums[0] < 0n ? -1 : 1;
    return this.realRoot().signOfNonzero(nums);
  };

  /** An interval around a real element that shrinks to it as `bits` grows. */
  enclosure({ nums, den }: Algebraic, bits: number): [Rational, Rational] {
    const [low, high] = endsOf(this.realRoot().enclosureOf(nums, bits));
    return [low.div(Rational.of(den)), high.div(Rational.of(den))];
  }

  /** A real element, correctly rounded to `digits` significant digits. */
  decimal(a: Algebraic, digits = 15): string {
    const rational = this.toRational(a);
    if (rational) return decimalOf(rational, digits);
    for (let bits = 4 * digits + 16; ; bits *= 2) {
      const decimal = commonDecimal(this.enclosure(a, bits), digits);
      if (decimal) return decimal;
    }
  }

  private realRoot(): RealRoot {
    ensure(this.root, "only a real field has an order");
    return this.root;
  }

  /** The sum of the conjugates. */
  trace({ nums, den }: Algebraic): Rational {
    this.tracesOfPowers ??= clearDenominators(QX.powerSums(QX.fromIntegers(this.minimalPolynomial), this.degree));
    const traces = this.tracesOfPowers;
    const total = nums.reduce((sum, num, i) => sum + num * traces.nums[i], 0n);
    return Rational.of(total, den * traces.den);
  }

  /** The product of the conjugates of a polynomial, made monic. */
  normOf(f: Univariate<Algebraic>): Univariate<Rational> {
    const sums = this.polynomials.powerSums(f, this.degree * degreeOf(f) + 1);
    return QX.fromPowerSums(sums.map((sum) => this.trace(sum)));
  }

  /** The primitive irreducible polynomial that has `a` as a root. */
  minimalPolynomialOf(a: Algebraic): IntegerUnivariate {
    return ZX.squareFreePart(primitiveOf(this.normOf([this.neg(a), this.one])));
  }

  /** The value at `point`, an element of this field, of the polynomial in w that `a` is in its own field. */
  substitute(a: Algebraic, point: Algebraic): Algebraic {
    if (a.nums.length <= 1) return a;
    const value = this.polynomials.evaluate(a.nums.map(this.fromInteger), point);
    return inLowestTerms(value.nums, value.den * a.den);
  }
}

/** A polynomial s and an integer c with s f = c modulo `modulus`, by Collins's subresultant sequence. */
function subresultantInverse(f: IntegerUnivariate, modulus: IntegerUnivariate): [IntegerUnivariate, bigint] {
  let [previous, current] = [modulus, f];
  let [previousCofactor, cofactor]: IntegerUnivariate[] = [[], ZX.one];
  let [lead, principal] = [1n, 1n];
  while (current.length > 1) {
    const drop = BigInt(previous.length - current.length);
    const { scale, quotient, remainder } = pseudoDivide(previous, current);
    const divisor = [lead * principal ** drop];
    const nextCofactor = ZX.sub(ZX.scale(previousCofactor, scale), ZX.mul(quotient, cofactor));
    lead = leadingOf(current);
    principal = lead ** drop / principal ** (drop - 1n);
    [previous, current] = [current, ZX.quotient(remainder, divisor)];
    [previousCofactor, cofactor] = [cofactor, ZX.quotient(nextCofactor, divisor)];
  }
  ensure(current.length === 1, "a minimal polynomial is irreducible");
  return [cofactor, current[0]];
}

export function numberFieldOf({ field }: { field: Field<Algebraic> }): NumberField {
  ensure(field instanceof NumberField, "algebraic numbers come with their field");
  return field;
}
