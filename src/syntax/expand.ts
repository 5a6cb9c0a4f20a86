// From an expression to the rational function that it is, within the limits.

import { inBalancedTree } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { InputError } from "../runtime/errors.js";
import { spend } from "../runtime/job.js";
import type { Expr } from "./expression.js";
import { guardedExponent, guardPower, guardProduct } from "./guards.js";
import { print } from "./output/print.js";

/** The rational function that `expr` is. `onDivisor` sees everything that is divided by, before any cancelling. */
export function exprToFraction(
  expr: Expr,
  indexOfName: (name: string) => number,
  onDivisor?: (divisor: Fraction, where: Expr) => void,
): Fraction {
  const powerOf = (part: Expr & { kind: "power" }): Fraction => {
    const exponent = convert(part.exponent).toRational();
    if (!exponent?.isInteger()) {
      throw new InputError(`the exponent in ${print(part)} is not an integer`, part.at, "an integer exponent");
    }
    const base = convert(part.base);
    if (exponent.sign() < 0) {
      if (base.isZero()) throw new InputError("division by zero", part.at);
      onDivisor?.(base, part);
    }
    return guardedPower(base, exponent.num);
  };
  const convert = (part: Expr): Fraction => {
    spend(1);
    switch (part.kind) {
      case "number":
        return Fraction.constant(part.value);
      case "name":
        return Fraction.of(Poly.variable(indexOfName(part.name)));
      case "sum":
        return sumInRuns(part.terms, convert);
      case "product":
        return inBalancedTree(part.factors.map(convert), guardedProduct);
      case "power":
        return powerOf(part);
      default:
        throw new InputError(`${print(part)} is not a polynomial or a quotient of polynomials`, part.at);
    }
  };
  return convert(expr);
}

const TERMS_AT_ONCE = 500;

/** The sum of the values of `terms`, of which only a few exist at one time. */
function sumInRuns(terms: readonly Expr[], convert: (term: Expr) => Fraction): Fraction {
  if (terms.length <= TERMS_AT_ONCE)
    return inBalancedTree(
      terms.map((term) => convert(term)),
      guardedSum,
    );
  const middle = terms.length >> 1;
  return guardedSum(sumInRuns(terms.slice(0, middle), convert), sumInRuns(terms.slice(middle), convert));
}

export function guardedSum(a: Fraction, b: Fraction): Fraction {
  if (!a.den.equals(b.den)) {
    guardProduct(a.num, b.den);
    guardProduct(b.num, a.den);
    guardProduct(a.den, b.den);
  }
  return a.add(b);
}

export function guardedProduct(a: Fraction, b: Fraction): Fraction {
  guardProduct(a.num, b.num);
  guardProduct(a.den, b.den);
  return a.mul(b);
}

export function guardedPower(base: Fraction, exponent: bigint): Fraction {
  guardPower(base.num, exponent);
  guardPower(base.den, exponent);
  return base.pow(guardedExponent(exponent));
}
