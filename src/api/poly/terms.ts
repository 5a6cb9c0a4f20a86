// The terms of a value, in a monomial order. The flat form itself is always sorted lexicographically.
import { compareExponents, type MonomialOrder } from "../../numbers/monomials/order.js";
import { Rational } from "../../numbers/rational.js";
import { spend } from "../../runtime/job.js";
import type { Value } from "./arithmetic.js";
import type { Term } from "./types.js";

export function exponentsOfTerm({ num }: Value, index: number): number[] {
  return num.exponents(index).reverse();
}

export function coefficientOfTerm({ num, den }: Value, index: number): Rational {
  return Rational.of(num.coefficients.at(index), den);
}

export function termAt(value: Value, index: number): Term {
  const { num, den } = coefficientOfTerm(value, index);
  return { exponents: exponentsOfTerm(value, index), coefficient: num, denominator: den };
}

/** The indices of the terms, by decreasing monomial. */
export function sortedIndices(value: Value, order: MonomialOrder): number[] {
  const { variables } = order;
  const table = new Float64Array(value.num.length * variables);
  const indices: number[] = [];
  for (let index = 0; index < value.num.length; index++) {
    table.set(exponentsOfTerm(value, index), index * variables);
    indices.push(index);
  }
  return indices.sort((a, b) => {
    spend(1);
    return compareExponents(order, table, table, b * variables, a * variables);
  });
}

export function leadingTerm(value: Value, order: MonomialOrder): Term | undefined {
  if (value.num.length === 0) return undefined;
  let leading = { index: 0, exponents: exponentsOfTerm(value, 0) };
  for (let index = 1; index < value.num.length; index++) {
    const exponents = exponentsOfTerm(value, index);
    if (compareExponents(order, exponents, leading.exponents) > 0) leading = { index, exponents };
  }
  return termAt(value, leading.index);
}

/** By binary search. */
export function findTerm(value: Value, exponents: readonly number[]): Term {
  let [low, high] = [0, value.num.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = exponentsOfTerm(value, middle);
    const variable = found.findLastIndex((exponent, i) => exponent !== exponents[i]);
    if (variable < 0) return termAt(value, middle);
    if (found[variable] > exponents[variable]) low = middle + 1;
    else high = middle;
  }
  return { exponents, coefficient: 0n, denominator: 1n };
}

export function totalDegree({ num }: Value): number {
  let degree = -1;
  for (let index = 0; index < num.length; index++) {
    degree = Math.max(
      degree,
      num.exponents(index).reduce((sum, exponent) => sum + exponent, 0),
    );
  }
  return degree;
}
