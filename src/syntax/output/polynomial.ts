import { Rational } from "../../numbers/rational.js";
import type { Fraction } from "../../poly/fraction.js";
import { earlierVariablesFirst, totalDegreeOf } from "../../poly/monomial.js";
import type { Poly } from "../../poly/poly.js";
import { type Expr, name, number, power, product, sum } from "../expression.js";
import { print } from "./print.js";

/** poly / den as a sum of terms by decreasing total degree, earlier variables first. */
export function polyToExpr(poly: Poly, variable: (index: number) => Expr, den = 1n): Expr {
  const terms = poly.terms().sort(([a], [b]) => totalDegreeOf(b) - totalDegreeOf(a) || earlierVariablesFirst(a, b));
  return sum(
    terms.map(([monomial, coefficient]) => {
      const factors = [number(Rational.of(coefficient, den))];
      for (let i = monomial.length - 2; i >= 0; i -= 2) {
        factors.push(power(variable(monomial[i]), number(monomial[i + 1])));
      }
      return product(factors);
    }),
  );
}

/** A numerical denominator is spread over the terms: x/2 + 1, but (x + 2)/(2*t). */
export function fractionToExpr({ num, den }: Fraction, variable: (index: number) => Expr): Expr {
  if (den.isConstant()) return polyToExpr(num, variable, den.leadingCoefficient());
  const sign = startsWithMinus(polyToExpr(den, variable)) ? -1n : 1n;
  const divisor = power(polyToExpr(den.scale(sign), variable), number(-1));
  const dividend = num.scale(sign);
  if (dividend.length > 1 && dividend.coefficients.every((coefficient) => coefficient < 0n)) {
    return product([number(-1), polyToExpr(dividend.neg(), variable), divisor]);
  }
  return product([polyToExpr(dividend, variable), divisor]);
}

function startsWithMinus(expr: Expr): boolean {
  if (expr.kind === "sum") return startsWithMinus(expr.terms[0]);
  if (expr.kind === "product") return startsWithMinus(expr.factors[0]);
  return expr.kind === "number" && expr.value.sign() < 0;
}

export function printPoly(poly: Poly, names: readonly string[], den = 1n): string {
  return print(polyToExpr(poly, (index) => name(names[index]), den));
}

/** The polynomial or its negative, whichever is written with no minus sign first. */
export function printUpToSign(poly: Poly, names: readonly string[]): string {
  const text = printPoly(poly, names);
  return text.startsWith("-") ? printPoly(poly.neg(), names) : text;
}

export function printFraction(fraction: Fraction, names: readonly string[]): string {
  return print(fractionToExpr(fraction, (index) => name(names[index])));
}
