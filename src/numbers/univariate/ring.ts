// Dense polynomials in one variable over any field.
import { ensure } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { type Field, power } from "../field.js";

/** The coefficients from the constant up. The last is not zero, so the zero polynomial is empty. */
export type Univariate<T> = readonly T[];

/** Factors, each with its multiplicity. */
export type Factors<T> = [Univariate<T>, number][];

/** The degree; -1 for the zero polynomial. */
export function degreeOf(f: Univariate<unknown>): number {
  return f.length - 1;
}

export function leadingOf<T>(f: Univariate<T>): T {
  return f[f.length - 1];
}

/** The ring K[x]. Its elements are plain arrays. */
export class UnivariateRing<T> {
  readonly one: Univariate<T>;
  readonly x: Univariate<T>;

  constructor(readonly field: Field<T>) {
    this.one = [field.one];
    this.x = [field.zero, field.one];
  }

  /** Drops the leading zeros, in place. */
  trim(coefficients: T[]): Univariate<T> {
    while (coefficients.length > 0 && this.field.isZero(leadingOf(coefficients))) coefficients.pop();
    return coefficients;
  }

  fromIntegers(coefficients: readonly bigint[]): Univariate<T> {
    return this.trim(coefficients.map((coefficient) => this.field.fromInteger(coefficient)));
  }

  /** target += factor * x^shift * source, in place: the one inner loop, which a special field may replace. */
  addMultiple(target: T[], factor: T, source: readonly T[], shift = 0): void {
    const { field } = this;
    if (field.isZero(factor)) return;
    spend(source.length);
    for (let i = 0; i < source.length; i++) {
      if (!field.isZero(source[i])) target[i + shift] = field.add(target[i + shift], field.mul(factor, source[i]));
    }
  }

  zeros(length: number): T[] {
    return new Array<T>(length).fill(this.field.zero);
  }

  add(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    if (f.length < g.length) return this.add(g, f);
    return this.trim(f.map((coefficient, i) => (i < g.length ? this.field.add(coefficient, g[i]) : coefficient)));
  }

  sub(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    return this.add(f, this.neg(g));
  }

  neg(f: Univariate<T>): Univariate<T> {
    return f.map((coefficient) => this.field.neg(coefficient));
  }

  scale(f: Univariate<T>, factor: T): Univariate<T> {
    spend(f.length);
    return this.trim(f.map((coefficient) => this.field.mul(coefficient, factor)));
  }

  mul(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    if (f.length === 0 || g.length === 0) return [];
    const product = this.zeros(f.length + g.length - 1);
    for (let i = 0; i < f.length; i++) this.addMultiple(product, f[i], g, i);
    return this.trim(product);
  }

  product(factors: readonly Univariate<T>[]): Univariate<T> {
    return factors.reduce((product, factor) => this.mul(product, factor), this.one);
  }

  /** The quotient and the remainder. */
  divRem(f: Univariate<T>, divisor: Univariate<T>): [Univariate<T>, Univariate<T>] {
    ensure(divisor.length > 0, "a divisor is not zero");
    if (f.length < divisor.length) return [[], f];
    const { field } = this;
    const inverse = field.div(field.one, leadingOf(divisor));
    const tail = divisor.slice(0, -1);
    const rest = [...f];
    const quotient = this.zeros(f.length - tail.length);
    for (let shift = quotient.length - 1; shift >= 0; shift--) {
      quotient[shift] = field.mul(rest.pop() as T, inverse);
      this.addMultiple(rest, field.neg(quotient[shift]), tail, shift);
    }
    return [quotient, this.trim(rest)];
  }

  quotient(f: Univariate<T>, divisor: Univariate<T>): Univariate<T> {
    return this.divRem(f, divisor)[0];
  }

  remainder(f: Univariate<T>, divisor: Univariate<T>): Univariate<T> {
    return this.divRem(f, divisor)[1];
  }

  mulMod(f: Univariate<T>, g: Univariate<T>, modulus: Univariate<T>): Univariate<T> {
    return this.remainder(this.mul(f, g), modulus);
  }

  powMod(base: Univariate<T>, exponent: bigint, modulus: Univariate<T>): Univariate<T> {
    let result = this.one;
    for (const bit of exponent.toString(2)) {
      result = this.mulMod(result, result, modulus);
      if (bit === "1") result = this.mulMod(base, result, modulus);
    }
    return result;
  }

  monic(f: Univariate<T>): Univariate<T> {
    return f.length === 0 ? f : this.scale(f, this.field.div(this.field.one, leadingOf(f)));
  }

  derivative(f: Univariate<T>): Univariate<T> {
    const { field } = this;
    return this.trim(f.slice(1).map((coefficient, i) => field.mul(coefficient, field.fromInteger(BigInt(i + 1)))));
  }

