// The objects of liewu/poly. They check their arguments and run each operation as a job; arithmetic.ts does the arithmetic.

import { printMonomial } from "../../commands/common/polynomials/monomials.js";
import { readOrder } from "../../commands/common/polynomials/order.js";
import { printTerms } from "../../commands/common/polynomials/output.js";
import type { MonomialOrder } from "../../numbers/monomials/order.js";
import { gcd, gcdModulo } from "../../poly/gcd.js";
import { Poly } from "../../poly/poly.js";
import { InputError } from "../../runtime/errors.js";
import { Job } from "../../runtime/job.js";
import { convert } from "../../syntax/output/convert.js";
import { FORMATS, type Format } from "../../syntax/output/print.js";
import { Arithmetic, type Value } from "./arithmetic.js";
import { factorsOf, resultantOf } from "./factors.js";
import { basisOf, hilbertOf, reductionOf, remainderOf, sPolynomialOf } from "./ideals.js";
import {
  readCoefficients,
  readExponent,
  readExponents,
  readOptions,
  readPolynomial,
  readTerms,
  readVariables,
} from "./input.js";
import { substitute } from "./substitution.js";
import {
  coefficientOfTerm,
  exponentsOfTerm,
  findTerm,
  leadingTerm,
  sortedIndices,
  termAt,
  totalDegree,
} from "./terms.js";
import type {
  Factorization,
  GroebnerBasis,
  HilbertSeries,
  Operand,
  Polynomial,
  PolynomialRing,
  ProofOptions,
  Reduction,
  RingOptions,
  Term,
  TermInput,
} from "./types.js";

/** The hook by which Node's console.log shows an object. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

export class Ring implements PolynomialRing {
  readonly variables: readonly string[];
  readonly coefficients: "Q" | "Z" | bigint;
  readonly order: string;
  readonly arithmetic: Arithmetic;
  readonly monomialOrder: MonomialOrder;
  private readonly options: RingOptions;
  private knownGenerators: readonly Polynomial[] | undefined;

  constructor(variables: string | readonly string[], options: RingOptions) {
    this.options = readOptions(options);
    this.variables = this.run(() => readVariables(variables));
    this.coefficients = this.run(() => readCoefficients(this.options.coefficients));
    this.order = this.options.order ?? "grevlex";
    this.monomialOrder = readOrder(this.order, this.variables.length);
    this.arithmetic = new Arithmetic(this.variables.length, this.coefficients);
  }

  get generators(): readonly Polynomial[] {
    this.knownGenerators ??= Object.freeze(
      this.variables.map((_, i) => this.make(() => this.arithmetic.fromPoly(Poly.variable(i)))),
    );
    return this.knownGenerators;
  }

  from(value: Operand): Polynomial {
    return this.make(() => (value instanceof Element && !this.accepts(value) ? this.imageOf(value) : this.read(value)));
  }

  fromTerms(terms: Iterable<TermInput>): Polynomial {
    return this.make(() => {
      const { num, den } = readTerms(listOf(terms, "terms"), this.variables.length);
      return this.arithmetic.fromPoly(num, den);
    });
  }

  groebner(generators: Iterable<Operand>, { certify }: ProofOptions = {}): GroebnerBasis {
    this.requireField("a Gröbner basis");
    return this.run(() => {
      const { basis, certainty } = basisOf(this, this.readAll(generators), { certify });
      return { basis: this.elementsOf(basis), certainty };
    });
  }

  saturate(generators: Iterable<Operand>, by: Operand, { certify }: ProofOptions = {}): GroebnerBasis {
    this.requireField("a saturation");
    return this.run(() => {
      const { basis, certainty } = basisOf(this, this.readAll(generators), { certify }, this.read(by));
      return { basis: this.elementsOf(basis), certainty };
    });
  }

  reduce(polynomial: Operand, generators: Iterable<Operand>, { certify }: ProofOptions = {}): Reduction {
    this.requireField("a normal form");
    return this.run(() => {
      const { normalForm, cofactors, certainty } = reductionOf(this, this.read(polynomial), this.readAll(generators), {
        certify,
      });
      return { normalForm: new Element(this, normalForm), cofactors: this.elementsOf(cofactors), certainty };
    });
  }

  hilbert(generators: Iterable<Operand>, { certify }: ProofOptions = {}): HilbertSeries {
    this.requireField("a Hilbert series");
    return this.run(() => {
      const { numerator, standard, certainty } = hilbertOf(this, this.readAll(generators), { certify });
      return { numerator, ...(standard && { standardMonomials: this.elementsOf(standard) }), certainty };
    });
  }

  toString(): string {
    const coefficients = typeof this.coefficients === "bigint" ? `GF(${this.coefficients})` : this.coefficients;
    return `${coefficients}[${this.variables.join(", ")}]`;
  }

  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return `${this} (${this.order})`;
  }

  run<T>(work: () => T): T {
    return new Job(this.options).run(work);
  }

  make(work: () => Value): Element {
    return new Element(this, this.run(work));
  }

  read(operand: Operand): Value {
    if (!(operand instanceof Element)) {
      const { num, den } = readPolynomial(operand, this.variables);
      return this.arithmetic.fromPoly(num, den.leadingCoefficient());
    }
    if (this.accepts(operand)) return operand.value;
    throw new InputError(`a polynomial of ${operand.ring} is used in ${this}`, undefined, "its image by ring.from");
  }

  readAll(operands: Iterable<Operand>): Value[] {
    return listOf(operands, "polynomials").map((operand) => this.read(operand));
  }

  indexOf(variable: string): number {
    const index = this.variables.indexOf(variable);
    if (index >= 0) return index;
    throw new InputError(`"${String(variable)}" is not a variable of ${this}`, undefined, "the name of a variable");
  }

  requireField(what: string): void {
    if (this.coefficients === "Z") {
      throw new InputError(`${what} needs a field`, undefined, "a ring over Q or modulo a prime");
    }
  }

  private elementsOf(values: readonly Value[]): Polynomial[] {
    return values.map((value) => new Element(this, value));
  }

  /** Values do not depend on the order or on the options. */
  private accepts({ ring }: Element): boolean {
    return ring === this || `${ring}` === `${this}`;
  }

  private imageOf({ ring, value }: Element): Value {
    const renamed = ring.arithmetic.numerator(value).rename((variable) => this.indexOf(ring.variables[variable]));
    return this.arithmetic.fromPoly(renamed, value.den);
  }
}

