import type { JobOptions } from "../../runtime/job.js";

/**
 * A value of the package jsbi, of whichever version.
 *
 * @example
 * polynomialRing("x").from(JSBI.BigInt("12345678901234567890"));
 */
export interface JsbiLike {
  toDebugString(): string;
  toString(radix?: number): string;
}

/**
 * A number. A `number` stands for the decimal that it prints as, and a string may be a fraction.
 *
 * @example
 * const values: Scalar[] = [3, 0.25, 10n ** 30n, "-2/3"];
 */
export type Scalar = number | bigint | string | JsbiLike;

/**
 * What an operation takes for a polynomial: one of the same variables and coefficients, a number, or text.
 *
 * @example
 * polynomialRing("x, y").from("x").multiply(2).add("y^2");
 */
export type Operand = Polynomial | Scalar;

/**
 * `coefficient / denominator` times the variables to their `exponents`. The denominator is 1 except over Q.
 *
 * @example
 * polynomialRing("x, y").from("3/4*x*y^2").leadingTerm(); // { exponents: [1, 2], coefficient: 3n, denominator: 4n }
 */
export interface Term {
  readonly exponents: readonly number[];
  readonly coefficient: bigint;
  readonly denominator: bigint;
}

/**
 * A term as `fromTerms` takes it.
 *
 * @example
 * polynomialRing("x, y").fromTerms([{ exponents: [2, 1], coefficient: "1/2" }]);
 */
export interface TermInput {
  readonly exponents: ArrayLike<number>;
  readonly coefficient: Scalar;
  readonly denominator?: Scalar;
}

/**
 * The options of a ring. `engine`, `timeout` and the other options of a job apply to each operation in it.
 *
 * @example
 * polynomialRing("x, y", { coefficients: 32003, order: "lex", timeout: 10 });
 */
export interface RingOptions extends Omit<JobOptions, "time"> {
  /** "Q" (the default), "Z", or a prime p for the integers modulo p. */
  readonly coefficients?: "Q" | "Z" | number | bigint;
  /** "grevlex" (the default), "lex", "deglex", "weights:1,2,3", or grevlex blocks: "elim:K" and "blocks:2,1,3". */
  readonly order?: string;
}

/**
 * A reduced Gröbner basis: monic, and by increasing leading monomial.
 *
 * @example
 * const { basis, certainty } = polynomialRing("x, y").groebner(["x^2 + y^2 - 1", "x - y"]);
 */
export interface GroebnerBasis {
  readonly basis: Polynomial[];
  readonly certainty: "proved" | "probable";
}

/**
 * With `certify`, a result that rests on a Gröbner basis is always proved.
 *
 * @example
 * polynomialRing("x, y").groebner(["x^2 + y^2 - 1", "x - y"], { certify: true }).certainty; // "proved"
 */
export interface ProofOptions {
  readonly certify?: boolean;
}

/**
 * A polynomial is its normal form plus the sum of the cofactors times the generators.
 *
 * @example
 * polynomialRing("x, y").reduce("x^2", ["x - y"]).cofactors.map(String); // ["x + y"]
 */
export interface Reduction {
  readonly normalForm: Polynomial;
  readonly cofactors: Polynomial[];
  readonly certainty: "proved" | "probable";
}

/**
 * The Hilbert series of the ideal of the leading monomials, in n variables.
 *
 * @example
 * polynomialRing("x, y").hilbert(["x^2", "y"]).numerator; // [1n, -1n, -1n, 1n]
 */
export interface HilbertSeries {
  /** The coefficients, from degree 0, of the series times (1 - t)^n. */
  readonly numerator: bigint[];
  /** In increasing order. Present in dimension 0, unless there are more than 20,000. */
  readonly standardMonomials?: Polynomial[];
  readonly certainty: "proved" | "probable";
}

/**
 * A polynomial is `constant` times the product of its irreducible factors, each to its multiplicity.
 *
 * @example
 * polynomialRing("x, y").from("2*x^2 - 2*y^2").factor().constant.toString(); // "2"
 */
