import * as flat from "../engine/arithmetic.js";
import type { Flat } from "../engine/flat.js";
import { checkExponent } from "../engine/packing.js";
import { power, type Semiring } from "../numbers/field.js";
import { contentOf } from "../numbers/gcd.js";
import { inBalancedTree } from "../numbers/lists.js";
import { ensure } from "../runtime/errors.js";
import { spend } from "../runtime/job.js";
import { fromFlat, toFlat } from "./flat-form.js";
import {
  compareMonomials,
  divideMonomials,
  dividesMonomial,
  exponentIn,
  gcdOfMonomials,
  lcmOfMonomials,
  type Monomial,
  multiplyMonomials,
  restrictMonomial,
  totalDegreeOf,
  UNIT_MONOMIAL,
  variablesOf,
} from "./monomial.js";

export type Term = readonly [Monomial, bigint];

/**
 * From this many products of terms on, the engine repays the change of form, which costs about 25 µs and 0.1 µs a term.
 * Measured in five variables: merging and the engine are level between 12 by 12 and 20 by 20 terms.
 */
const ENGINE_BREAK_EVEN = 256;

/** A factor or a quotient with no more terms than this costs a few merges, however long the other polynomial is. */
const FEW_TERMS = 6;

/** An immutable polynomial over the integers in the variables 0, 1, 2, ... */
export class Poly {
  static readonly ZERO = new Poly([], []);
  static readonly ONE = new Poly([UNIT_MONOMIAL], [1n]);

  #degrees: Monomial | undefined;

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

  static sum(summands: readonly Poly[]): Poly {
    return summands.length === 0 ? Poly.ZERO : inBalancedTree(summands, (a, b) => a.add(b));
  }

  static product(factors: readonly Poly[]): Poly {
    return factors.reduce((product, factor) => product.mul(factor), Poly.ONE);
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
    if (this === other) return true;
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
    return this.isZero() ? other : this.addMultiple(other, UNIT_MONOMIAL, 1n);
  }

  sub(other: Poly): Poly {
    return this.addMultiple(other, UNIT_MONOMIAL, -1n);
  }

  /** this + factor * shift * other for a nonzero factor, in one merge. */
  private addMultiple(other: Poly, shift: Monomial, factor: bigint): Poly {
    if (other.isZero()) return this;
    spend(this.length + other.length);
    const isUnscaled = factor === 1n;
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    let i = 0;
    for (let j = 0; j < other.length; j++) {
      const monomial = multiplyMonomials(other.monomials[j], shift);
      let coefficient = isUnscaled ? other.coefficients[j] : factor * other.coefficients[j];
      let order = -1;
      for (; i < this.length; i++) {
        order = compareMonomials(this.monomials[i], monomial);
        if (order <= 0) break;
        monomials.push(this.monomials[i]);
        coefficients.push(this.coefficients[i]);
      }
      if (order === 0) {
        coefficient += this.coefficients[i++];
        if (coefficient === 0n) continue;
      }
      monomials.push(monomial);
      coefficients.push(coefficient);
    }
    for (; i < this.length; i++) {
      monomials.push(this.monomials[i]);
      coefficients.push(this.coefficients[i]);
    }
    return new Poly(monomials, coefficients);
  }

  neg(): Poly {
    return new Poly(
      this.monomials,
      this.coefficients.map((own) => -own),
    );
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
    if (this.isZero()) return this;
    if (this.length > FEW_TERMS && this.length * other.length >= ENGINE_BREAK_EVEN) {
      return this.onEngine(other, (a, b) => flat.sumOfProducts([[a, b]], 0n)) as Poly;
    }
    spend(other.length);
    let product = other.mulTerm(this.monomials[0], this.coefficients[0]);
    for (let i = 1; i < this.length; i++) product = product.addMultiple(other, this.monomials[i], this.coefficients[i]);
    return product;
  }

