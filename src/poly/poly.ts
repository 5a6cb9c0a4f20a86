import { ensure } from "../job/errors.js";
import { spend } from "../job/job.js";
import { type Field, power } from "../numbers/field.js";
import { gcd } from "../numbers/integer.js";
import {
  compareMonomials,
  divideMonomials,
  exponentIn,
  gcdOfMonomials,
  type Monomial,
  multiplyMonomials,
  restrictMonomial,
  totalDegreeOf,
  UNIT_MONOMIAL,
} from "./monomial.js";

export type Term = readonly [Monomial, bigint];

/** An immutable polynomial over the integers in the variables 0, 1, 2, ... */
export class Poly {
  static readonly ZERO = new Poly([], []);
  static readonly ONE = new Poly([UNIT_MONOMIAL], [1n]);

  /** The monomials must decrease strictly, and no coefficient may be zero. `fromTerms` asks for neither. */
  constructor(
    readonly monomials: readonly Monomial[],
    readonly coefficients: readonly bigint[],
  ) {}

  static constant(value: bigint | number): Poly {
    return Poly.term(UNIT_MONOMIAL, BigInt(value));
  }

  static variable(variable: number, exponent = 1): Poly {
    return exponent === 0 ? Poly.ONE : new Poly([[variable, exponent]], [1n]);
  }

  static term(monomial: Monomial, coefficient = 1n): Poly {
    return coefficient === 0n ? Poly.ZERO : new Poly([monomial], [coefficient]);
  }

  static fromTerms(terms: readonly Term[]): Poly {
    const sorted = [...terms].sort((a, b) => compareMonomials(b[0], a[0]));
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    for (let i = 0; i < sorted.length; ) {
      const monomial = sorted[i][0];
      let sum = sorted[i++][1];
      while (i < sorted.length && compareMonomials(sorted[i][0], monomial) === 0) sum += sorted[i++][1];
      if (sum === 0n) continue;
      monomials.push(monomial);
      coefficients.push(sum);
    }
    return new Poly(monomials, coefficients);
  }

  /** Adds in a balanced tree, so that no term is copied more than log n times. */
  static sum(summands: readonly Poly[], from = 0, to = summands.length): Poly {
    if (to - from <= 1) return to === from ? Poly.ZERO : summands[from];
    const middle = (from + to) >> 1;
    return Poly.sum(summands, from, middle).add(Poly.sum(summands, middle, to));
  }

  /** The number of terms. */
  get length(): number {
    return this.monomials.length;
  }

  terms(): Term[] {
    return this.monomials.map((monomial, i) => [monomial, this.coefficients[i]]);
  }

  isZero(): boolean {
    return this.monomials.length === 0;
  }

  isConstant(): boolean {
    return this.monomials.length === 0 || this.monomials[0].length === 0;
  }

  isOne(): boolean {
    return this.isConstant() && this.coefficients[0] === 1n;
  }

  /** The coefficient of the largest monomial; of a constant, its value. */
  leadingCoefficient(): bigint {
    return this.isZero() ? 0n : this.coefficients[0];
  }

  equals(other: Poly): boolean {
    if (this.length !== other.length) return false;
    for (let i = 0; i < this.length; i++) {
      if (this.coefficients[i] !== other.coefficients[i]) return false;
      if (compareMonomials(this.monomials[i], other.monomials[i]) !== 0) return false;
    }
    return true;
  }

  /** Equal polynomials, and only they, have equal keys. */
  key(): string {
    return `${this.coefficients.join()}:${this.monomials.join(";")}`;
  }

  add(other: Poly): Poly {
    if (this.isZero()) return other;
    if (other.isZero()) return this;
    spend(this.length + other.length);
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    let i = 0;
    let j = 0;
    while (i < this.length || j < other.length) {
      const order =
        i === this.length ? -1 : j === other.length ? 1 : compareMonomials(this.monomials[i], other.monomials[j]);
      const monomial = order < 0 ? other.monomials[j] : this.monomials[i];
      let coefficient = order < 0 ? other.coefficients[j++] : this.coefficients[i++];
      if (order === 0) coefficient += other.coefficients[j++];
      if (coefficient === 0n) continue;
      monomials.push(monomial);
      coefficients.push(coefficient);
    }
    return new Poly(monomials, coefficients);
  }

