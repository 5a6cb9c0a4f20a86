// Polynomials in the unknown entries of a matrix, with coefficients in any field. Unknowns come and go during a
// search and each term has few of them, so there is no fixed list of variables and no order of terms.

import { laplaceDeterminant } from "../../../linalg/elimination.js";
import type { Matrix } from "../../../linalg/matrix.js";
import type { Field } from "../../../numbers/field.js";
import {
  exponentIn,
  type Monomial,
  multiplyMonomials,
  restrictMonomial,
  totalDegreeOf,
  UNIT_MONOMIAL,
} from "../../../poly/monomial.js";
import { spend } from "../../../runtime/job.js";

/** Terms with distinct monomials and nonzero coefficients, in no particular order. */
export type Polynomial<T> = readonly Term<T>[];
export type Term<T> = readonly [Monomial, T];

export class PolynomialRing<T> {
  readonly zero: Polynomial<T> = [];
  readonly one: Polynomial<T>;

  constructor(readonly field: Field<T>) {
    this.one = this.constant(field.one);
  }

  constant(value: T): Polynomial<T> {
    return this.field.isZero(value) ? [] : [[UNIT_MONOMIAL, value]];
  }

  variable(variable: number): Polynomial<T> {
    return [[[variable, 1], this.field.one]];
  }

  sum(summands: readonly Polynomial<T>[]): Polynomial<T> {
    const nonzero = summands.filter((summand) => summand.length > 0);
    if (nonzero.length <= 1) return nonzero[0] ?? [];
    const terms = new Map<string, Term<T>>();
    for (const summand of nonzero) {
      spend(summand.length);
      for (const term of summand) {
        const key = keyOf(term[0]);
        const known = terms.get(key);
        terms.set(key, known ? [term[0], this.field.add(known[1], term[1])] : term);
      }
    }
    return [...terms.values()].filter(([, coefficient]) => !this.field.isZero(coefficient));
  }

  isZero(f: Polynomial<T>): boolean {
    return f.length === 0;
  }

  add(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    return this.sum([f, g]);
  }

  sub(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    return this.sum([f, g.map(([monomial, coefficient]) => [monomial, this.field.neg(coefficient)])]);
  }

  scale(f: Polynomial<T>, factor: T): Polynomial<T> {
    if (this.field.isZero(factor)) return [];
    return f.map(([monomial, coefficient]) => [monomial, this.field.mul(coefficient, factor)]);
  }

  mul(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    if (f.length > g.length) return this.mul(g, f);
    spend(f.length * g.length);
    return this.sum(f.map(([a, x]) => g.map(([b, y]): Term<T> => [multiplyMonomials(a, b), this.field.mul(x, y)])));
  }

  /** The sum of `weights[i] * polynomials[i]`. */
  combine(weights: readonly T[], polynomials: readonly Polynomial<T>[]): Polynomial<T> {
    return this.sum(polynomials.map((f, i) => this.scale(f, weights[i])));
  }

  dot(a: readonly Polynomial<T>[], b: readonly Polynomial<T>[]): Polynomial<T> {
    return this.sum(a.map((f, i) => this.mul(f, b[i])));
  }

  /** Replaces the variables that have a value, all at once. */
  substitute(f: Polynomial<T>, values: ReadonlyMap<number, Polynomial<T>>): Polynomial<T> {
    if (!f.some(([monomial]) => monomial.some((entry, i) => i % 2 === 0 && values.has(entry)))) return f;
    const images = f.map(([monomial, coefficient]) => {
      let image: Polynomial<T> = [[restrictMonomial(monomial, (variable) => !values.has(variable)), coefficient]];
      for (let i = 0; i < monomial.length; i += 2) {
        const value = values.get(monomial[i]);
        for (let k = 0; value && k < monomial[i + 1]; k++) image = this.mul(image, value);
      }
      return image;
    });
    return this.sum(images);
  }

  /** The coefficients, from the constant up, of a nonzero polynomial in one variable. */
  toUnivariate(f: Polynomial<T>, variable: number): T[] {
    const coefficients = new Array<T>(degreeOfPolynomial(f) + 1).fill(this.field.zero);
    for (const [monomial, coefficient] of f) coefficients[exponentIn(monomial, variable)] = coefficient;
    return coefficients;
  }

  /** The value of a polynomial without variables. */
  toConstant(f: Polynomial<T>): T {
    return f[0]?.[1] ?? this.field.zero;
  }

  determinant(matrix: Matrix<Polynomial<T>>): Polynomial<T> {
    return laplaceDeterminant(this, matrix);
  }
}

export function keyOf(monomial: Monomial): string {
  return String.fromCharCode(...monomial);
}

/** The total degree; -1 for zero. */
export function degreeOfPolynomial<T>(f: Polynomial<T>): number {
  return f.reduce((degree, [monomial]) => Math.max(degree, totalDegreeOf(monomial)), -1);
}

/** The variables that occur, in increasing order. */
export function variablesIn<T>(polynomials: readonly Polynomial<T>[]): number[] {
  const found = new Set<number>();
  for (const f of polynomials) {
    for (const [monomial] of f) {
      for (let i = 0; i < monomial.length; i += 2) found.add(monomial[i]);
    }
  }
  return [...found].sort((a, b) => a - b);
}

export function mapCoefficients<T>(f: Polynomial<T>, embed: (value: T) => T): Polynomial<T> {
  return f.map(([monomial, coefficient]) => [monomial, embed(coefficient)]);
}