/** A string is iterable too, but never what is meant. */
function listOf<T>(items: Iterable<T>, what: string): T[] {
  if (typeof items === "object" && items !== null && Symbol.iterator in items) return [...items];
  throw new InputError(`the ${what} are not a list`, undefined, "an array");
}

class Element implements Polynomial {
  constructor(
    readonly ring: Ring,
    readonly value: Value,
  ) {}

  get termCount(): number {
    return this.value.num.length;
  }

  add(other: Operand): Polynomial {
    return this.ring.make(() => this.ring.arithmetic.add(this.value, this.ring.read(other), 1n));
  }

  subtract(other: Operand): Polynomial {
    return this.ring.make(() => this.ring.arithmetic.add(this.value, this.ring.read(other), -1n));
  }

  negate(): Polynomial {
    return this.multiply(-1n);
  }

  multiply(other: Operand): Polynomial {
    return this.ring.make(() => this.ring.arithmetic.multiply(this.value, this.ring.read(other)));
  }

  power(exponent: number): Polynomial {
    return this.ring.make(() => this.ring.arithmetic.power(this.value, readExponent(exponent)));
  }

  divide(divisor: Operand): Polynomial {
    const quotient = this.tryDivide(divisor);
    if (quotient) return quotient;
    throw new InputError(
      `the division is not exact in ${this.ring}`,
      undefined,
      "a factor, or else divideWithRemainder",
    );
  }

  tryDivide(divisor: Operand): Polynomial | undefined {
    const quotient = this.ring.run(() => this.ring.arithmetic.tryDivide(this.value, this.readDivisor(divisor)));
    return quotient && new Element(this.ring, quotient);
  }

  divideWithRemainder(operand: Operand): { quotient: Polynomial; remainder: Polynomial } {
    const { ring, value } = this;
    const { arithmetic } = ring;
    return ring.run(() => {
      const divisor = this.readDivisor(operand);
      const remainder = remainderOf(arithmetic, ring.monomialOrder, value, [divisor]);
      const quotient = arithmetic.tryDivide(arithmetic.add(value, remainder, -1n), divisor);
      if (!quotient) throw new InputError("the quotient needs a ring over Q", undefined, "an integral quotient");
      return { quotient: new Element(ring, quotient), remainder: new Element(ring, remainder) };
    });
  }