  evaluate(f: Univariate<T>, point: T): T {
    const { field } = this;
    spend(f.length);
    return f.reduceRight((sum, coefficient) => field.add(field.mul(sum, point), coefficient), field.zero);
  }

  /** f(g(x)). */
  compose(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    return f.reduceRight<Univariate<T>>((sum, coefficient) => this.add(this.mul(g, sum), [coefficient]), []);
  }

  /** The monic greatest common divisor. */
  gcd(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    let [a, b] = [this.monic(f), this.monic(g)];
    while (b.length > 0) [a, b] = [b, this.monic(this.remainder(a, b))];
    return a;
  }

  /** The s of least degree with s f = 1 modulo `modulus`, or undefined if the two have a common factor. */
  inverseMod(f: Univariate<T>, modulus: Univariate<T>): Univariate<T> | undefined {
    const [gcd, cofactor] = this.gcdWithCofactor(this.remainder(f, modulus), modulus);
    return gcd.length === 1 ? cofactor : undefined;
  }

  /** The monic gcd, with s f + t g = gcd. */
  extendedGcd(f: Univariate<T>, g: Univariate<T>): { gcd: Univariate<T>; s: Univariate<T>; t: Univariate<T> } {
    const [gcd, s] = this.gcdWithCofactor(f, g);
    return { gcd, s, t: g.length === 0 ? [] : this.quotient(this.sub(gcd, this.mul(s, f)), g) };
  }

  private gcdWithCofactor(f: Univariate<T>, g: Univariate<T>): [Univariate<T>, Univariate<T>] {
    // Each pair is a remainder and its cofactor of f. Monic remainders keep the coefficients small.
    const normalized = (remainder: Univariate<T>, cofactor: Univariate<T>): [Univariate<T>, Univariate<T>] => {
      if (remainder.length === 0) return [remainder, cofactor];
      const inverse = this.field.div(this.field.one, leadingOf(remainder));
      return [this.scale(remainder, inverse), this.scale(cofactor, inverse)];
    };
    let previous = normalized(f, this.one);
    let current = normalized(g, []);
    while (current[0].length > 0) {
      const [quotient, remainder] = this.divRem(previous[0], current[0]);
      [previous, current] = [current, normalized(remainder, this.sub(previous[1], this.mul(quotient, current[1])))];
    }
    return previous;
  }

  /** Yun's decomposition into monic, square-free, coprime parts. The characteristic is 0 or above the degree. */
  squareFreeDecomposition(f: Univariate<T>): Factors<T> {
    const parts: Factors<T> = [];
    let rest = f;
    let slope = this.derivative(f);
    for (let multiplicity = 0; rest.length > 1; multiplicity++) {
      const part = this.gcd(rest, slope);
      if (multiplicity > 0 && part.length > 1) parts.push([part, multiplicity]);
      rest = this.quotient(rest, part);
      slope = this.sub(this.quotient(slope, part), this.derivative(rest));
    }
    return parts;
  }

  /** The monic polynomial with the same roots, each once. The characteristic is 0 or above the degree. */
  squareFreePart(f: Univariate<T>): Univariate<T> {
    return this.monic(this.quotient(f, this.gcd(f, this.derivative(f))));
  }

  /** The determinant of Sylvester's matrix, by Euclid's algorithm. */
  resultant(f: Univariate<T>, g: Univariate<T>): T {
    const { field } = this;
    if (f.length === 0 || g.length === 0) return field.zero;
    let [a, b, result] = [f, g, field.one];
    while (b.length > 1) {
      const remainder = this.remainder(a, b);
      if (remainder.length === 0) return field.zero;
      if ((degreeOf(a) * degreeOf(b)) % 2 === 1) result = field.neg(result);
      result = field.mul(result, power(field, leadingOf(b), a.length - remainder.length));
      [a, b] = [b, remainder];
    }
    return field.mul(result, power(field, b[0], degreeOf(a)));
  }

  /** The sums of the k-th powers of the roots, for k from 0 to `count` - 1, by Newton's identities. */
  powerSums(f: Univariate<T>, count: number): T[] {
    // They are the coefficients of f'/f in powers of 1/x.
    const shifted = [...this.zeros(count), ...this.derivative(f)];
    const quotient = this.quotient(this.trim(shifted), f);
    return Array.from({ length: count }, (_, k) => quotient[count - 1 - k] ?? this.field.zero);
  }

  /** The monic polynomial of degree n whose roots have the power sums `sums[1..n]`. For characteristic 0. */
  fromPowerSums(sums: readonly T[]): Univariate<T> {
    const { field } = this;
    const descending = [field.one];
    for (let k = 1; k < sums.length; k++) {
      spend(k);
      const total = descending.reduce((sum, known, i) => field.add(sum, field.mul(known, sums[k - i])), field.zero);
      descending.push(field.div(total, field.fromInteger(BigInt(-k))));
    }
    return descending.reverse();
  }
}
