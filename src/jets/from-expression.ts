import type { Assumptions } from "../field/assumptions.js";
import { settled } from "../field/attempt.js";
import { applyElementary, power } from "../field/elementary.js";
import { Singularity } from "../field/errors.js";
import { pi } from "../field/kinds/constants.js";
import { variableValue } from "../field/kinds/named.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { InputError } from "../runtime/errors.js";
import { childrenOf, type Expr } from "../syntax/expression.js";
import { guardPower, guardProduct } from "../syntax/guards.js";
import { print } from "../syntax/output/print.js";
import type { Jets } from "./jets.js";

/** Turns expressions into elements of the jet space's tower. Whatever they divide by is assumed nonzero. */
export function elementsOf(jets: Jets, exprs: readonly Expr[], assumptions: Assumptions): Fraction[] {
  const { tower } = jets;
  const { elements, divisors } = settled(tower, () => {
    const reader = new ElementReader(jets);
    // Innermost functions first: a finer symbol is then asked for before much is built on the coarse one.
    for (const expr of exprs) reader.adjoinInnermost(expr);
    return { elements: exprs.map((expr) => reader.read(expr)), divisors: reader.divisors };
  });
  for (const divisor of divisors) assumptions.nonzero(divisor);
  return elements;
}

class ElementReader {
  readonly divisors: Poly[] = [];

  constructor(private readonly jets: Jets) {}

  /** Returns whether `expr` holds a function. */
  adjoinInnermost(expr: Expr): boolean {
    const inside = childrenOf(expr).filter((child) => this.adjoinInnermost(child));
    const isRational = expr.kind !== "power" || (expr.exponent.kind === "number" && expr.exponent.value.isInteger());
    const isFunction = expr.kind === "elementary" || !isRational;
    if (isFunction && inside.length === 0) this.read(expr);
    return isFunction || inside.length > 0;
  }

  read(expr: Expr): Fraction {
    const { jets } = this;
    const { tower } = jets;
    switch (expr.kind) {
      case "number":
        return Fraction.constant(expr.value);
      case "name":
        return expr.name === "pi" ? pi(tower) : variableValue(tower, jets.symbolNamed(expr.name));
      case "sum":
        return tower.sum(expr.terms.map((term) => this.read(term)));
      case "product":
        return expr.factors.map((factor) => this.read(factor)).reduce((a, b) => this.multiply(a, b), tower.one);
      case "power":
        return this.power(this.read(expr.base), this.read(expr.exponent), expr);
      case "elementary":
        return this.elementary(expr);
      case "function": {
        const args = expr.args.map((arg) => this.read(arg));
        return tower.element(tower.application(expr.name, args).derivative(expr.orders).index);
      }
      case "derivative": {
        const directions = expr.variables.map((variable) => jets.total[jets.names.independent.indexOf(variable)]);
        return directions.reduce((element, direction) => direction.of(element), this.read(expr.operand));
      }
    }
  }

  private multiply(a: Fraction, b: Fraction): Fraction {
    guardProduct(a.num, b.num);
    guardProduct(a.den, b.den);
    return this.jets.tower.mul(a, b);
  }

  private power(base: Fraction, exponent: Fraction, expr: Expr): Fraction {
    const rational = exponent.toRational();
    if (base.isZero()) {
      if (rational && rational.sign() > 0) return base;
      throw new InputError(rational?.isZero() ? "0^0 has no value" : `division by zero in ${print(expr)}`, expr.at);
    }
    // A symbolic exponent's whole part is expanded too: (x + 1)^(n + 5).
    const constantPart = exponent.num.terms().find(([monomial]) => monomial.length === 0)?.[1] ?? 0n;
    const whole = exponent.den.isConstant() ? constantPart / exponent.den.leadingCoefficient() : 0n;
    for (const part of [base.num, base.den]) guardPower(part, whole < 0n ? -whole : whole);
    if (!rational || rational.sign() < 0) this.divisors.push(base.num);
    return power(this.jets.tower, base, exponent);
  }

  private elementary(expr: Expr & { kind: "elementary" }): Fraction {
    const argument = this.read(expr.argument);
    try {
      const value = applyElementary(this.jets.tower, expr.name, argument);
      this.divisors.push(expr.name === "log" ? argument.num : value.den);
      return value;
    } catch (error) {
      throw error instanceof Singularity ? new InputError(`${print(expr)} has no value`, expr.at) : error;
    }
  }
}