  pseudoRemainder(divisor: Operand, variable: string): Polynomial {
    const { ring } = this;
    return ring.make(() =>
      ring.arithmetic.pseudoRemainder(this.value, this.readDivisor(divisor), ring.indexOf(variable)),
    );
  }

  gcd(other: Operand): Polynomial {
    const { ring } = this;
    const { arithmetic } = ring;
    return ring.make(() => {
      const [a, b] = [this.value, ring.read(other)].map((value) => arithmetic.numerator(value));
      const common = arithmetic.modulus === 0n ? gcd(a, b) : gcdModulo(a, b, arithmetic.modulus);
      const lead = leadingTerm(arithmetic.fromPoly(common), ring.monomialOrder)?.coefficient ?? 1n;
      const sign = lead < 0n ? -1n : 1n;
      return arithmetic.fromPoly(common, ring.coefficients === "Z" ? sign : lead);
    });
  }

  factor(): Factorization {
    const { ring } = this;
    const { constant, factors } = ring.run(() => factorsOf(ring, this.value));
    return {
      constant: new Element(ring, constant),
      factors: factors.map(({ factor, multiplicity }) => ({ factor: new Element(ring, factor), multiplicity })),
    };
  }

  resultant(other: Operand, variable: string): Polynomial {
    const { ring } = this;
    return ring.make(() => resultantOf(ring.arithmetic, this.value, ring.read(other), ring.indexOf(variable)));
  }

  derivative(variable: string): Polynomial {
    const { ring, value } = this;
    return ring.make(() =>
      ring.arithmetic.fromPoly(ring.arithmetic.numerator(value).derivative(ring.indexOf(variable)), value.den),
    );
  }

  evaluate(values: Readonly<Record<string, Operand>>): Polynomial {
    const { ring } = this;
    if (Object.prototype.toString.call(values) !== "[object Object]") {
      throw new InputError("the values are not given by name", undefined, "an object such as { x: 1 }");
    }
    return ring.make(() => {
      const images = Object.entries(values).map(([name, image]) => [ring.indexOf(name), ring.read(image)] as const);
      return substitute(ring.arithmetic, this.value, new Map(images));
    });
  }

  sPolynomial(other: Operand): Polynomial {
    return this.ring.make(() =>
      sPolynomialOf(this.ring.arithmetic, this.ring.monomialOrder, this.value, this.ring.read(other)),
    );
  }

  normalForm(basis: Iterable<Operand>): Polynomial {
    const { ring } = this;
    ring.requireField("a normal form");
    return ring.make(() => remainderOf(ring.arithmetic, ring.monomialOrder, this.value, ring.readAll(basis)));
  }

  isZero(): boolean {
    return this.termCount === 0;
  }

  equals(other: Operand): boolean {
    return this.subtract(other).isZero();
  }

  degree(variable?: string): number {
    if (variable === undefined) return totalDegree(this.value);
    const degree = this.value.num.degrees()[this.ring.arithmetic.positionOf(this.ring.indexOf(variable))];
    return this.isZero() ? -1 : degree;
  }

  *terms(): IterableIterator<Term> {
    const indices = this.ring.run(() => sortedIndices(this.value, this.ring.monomialOrder));
    for (const index of indices) yield termAt(this.value, index);
  }

  term(exponents: ArrayLike<number>): Term {
    return findTerm(this.value, readExponents(exponents, this.ring.variables.length));
  }

  leadingTerm(): Term | undefined {
    return leadingTerm(this.value, this.ring.monomialOrder);
  }

  toString(format: Format = "text"): string {
    if (!FORMATS.includes(format)) throw new InputError(`unknown format "${format}"`, undefined, FORMATS.join(", "));
    if (this.isZero()) return "0";
    const { ring, value } = this;
    return ring.run(() => {
      const indices = sortedIndices(value, ring.monomialOrder);
      const coefficients = indices.map((index) => coefficientOfTerm(value, index));
      const text = printTerms(coefficients, (term) =>
        printMonomial(exponentsOfTerm(value, indices[term]), ring.variables),
      );
      return convert(text, format);
    });
  }

  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.termCount <= 1000 ? this.toString() : `a polynomial of ${this.termCount} terms in ${this.ring}`;
  }

  private readDivisor(operand: Operand): Value {
    const divisor = this.ring.read(operand);
    if (divisor.num.length === 0) throw new InputError("division by zero");
    return divisor;
  }
}