  /** Runs an operation on the flat forms of this and `other`, whose variables it is told. */
  private onEngine(
    other: Poly,
    operation: (a: Flat, b: Flat, variables: number[]) => Flat | undefined,
  ): Poly | undefined {
    const variables = variablesOf(lcmOfMonomials(this.degrees(), other.degrees()));
    const [a, b] = [this, other].map((poly) => toFlat(poly, poly.degrees(), variables));
    const result = operation(a, b, variables);
    if (!result) return undefined;
    const { monomials, coefficients } = fromFlat(result, variables);
    return new Poly(monomials, coefficients);
  }

  pow(exponent: number): Poly {
    if (exponent <= 1) return exponent === 0 ? Poly.ONE : this;
    if (this.length === 2) return this.binomialPower(exponent);
    if (this.length !== 1) return flat.sparsePower<Poly>(this, exponent, (a, b) => a.mul(b));
    const monomial = this.monomials[0].map((entry, i) => (i % 2 === 0 ? entry : checkExponent(entry * exponent)));
    return new Poly([monomial], [this.coefficients[0] ** BigInt(exponent)]);
  }

  /** By the binomial theorem, each term from the one before it. */
  private binomialPower(exponent: number): Poly {
    const first = Poly.term(this.monomials[0], this.coefficients[0]).pow(exponent);
    const [monomials, coefficients] = [[first.monomials[0]], [first.coefficients[0]]];
    for (let k = 0; k < exponent; k++) {
      spend(1 + exponent / 1024);
      monomials.push(
        multiplyMonomials(divideMonomials(monomials[k], this.monomials[0]) as Monomial, this.monomials[1]),
      );
      const multiple = coefficients[k] * (this.coefficients[1] * BigInt(exponent - k));
      coefficients.push(multiple / (this.coefficients[0] * BigInt(k + 1)));
    }
    return new Poly(monomials, coefficients);
  }

  /** The quotient over the integers, or undefined if the division is not exact. */
  tryDivide(divisor: Poly): Poly | undefined {
    ensure(!divisor.isZero(), "a divisor is not zero");
    if (this.isZero()) return this;
    if (divisor.length === 1) return this.tryDivideByTerm(divisor.monomials[0], divisor.coefficients[0]);
    if (this.equals(divisor)) return Poly.ONE;
    if (!this.termIsMultiple(0, divisor, 0) || !this.termIsMultiple(this.length - 1, divisor, divisor.length - 1)) {
      return undefined;
    }
    if (!dividesMonomial(divisor.degrees(), this.degrees())) return undefined;
    const monomials: Monomial[] = [];
    const coefficients: bigint[] = [];
    for (let rest: Poly = this; !rest.isZero(); ) {
      // A trial division that fails nearly always does so within two steps, long before a change of form is repaid.
      const expectedLength = monomials.length + rest.length / divisor.length;
      if (monomials.length >= 2 && expectedLength > FEW_TERMS && expectedLength * divisor.length >= ENGINE_BREAK_EVEN) {
        return this.onEngine(divisor, (a, b) => flat.tryDivide(a, b, 0n));
      }
      if (!rest.termIsMultiple(0, divisor, 0)) return undefined;
      const monomial = divideMonomials(rest.monomials[0], divisor.monomials[0]) as Monomial;
      const coefficient = rest.coefficients[0] / divisor.coefficients[0];
      monomials.push(monomial);
      coefficients.push(coefficient);
      rest = rest.addMultiple(divisor, monomial, -coefficient);
    }
    return new Poly(monomials, coefficients);
  }

  /** The same modulo a prime, for coefficients in [0, p). */
  tryDivideModulo(divisor: Poly, p: bigint): Poly | undefined {
    return divisor.isOne() ? this : this.onEngine(divisor, (a, b) => flat.tryDivide(a, b, p));
  }

  private termIsMultiple(term: number, divisor: Poly, divisorTerm: number): boolean {
    if (!dividesMonomial(divisor.monomials[divisorTerm], this.monomials[term])) return false;
    return this.coefficients[term] % divisor.coefficients[divisorTerm] === 0n;
  }

