import { checkExponent } from "../engine/packing.js";

/**
 * A power product as `[variable, exponent, variable, exponent, ...]`, by decreasing variable, every exponent positive.
 * Variables are indices and absent ones cost nothing, so jets and tower generators can be added at any time.
 */
export type Monomial = readonly number[];

export const UNIT_MONOMIAL: Monomial = [];

/** The lexicographic order in which a later variable is larger. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a[i] !== b[i]) return a[i] - b[i];
  }
  return a.length - b.length;
}

export function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const product: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    if (j === b.length || (i < a.length && a[i] > b[j])) {
      product.push(a[i], a[i + 1]);
      i += 2;
    } else if (i === a.length || a[i] < b[j]) {
      product.push(b[j], b[j + 1]);
      j += 2;
    } else {
      product.push(a[i], checkExponent(a[i + 1] + b[j + 1]));
      i += 2;
      j += 2;
    }
  }
  return product;
}

/** a / b, or undefined if b does not divide a. */
export function divideMonomials(a: Monomial, b: Monomial): Monomial | undefined {
  if (b.length === 0) return a;
  const quotient: number[] = [];
  let j = 0;
  for (let i = 0; i < a.length; i += 2) {
    let exponent = a[i + 1];
    if (j < b.length && a[i] === b[j]) {
      exponent -= b[j + 1];
      j += 2;
    }
    if (exponent < 0) return undefined;
    if (exponent > 0) quotient.push(a[i], exponent);
  }
  return j === b.length ? quotient : undefined;
}

export function dividesMonomial(divisor: Monomial, multiple: Monomial): boolean {
  let j = 0;
  for (let i = 0; i < divisor.length; i += 2) {
    while (j < multiple.length && multiple[j] > divisor[i]) j += 2;
    if (j === multiple.length || multiple[j] !== divisor[i] || multiple[j + 1] < divisor[i + 1]) return false;
  }
  return true;
}

export function lcmOfMonomials(a: Monomial, b: Monomial): Monomial {
  if (dividesMonomial(b, a)) return a;
  const multiple: number[] = [];
  let j = 0;
  for (let i = 0; i < a.length; i += 2) {
    for (; j < b.length && b[j] > a[i]; j += 2) multiple.push(b[j], b[j + 1]);
    const isShared = j < b.length && b[j] === a[i];
    multiple.push(a[i], isShared ? Math.max(a[i + 1], b[j + 1]) : a[i + 1]);
    if (isShared) j += 2;
  }
  for (; j < b.length; j += 2) multiple.push(b[j], b[j + 1]);
  return multiple;
}

export function gcdOfMonomials(a: Monomial, b: Monomial): Monomial {
  if (dividesMonomial(a, b)) return a;
  const common: number[] = [];
  for (let i = 0; i < a.length; i += 2) {
    const exponent = Math.min(a[i + 1], exponentIn(b, a[i]));
    if (exponent > 0) common.push(a[i], exponent);
  }
  return common;
}

export function exponentIn(monomial: Monomial, variable: number): number {
  for (let i = 0; i < monomial.length && monomial[i] >= variable; i += 2) {
    if (monomial[i] === variable) return monomial[i + 1];
  }
  return 0;
}

/** The variables that occur, in decreasing order. */
export function variablesOf(monomial: Monomial): number[] {
  const variables: number[] = [];
  for (let i = 0; i < monomial.length; i += 2) variables.push(monomial[i]);
  return variables;
}

export function totalDegreeOf(monomial: Monomial): number {
  let degree = 0;
  for (let i = 1; i < monomial.length; i += 2) degree += monomial[i];
  return degree;
}

/** The part of a monomial in the variables that `keep` accepts. */
export function restrictMonomial(monomial: Monomial, keep: (variable: number) => boolean): Monomial {
  const part: number[] = [];
  for (let i = 0; i < monomial.length; i += 2) {
    if (keep(monomial[i])) part.push(monomial[i], monomial[i + 1]);
  }
  return part;
}

/** The monomial whose exponent of variable i is `exponents[i]`. */
export function monomialOf(exponents: ArrayLike<number>): Monomial {
  const monomial: number[] = [];
  for (let variable = exponents.length - 1; variable >= 0; variable--) {
    if (exponents[variable] > 0) monomial.push(variable, exponents[variable]);
  }
  return monomial;
}

/** The exponents of the variables 0 to `count` - 1. */
export function exponentsOf(monomial: Monomial, count: number): number[] {
  const exponents = new Array<number>(count).fill(0);
  for (let i = 0; i < monomial.length; i += 2) exponents[monomial[i]] = monomial[i + 1];
  return exponents;
}

/** The order of reading: x^2, x*y, y^2. For monomials of one total degree, so that neither is the end of the other. */
export function earlierVariablesFirst(a: Monomial, b: Monomial): number {
  for (let i = a.length - 2, j = b.length - 2; i >= 0 && j >= 0; i -= 2, j -= 2) {
    const order = a[i] - b[j] || b[j + 1] - a[i + 1];
    if (order !== 0) return order;
  }
  return 0;
}
