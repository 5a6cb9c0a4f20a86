// The quotient ring of an ideal with finitely many solutions modulo a prime, as dense vectors on the standard monomials.

import { leadingExponents, type ModularSystem } from "../../engine/f4/flat.js";
import { dotMod, LinearCombination } from "../../numbers/modular-vector.js";
import type { MonomialTable } from "../../numbers/monomials/table.js";
import { enforceMemory, spend } from "../../runtime/job.js";
import { staircaseOf, tooManySolutions } from "../dimension/staircase.js";

/** An element of the quotient: a standard monomial by its number, or else its coefficients. */
export type QuotientElement = number | Int32Array;

/** Multiplications that count as one unit of work. */
const PRODUCTS_PER_UNIT = 64;

export class QuotientImage {
  readonly degree: number;
  readonly variables: number;
  /** The standard monomials, 1 first and divisors before multiples, and then their border. */
  private readonly table: MonomialTable;
  /** The monomial that is each variable times each standard monomial. */
  private readonly products: Int32Array[];
  private readonly borderForms = new Map<number, Int32Array>();

  /** For a reduced monic basis. */
  constructor(
    basis: ModularSystem,
    readonly prime: number,
  ) {
    const table = staircaseOf(basis.order, leadingExponents(basis));
    if (!table) throw tooManySolutions();
    this.table = table;
    this.degree = table.count;
    this.variables = basis.order.variables;
    this.products = Array.from({ length: this.variables }, (_, variable) =>
      new Int32Array(this.degree).map((_, monomial) => this.neighbour(monomial, variable, 1)),
    );
    const numbers = new Int32Array(basis.exponents.length / this.variables).map((_, row) =>
      table.insert(basis.exponents, row * this.variables),
    );
    for (const { monomials, coefficients } of basis.polynomials) {
      const form = new Int32Array(this.degree);
      for (let i = 1; i < monomials.length; i++) form[numbers[monomials[i]]] = prime - coefficients[i];
      this.borderForms.set(numbers[monomials[0]], form);
    }
  }

  /** The sum of weights[v] times variable v, multiplied by a standard monomial. */
  formTimes(weights: readonly number[], monomial: number): QuotientElement {
    const used = [...weights.keys()].filter((variable) => weights[variable] !== 0);
    if (used.length === 1 && weights[used[0]] === 1) return this.variableTimes(used[0], monomial);
    const elements = used.map((variable) => this.variableTimes(variable, monomial));
    return this.combine(
      used.map((variable) => weights[variable]),
      elements,
    );
  }

  variableTimes(variable: number, monomial: number): QuotientElement {
    const product = this.products[variable][monomial];
    return product < this.degree ? product : (this.borderForms.get(product) ?? this.findBorderForm(product));
  }

  /** The values of a linear functional, given on the standard monomials, at some elements. */
  apply(functional: Int32Array, elements: readonly QuotientElement[]): Int32Array {
    const values = new Int32Array(elements.length);
    let work = elements.length;
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      values[i] = typeof element === "number" ? functional[element] : dotMod(element, functional, this.prime);
      if (typeof element !== "number") work += this.degree;
    }
    spend(Math.ceil(work / PRODUCTS_PER_UNIT));
    return values;
  }

  /**
   * The functional that gives the trace of the multiplication by an element v: the sum, over the standard monomials b,
   * of the coefficient of b in b v. Horner's rule along the staircase needs one matrix product for each b.
   */
  trace(): Int32Array {
    const { degree, prime } = this;
    this.guardMemory(degree);
    const sums = Array.from({ length: degree }, (_, monomial) => new Int32Array(degree).with(monomial, 1));
    const matrices: QuotientElement[][] = [];
    for (let monomial = degree - 1; monomial > 0; monomial--) {
      const variable = this.table.at(monomial).findLastIndex((exponent) => exponent > 0);
      matrices[variable] ??= sums.map((_, standard) => this.variableTimes(variable, standard));
      const parent = sums[this.neighbour(monomial, variable, -1)];
      const summand = this.apply(sums[monomial], matrices[variable]);
      for (let i = 0; i < degree; i++) parent[i] = (parent[i] + summand[i]) % prime;
    }
    return sums[0];
  }

  private neighbour(monomial: number, variable: number, step: number): number {
    const exponents = this.table.at(monomial);
    return this.table.insert(exponents.with(variable, exponents[variable] + step));
  }

  /** A border monomial that is no lead is a variable times a smaller one. The stack replaces a deep recursion. */
  private findBorderForm(wanted: number): Int32Array {
    const { borderForms, degree } = this;
    for (const stack = [wanted]; stack.length > 0; ) {
      const monomial = stack.pop() as number;
      if (borderForms.has(monomial)) continue;
      const variable = this.table
        .at(monomial)
        .findLastIndex((exponent, each) => exponent > 0 && this.neighbour(monomial, each, -1) >= degree);
      const smaller = this.neighbour(monomial, variable, -1);
      const form = borderForms.get(smaller);
      const products = form ? this.products[variable].filter((_, i) => form[i] !== 0) : [smaller];
      const missing = products.filter((product) => product >= degree && !borderForms.has(product));
      if (!form || missing.length > 0) {
        stack.push(monomial, ...missing);
        continue;
      }
      const elements = [...products].map((product) => borderForms.get(product) ?? product);
      const weights = form.filter((weight) => weight !== 0);
      borderForms.set(monomial, this.combine(weights, elements));
    }
    return borderForms.get(wanted) as Int32Array;
  }

  private combine(weights: ArrayLike<number>, elements: readonly QuotientElement[]): Int32Array {
    this.guardMemory(0);
    const sum = new LinearCombination(this.degree, this.prime);
    let work = this.degree;
    elements.forEach((element, i) => {
      if (typeof element === "number") sum.addEntry(weights[i], element);
      else sum.addMultiple(weights[i], element);
      if (typeof element !== "number") work += this.degree;
    });
    spend(Math.ceil(work / PRODUCTS_PER_UNIT));
    return sum.value();
  }

  private guardMemory(moreVectors: number): void {
    const bytes = 4 * this.degree * (this.borderForms.size + moreVectors);
    enforceMemory(bytes, "the multiplication matrices");
  }
}