export interface Factorization {
  readonly constant: Polynomial;
  /** The simplest first. Modulo a prime they are monic; otherwise they have coprime integer coefficients, the first positive. */
  readonly factors: { readonly factor: Polynomial; readonly multiplicity: number }[];
}

/**
 * A ring of polynomials, from `polynomialRing`.
 *
 * @example
 * const [x, y] = polynomialRing("x, y").generators;
 */
export interface PolynomialRing {
  /** From the largest to the smallest. */
  readonly variables: readonly string[];
  readonly coefficients: "Q" | "Z" | bigint;
  readonly order: string;
  /** The variables as polynomials. */
  readonly generators: readonly Polynomial[];
  /** Reads text, makes a constant, or brings over a polynomial of any other ring by the names of its variables. */
  from(value: Operand): Polynomial;
  /** The sum of terms in any order. */
  fromTerms(terms: Iterable<TermInput>): Polynomial;
  /** The Gröbner basis of an ideal over a field. With `certify`, it is always proved. */
  groebner(generators: Iterable<Operand>, options?: ProofOptions): GroebnerBasis;
  /** The Gröbner basis of the polynomials that some power of `by` multiplies into the ideal. */
  saturate(generators: Iterable<Operand>, by: Operand, options?: ProofOptions): GroebnerBasis;
  /** The normal form modulo an ideal, with a cofactor for each generator. */
  reduce(polynomial: Operand, generators: Iterable<Operand>, options?: ProofOptions): Reduction;
  hilbert(generators: Iterable<Operand>, options?: ProofOptions): HilbertSeries;
}

/**
 * An immutable polynomial.
 *
 * @example
 * polynomialRing("x, y").from("x + y").power(2).subtract("2*x*y").toString(); // "x^2 + y^2"
 */
export interface Polynomial {
  readonly ring: PolynomialRing;
  readonly termCount: number;

  add(other: Operand): Polynomial;
  subtract(other: Operand): Polynomial;
  negate(): Polynomial;
  multiply(other: Operand): Polynomial;
  power(exponent: number): Polynomial;
  /** The exact quotient. Throws an `InputError` if there is none. */
  divide(divisor: Operand): Polynomial;
  /** The exact quotient, or undefined if there is none. */
  tryDivide(divisor: Operand): Polynomial | undefined;
  /** No term of the remainder is a multiple of the divisor's leading monomial. Over Z, the quotient must be integral. */
  divideWithRemainder(divisor: Operand): { quotient: Polynomial; remainder: Polynomial };
  /**
   * The remainder of I^(m - n + 1) times this, as a polynomial in `variable`. Here m and n are the two degrees in it, and
   * I is the divisor's coefficient of its highest power. If m < n, it is this polynomial.
   */
  pseudoRemainder(divisor: Operand, variable: string): Polynomial;
  /** Monic over a field. Over Z it has the common integer factor and a positive leading coefficient. */
  gcd(other: Operand): Polynomial;
  factor(): Factorization;
  /** The determinant of Sylvester's matrix of the two, as polynomials in `variable`. */
  resultant(other: Operand, variable: string): Polynomial;
  derivative(variable: string): Polynomial;
  /** Puts numbers or polynomials in place of some or all variables, all at once. */
  evaluate(values: Readonly<Record<string, Operand>>): Polynomial;
  /** The difference of the least multiples of the two that have the same leading term; over a field, a monic one. */
  sPolynomial(other: Operand): Polynomial;
  /** A remainder on division by all of `basis`, over a field. It is unique if that is a Gröbner basis. */
  normalForm(basis: Iterable<Operand>): Polynomial;

  isZero(): boolean;
  equals(other: Operand): boolean;
  /** The degree in one variable, or else the total degree; -1 for the zero polynomial. */
  degree(variable?: string): number;
  /** By decreasing monomial in the ring's order. */
  terms(): IterableIterator<Term>;
  /** The term with these exponents. Its coefficient may be 0. */
  term(exponents: ArrayLike<number>): Term;
  /** Undefined for the zero polynomial. */
  leadingTerm(): Term | undefined;
  /** The terms in the ring's order. The default format reads back in. */
  toString(format?: "text" | "latex" | "maple" | "mathematica" | "sympy"): string;
  toJSON(): string;
}
