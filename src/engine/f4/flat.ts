import type { MonomialOrder } from "../../numbers/monomials/order.js";

/** The terms of one nonzero polynomial, by decreasing monomial. No coefficient is zero. */
export interface FlatPolynomial<Coefficients> {
  /** Rows of the system's table of monomials. */
  readonly monomials: Int32Array;
  readonly coefficients: Coefficients;
}

/** Polynomials that share one table of monomials, so that a term costs one index however many variables there are. */
export interface FlatSystem<Coefficients> {
  readonly order: MonomialOrder;
  /** The table: monomial m has the exponent `exponents[m * order.variables + i]` in variable i. Its rows differ. */
  readonly exponents: Int32Array;
  readonly polynomials: readonly FlatPolynomial<Coefficients>[];
}

/** Coefficients in [1, p), for a prime p below 2^31. */
export type ModularSystem = FlatSystem<Int32Array>;

export type IntegerSystem = FlatSystem<readonly bigint[]>;

/** The exponents of one monomial of the table, as a view. */
export function exponentsAt(system: FlatSystem<unknown>, monomial: number): Int32Array {
  const { variables } = system.order;
  return system.exponents.subarray(monomial * variables, (monomial + 1) * variables);
}

export function leadingExponents(system: FlatSystem<unknown>): Int32Array[] {
  return system.polynomials.map(({ monomials }) => exponentsAt(system, monomials[0]));
}

/** Whether a reduced basis is {1}. */
export function isUnitIdeal(basis: FlatSystem<unknown>): boolean {
  return basis.polynomials.length === 1 && leadingExponents(basis)[0].every((exponent) => exponent === 0);
}

export function termCount(system: FlatSystem<unknown>): number {
  return system.polynomials.reduce((count, { monomials }) => count + monomials.length, 0);
}

export function endToEnd(arrays: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(arrays.reduce((count, { length }) => count + length, 0));
  let offset = 0;
  for (const array of arrays) {
    all.set(array, offset);
    offset += array.length;
  }
  return all;
}
