// What the quotient ring of an ideal with finitely many solutions has in common modulo all lucky primes: its monomials.
import { type FlatSystem, leadingExponents } from "../../engine/f4/flat.js";
import { raised } from "../../numbers/monomials/exponents.js";
import type { MonomialTable } from "../../numbers/monomials/table.js";
import { staircaseOf, tooManySolutions } from "../dimension/staircase.js";

/** A monomial as a variable times a smaller one. */
interface Step {
  readonly variable: number;
  readonly smaller: number;
}

export class QuotientShape {
  readonly degree: number;
  readonly variables: number;
  /** For a leading monomial: the monomials of its element, and where its coefficients begin among those of all. */
  readonly elements = new Map<number, { readonly monomials: Int32Array; readonly start: number }>();
  /** The standard monomials, 1 first and by increasing degree, and then their border. */
  private readonly table: MonomialTable;
  private readonly knownProducts: Int32Array[] = [];
  private readonly steps = new Map<number, Step>();

  /** For a reduced basis. */
  constructor(basis: FlatSystem<unknown>) {
    const table = staircaseOf(basis.order, leadingExponents(basis));
    if (!table) throw tooManySolutions();
    this.table = table;
    this.degree = table.count;
    this.variables = basis.order.variables;
    const numbers = new Int32Array(basis.exponents.length / this.variables).map((_, row) =>
      table.insert(basis.exponents, row * this.variables),
    );
    let start = 0;
    for (const { monomials: rows } of basis.polynomials) {
      const monomials = new Int32Array(rows.length);
      for (let term = 0; term < rows.length; term++) monomials[term] = numbers[rows[term]];
      this.elements.set(monomials[0], { monomials, start });
      start += rows.length;
    }
  }

  /** The monomial that is a variable times each standard monomial. */
  products(variable: number): Int32Array {
    this.knownProducts[variable] ??= new Int32Array(this.degree).map((_, monomial) =>
      this.neighbour(monomial, variable, 1),
    );
    return this.knownProducts[variable];
  }

  /** A standard monomial other than 1 comes from a standard one, and a border monomial that is no lead from a border one. */
  stepTo(monomial: number): Step {
    const known = this.steps.get(monomial);
    if (known) return known;
    const staysOnItsSide = (variable: number) =>
      monomial < this.degree || this.neighbour(monomial, variable, -1) >= this.degree;
    const variable = this.table.at(monomial).findLastIndex((exponent, each) => exponent > 0 && staysOnItsSide(each));
    const step = { variable, smaller: this.neighbour(monomial, variable, -1) };
    this.steps.set(monomial, step);
    return step;
  }

  private neighbour(monomial: number, variable: number, by: number): number {
    return this.table.insert(raised(this.table.at(monomial), variable, by));
  }
}