  private tryDivideByTerm(monomial: Monomial, coefficient: bigint): Poly | undefined {
    if (monomial.length > 0 && !this.monomials.every((own) => dividesMonomial(monomial, own))) return undefined;
    if (coefficient === 1n) return this.divideByMonomial(monomial);
    if (!this.coefficients.every((own) => own % coefficient === 0n)) return undefined;
    const coefficients = this.coefficients.map((own) => own / coefficient);
    return new Poly(this.divideByMonomial(monomial).monomials, coefficients);
  }

  /** The quotient by a monomial that divides every term. */
  divideByMonomial(monomial: Monomial): Poly {
    if (monomial.length === 0) return this;
    return new Poly(
      this.monomials.map((own) => divideMonomials(own, monomial) as Monomial),
      this.coefficients,
    );
  }

  /** The quotient by a known divisor. */
  divide(divisor: Poly): Poly {
    const quotient = this.tryDivide(divisor);
    ensure(quotient, "the division is exact");
    return quotient;
  }

  /** The remainder of I^(m - n + 1) * this by `divisor`, of degrees m and n in `variable`, with I the initial. */
  pseudoRemainder(divisor: Poly, variable: number): Poly {
    ensure(!divisor.isZero(), "a divisor is not zero");
    const degree = divisor.degree(variable);
    const steps = this.degree(variable) - degree + 1;
    if (steps <= 0) return this;
    if (degree === 0) return Poly.ZERO;
    if (steps * this.length * divisor.length >= ENGINE_BREAK_EVEN) {
      return this.onEngine(divisor, (a, b, variables) =>
        flat.pseudoRemainder(a, b, variables.indexOf(variable), 0n),
      ) as Poly;
    }
    const initial = divisor.initial(variable);
    let rest: Poly = this;
    for (let power = this.degree(variable); power >= degree; power--) {
      const multiplier = rest.coefficient(variable, power).mul(Poly.variable(variable, power - degree));
      rest = rest.mul(initial).sub(divisor.mul(multiplier));
    }
    return rest;
  }

  /** The gcd of the coefficients, with the sign of the leading one. */
  content(): bigint {
    const common = contentOf(this.coefficients);
    return this.leadingCoefficient() < 0n ? -common : common;
  }

  /** This without its integer content: the leading coefficient is positive. */
  primitive(): Poly {
    const content = this.content();
    return content === 1n || this.isZero()
      ? this
      : new Poly(
          this.monomials,
          this.coefficients.map((own) => own / content),
        );
  }

  /** The largest monomial that divides every term, and also `within` if that is given. */
  monomialContent(within: Monomial = this.monomials[this.length - 1] ?? UNIT_MONOMIAL): Monomial {
    let common = within;
    for (let i = this.length - 1; i >= 0 && common.length > 0; i--) common = gcdOfMonomials(common, this.monomials[i]);
    return common;
  }

  /** The least monomial that every term divides: its exponents are the degrees. */
  degrees(): Monomial {
    this.#degrees ??= this.monomials.reduce(lcmOfMonomials, this.monomials[0] ?? UNIT_MONOMIAL);
    return this.#degrees;
  }

  /** The variables that occur, in increasing order. */
  variables(): number[] {
    return variablesOf(this.degrees()).reverse();
  }

  /** Whether some variable that `test` accepts occurs. */
  involves(test: (variable: number) => boolean): boolean {
    const degrees = this.degrees();
    for (let i = 0; i < degrees.length; i += 2) {
      if (test(degrees[i])) return true;
    }
    return false;
  }

  /** The degree in one variable; -1 for the zero polynomial. */
  degree(variable: number): number {
    return this.isZero() ? -1 : exponentIn(this.degrees(), variable);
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

  /** The coefficient of the highest power of `variable`. */
  initial(variable: number): Poly {
    return this.coefficient(variable, this.degree(variable));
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

  /** The polynomial with other coefficients, of which some may be zero. */
  mapCoefficients(map: (coefficient: bigint) => bigint): Poly {
    const images = this.coefficients.map((coefficient) => map(coefficient));
    const survives = (_: unknown, term: number) => images[term] !== 0n;
    return new Poly(this.monomials.filter(survives), images.filter(survives));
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
  evaluate<T>(field: Semiring<T>, valueAt: (variable: number) => T): T {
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