  sub(other: Poly): Poly {
    return this.add(other.neg());
  }

  neg(): Poly {
    return this.scale(-1n);
  }

  scale(factor: bigint): Poly {
    return this.mulTerm(UNIT_MONOMIAL, factor);
  }

  mulTerm(monomial: Monomial, coefficient: bigint): Poly {
    if (coefficient === 0n) return Poly.ZERO;
    if (coefficient === 1n && monomial.length === 0) return this;
    return new Poly(
      monomial.length === 0 ? this.monomials : this.monomials.map((own) => multiplyMonomials(own, monomial)),
      coefficient === 1n ? this.coefficients : this.coefficients.map((own) => own * coefficient),
    );
  }

  mul(other: Poly): Poly {
    if (this.length > other.length) return other.mul(this);
    spend(this.length * other.length);
    if (this.length === 1) return other.mulTerm(this.monomials[0], this.coefficients[0]);
    return Poly.sum(this.monomials.map((monomial, i) => other.mulTerm(monomial, this.coefficients[i])));
  }

  pow(exponent: number): Poly {
    if (exponent <= 1) return exponent === 0 ? Poly.ONE : this;
    const half = this.pow(Math.floor(exponent / 2));
    return exponent % 2 === 0 ? half.mul(half) : half.mul(half).mul(this);
  }

  /** The quotient over the integers, or undefined if the division is not exact. */
  tryDivide(divisor: Poly): Poly | undefined {
    ensure(!divisor.isZero(), "a divisor is not zero");
    if (divisor.length === 1) return this.tryDivideByTerm(divisor.monomials[0], divisor.coefficients[0]);
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    for (let rest: Poly = this; !rest.isZero(); ) {
      const monomial = divideMonomials(rest.monomials[0], divisor.monomials[0]);
      if (!monomial || rest.coefficients[0] % divisor.coefficients[0] !== 0n) return undefined;
      const coefficient = rest.coefficients[0] / divisor.coefficients[0];
      monomials.push(monomial);
      coefficients.push(coefficient);
      rest = rest.add(divisor.mulTerm(monomial, -coefficient));
    }
    return new Poly(monomials, coefficients);
  }

  private tryDivideByTerm(monomial: Monomial, coefficient: bigint): Poly | undefined {
    if (coefficient === 1n && monomial.length === 0) return this;
    const monomials: Monomial[] = [];
    for (let i = 0; i < this.length; i++) {
      const quotient = divideMonomials(this.monomials[i], monomial);
      if (!quotient || this.coefficients[i] % coefficient !== 0n) return undefined;
      monomials.push(quotient);
    }
    const coefficients = this.coefficients.map((own) => own / coefficient);
    return new Poly(monomials, coefficients);
  }

  /** The quotient by a known divisor. */
  divide(divisor: Poly): Poly {
    const quotient = this.tryDivide(divisor);
    ensure(quotient, "the division is exact");
    return quotient;
  }

  /** The remainder of I^(m - n + 1) * this by `divisor`, of degrees m and n in `variable`, with I the initial. */
  pseudoRemainder(divisor: Poly, variable: number): Poly {
    const degree = divisor.degree(variable);
    const initial = divisor.coefficient(variable, degree);
    let rest: Poly = this;
    for (let power = this.degree(variable); power >= degree; power--) {
      const multiplier = rest.coefficient(variable, power).mul(Poly.variable(variable, power - degree));
      rest = rest.mul(initial).sub(divisor.mul(multiplier));
    }
    return rest;
  }

  /** The gcd of the coefficients, with the sign of the leading one. */
  content(): bigint {
    let common = 0n;
    for (let i = 0; i < this.length && common !== 1n; i++) common = gcd(common, this.coefficients[i]);
    return this.leadingCoefficient() < 0n ? -common : common;
  }

  /** This without its integer content: the leading coefficient is positive. */
  primitive(): Poly {
    return this.isZero() ? this : this.divide(Poly.constant(this.content()));
  }

  /** The largest monomial that divides every term. */
  monomialContent(): Monomial {
    let common = this.monomials[this.length - 1] ?? UNIT_MONOMIAL;
    for (let i = 0; i < this.length - 1 && common.length > 0; i++) common = gcdOfMonomials(common, this.monomials[i]);
    return common;
  }

