// Complex numbers enclosed in rectangles. A real one keeps an imaginary part of exactly zero.
import type { Complex, ComplexField } from "../complex.js";
import { complexOver } from "../complex.js";
import type { Field } from "../field.js";
import { power } from "../field.js";
import { firstOf } from "../lists.js";
import type { Rational } from "../rational.js";
import { IntervalFunctions } from "./functions.js";
import type { Interval } from "./real.js";
import { Indeterminate, magnitude, signOfInterval, timesPowerOfTwo } from "./real.js";

export type Enclosure = Complex<Interval>;

/** In bits. The last tells a number from zero that agrees with it to some nine hundred digits. */
const PRECISIONS = [112, 448, 3072];

const FIELDS = new Map<number, Enclosures>();

export function enclosuresOf(precision = PRECISIONS[0]): Enclosures {
  const numbers = FIELDS.get(precision) ?? new Enclosures(new IntervalFunctions(precision));
  FIELDS.set(precision, numbers);
  return numbers;
}

/** The first answer of `decide` as the precision rises; undefined if the intervals stay too wide for one. */
export function atSomePrecision<T>(decide: (numbers: Enclosures) => T | undefined): T | undefined {
  return firstOf(PRECISIONS, (precision) => ifDeterminate(() => decide(enclosuresOf(precision))));
}

export function ifDeterminate<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Indeterminate) return undefined;
    throw error;
  }
}

export function excludesZero({ re, im }: Enclosure): boolean {
  return Boolean(signOfInterval(re) || signOfInterval(im));
}

export function isReal({ im }: Enclosure): boolean {
  return signOfInterval(im) === 0;
}

/** A k such that both parts are smaller than 2^k in size. */
export function sizeOfEnclosure({ re, im }: Enclosure): number {
  return Math.max(magnitude(re), magnitude(im));
}

/** The arithmetic and the elementary functions, on their principal branches. */
export class Enclosures implements Field<Enclosure> {
  readonly zero: Enclosure;
  readonly one: Enclosure;
  readonly i: Enclosure;
  private readonly complex: ComplexField<Interval>;

  constructor(readonly real: IntervalFunctions) {
    this.complex = complexOver(real);
    this.zero = this.complex.zero;
    this.one = this.complex.one;
    this.i = { re: real.zero, im: real.one };
  }

  fromReal(re: Interval): Enclosure {
    return { re, im: this.real.zero };
  }

  fromInteger(n: bigint): Enclosure {
    return n === 1n ? this.one : this.fromReal(this.real.fromInteger(n));
  }

  fromRational(value: Rational): Enclosure {
    return this.fromReal(this.real.fromRational(value));
  }

  fromDouble(value: number): Enclosure {
    return this.fromReal(this.real.fromDouble(value));
  }

  add(a: Enclosure, b: Enclosure): Enclosure {
    return this.complex.add(a, b);
  }

  sub(a: Enclosure, b: Enclosure): Enclosure {
    return this.complex.sub(a, b);
  }

  neg(a: Enclosure): Enclosure {
    return this.complex.neg(a);
  }

  mul(a: Enclosure, b: Enclosure): Enclosure {
    return isReal(a) && isReal(b) ? this.fromReal(this.real.mul(a.re, b.re)) : this.complex.mul(a, b);
  }

  div(a: Enclosure, b: Enclosure): Enclosure {
    return isReal(b) ? { re: this.real.div(a.re, b.re), im: this.real.div(a.im, b.re) } : this.complex.div(a, b);
  }

  conjugate(a: Enclosure): Enclosure {
    return this.complex.conjugate(a);
  }

  /** Whether the enclosure is the single number 0. */
  isZero(a: Enclosure): boolean {
    return this.complex.isZero(a);
  }

  exp({ re, im }: Enclosure): Enclosure {
    const { sin, cos } = this.real.sinAndCos(im);
    return this.mul(this.fromReal(this.real.exp(re)), { re: cos, im: sin });
  }

  log(z: Enclosure): Enclosure {
    const { real } = this;
    const { re, im } = z;
    if (isReal(z))
      return signOfInterval(re) === -1 ? { re: real.log(real.neg(re)), im: real.pi } : this.fromReal(real.log(re));
    const logOfModulus = timesPowerOfTwo(real.log(real.add(real.mul(re, re), real.mul(im, im))), -1);
    if (signOfInterval(re) === 1) return { re: logOfModulus, im: real.atan(real.div(im, re)) };
    const rightAngle = timesPowerOfTwo(signOfInterval(im) === 1 ? real.pi : real.neg(real.pi), -1);
    return { re: logOfModulus, im: real.sub(rightAngle, real.atan(real.div(re, im))) };
  }

  /** An odd root of a negative number is the real one. */
  power(z: Enclosure, exponent: Rational): Enclosure {
    if (exponent.sign() < 0) return this.div(this.one, this.power(z, exponent.neg()));
    if (exponent.isInteger()) return power(this, z, Number(exponent.num));
    if (this.isZero(z)) return z;
    const sign = isReal(z) ? signOfInterval(z.re) : undefined;
    if (sign === -1 && exponent.den % 2n === 1n) {
      const size = this.power(this.neg(z), exponent);
      return exponent.num % 2n === 0n ? size : this.neg(size);
    }
    if (sign && exponent.den === 2n) {
      const size = this.real.sqrt(sign > 0 ? z.re : this.real.neg(z.re));
      return power(this, sign > 0 ? this.fromReal(size) : { re: this.real.zero, im: size }, Number(exponent.num));
    }
    return this.exp(this.mul(this.fromRational(exponent), this.log(z)));
  }

  sinAndCos(z: Enclosure): { sin: Enclosure; cos: Enclosure } {
    if (isReal(z)) {
      const { sin, cos } = this.real.sinAndCos(z.re);
      return { sin: this.fromReal(sin), cos: this.fromReal(cos) };
    }
    const forward = this.exp(this.mul(this.i, z));
    const backward = this.div(this.one, forward);
    const two = this.fromInteger(2n);
    return {
      sin: this.div(this.sub(forward, backward), this.mul(two, this.i)),
      cos: this.div(this.add(forward, backward), two),
    };
  }

  atan(z: Enclosure): Enclosure {
    if (isReal(z)) return this.fromReal(this.real.atan(z.re));
    const iz = this.mul(this.i, z);
    const difference = this.sub(this.log(this.add(this.one, iz)), this.log(this.sub(this.one, iz)));
    return this.div(difference, this.add(this.i, this.i));
  }
}