  /** The variables that occur, in increasing order. */
  variables(): number[] {
    const found = new Set<number>();
    for (const monomial of this.monomials) {
      for (let i = 0; i < monomial.length; i += 2) found.add(monomial[i]);
    }
    return [...found].sort((a, b) => a - b);
  }

  /** Whether some variable that `test` accepts occurs. */
  involves(test: (variable: number) => boolean): boolean {
    for (const monomial of this.monomials) {
      for (let i = 0; i < monomial.length; i += 2) {
        if (test(monomial[i])) return true;
      }
    }
    return false;
  }

  /** The degree in one variable; -1 for the zero polynomial. */
  degree(variable: number): number {
    let degree = -1;
    for (const monomial of this.monomials) degree = Math.max(degree, exponentIn(monomial, variable));
    return degree;
  }

  totalDegree(): number {
    return this.monomials.reduce((degree, monomial) => Math.max(degree, totalDegreeOf(monomial)), -1);
  }

  /** The coefficient of variable^power, a polynomial in the other variables. */
  coefficient(variable: number, power: number): Poly {
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    for (let i = 0; i < this.length; i++) {
      if (exponentIn(this.monomials[i], variable) !== power) continue;
      monomials.push(restrictMonomial(this.monomials[i], (other) => other !== variable));
      coefficients.push(this.coefficients[i]);
    }
    return new Poly(monomials, coefficients);
  }

  /** The coefficients of variable^0, variable^1, ... up to the degree. */
  coefficientsIn(variable: number): Poly[] {
    const byPower = new Array<Poly>(this.degree(variable) + 1).fill(Poly.ZERO);
    for (const [monomial, coefficient] of this.collect((other) => other === variable)) {
      byPower[exponentIn(monomial, variable)] = coefficient;
    }
    return byPower;
  }

  /** This as a polynomial in the variables that `isMain` accepts: its monomials, each with its coefficient. */
  collect(isMain: (variable: number) => boolean): [Monomial, Poly][] {
    spend(this.length);
    const isRest = (variable: number) => !isMain(variable);
    const groups = new Map<string, { main: Monomial; monomials: Monomial[]; coefficients: bigint[] }>();
    this.monomials.forEach((monomial, i) => {
      const main = restrictMonomial(monomial, isMain);
      const key = main.join();
      const group = groups.get(key) ?? { main, monomials: [], coefficients: [] };
      groups.set(key, group);
      group.monomials.push(restrictMonomial(monomial, isRest));
      group.coefficients.push(this.coefficients[i]);
    });
    return [...groups.values()].map((group) => [group.main, new Poly(group.monomials, group.coefficients)]);
  }

  derivative(variable: number): Poly {
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    const divisor = [variable, 1];
    for (let i = 0; i < this.length; i++) {
      const exponent = exponentIn(this.monomials[i], variable);
      if (exponent === 0) continue;
      monomials.push(divideMonomials(this.monomials[i], divisor) as Monomial);
      coefficients.push(this.coefficients[i] * BigInt(exponent));
    }
    return new Poly(monomials, coefficients);
  }

  /** Horner's rule in one variable. */
  substitute(variable: number, value: Poly): Poly {
    return this.coefficientsIn(variable).reduceRight((sum, coefficient) => sum.mul(value).add(coefficient), Poly.ZERO);
  }

  /** The same polynomial in other variables. */
  rename(newVariable: (variable: number) => number): Poly {
    const renamed = this.terms().map(([monomial, coefficient]): Term => {
      let image = UNIT_MONOMIAL;
      for (let i = 0; i < monomial.length; i += 2) {
        image = multiplyMonomials(image, [newVariable(monomial[i]), monomial[i + 1]]);
      }
      return [image, coefficient];
    });
    return Poly.fromTerms(renamed);
  }

  /** The image in any field, given the images of the variables. */
  evaluate<T>(field: Field<T>, valueAt: (variable: number) => T): T {
    spend(this.length);
    let sum = field.zero;
    this.monomials.forEach((monomial, term) => {
      let product = field.fromInteger(this.coefficients[term]);
      for (let i = 0; i < monomial.length; i += 2) {
        product = field.mul(product, power(field, valueAt(monomial[i]), monomial[i + 1]));
      }
      sum = field.add(sum, product);
    });
    return sum;
  }
}
