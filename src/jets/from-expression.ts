import { Calculus } from "../calculus/calculus.js";
import { integrate } from "../calculus/integration.js";
import type { Assumptions } from "../field/assumptions.js";
import { settled } from "../field/attempt.js";
import { applyElementary, power } from "../field/elementary.js";
import { Singularity } from "../field/errors.js";
import { pi } from "../field/kinds/constants.js";
import { AuxiliaryCoordinate, Coordinate, variableValue } from "../field/kinds/named.js";
import { exponentSymbol, rootOfPolynomial } from "../field/real-factors.js";
import { applySpecial } from "../field/special.js";
import { substituting } from "../field/substitution.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { overFractions } from "../poly/univariate-form.js";
import { InputError } from "../runtime/errors.js";
import { enforceLimit } from "../runtime/job.js";
import { childrenOf, contains, type Expr } from "../syntax/expression.js";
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

  constructor(
    private readonly jets: Jets,
    /** Inside an integral or a root: what its dummy stands for. */
    private readonly dummy?: Fraction,
  ) {}

  /** Returns whether `expr` holds a function. */
  adjoinInnermost(expr: Expr): boolean {
    if (expr.kind === "integral" || expr.kind === "root") return true;
    const inside = childrenOf(expr).filter((child) => this.adjoinInnermost(child));
    const isRational = expr.kind !== "power" || (expr.exponent.kind === "number" && expr.exponent.value.isInteger());
    const isFunction = expr.kind === "elementary" || expr.kind === "special" || !isRational;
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
      case "special":
        return this.withValue(expr, () =>
          applySpecial(
            tower,
            expr.name,
            expr.args.map((arg) => this.read(arg)),
          ),
        );
      case "integral":
        return this.withValue(expr, () => this.integral(expr));
      case "root":
        return this.withValue(expr, () => this.root(expr));
      case "dummy":
        return this.dummy as Fraction;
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
    const value = this.withValue(expr, () => applyElementary(this.jets.tower, expr.name, argument));
    if (expr.name === "log") this.divisors.push(argument.num);
    return value;
  }

  /** Any antiderivative will do, but the same one wherever the integral stands. */
  private integral(expr: Expr & { kind: "integral" }): Fraction {
    const { tower } = this.jets;
    const limit = this.read(expr.limit);
    const lone = limit.den.isOne() ? tower.loneSymbol(limit.num) : undefined;
    const variable = lone instanceof Coordinate ? lone : new AuxiliaryCoordinate(tower, limit);
    const isOwn = (part: Expr) => part.kind === "name" && tower.isCoordinate(this.jets.symbolNamed(part.name));
    if (
      contains(
        expr.integrand,
        (part) => part.kind === "derivative" || (part.kind === "name" && part.name !== "pi" && isOwn(part)),
      )
    ) {
      throw new InputError(
        "an integrand may hold no variable but that of the integration, and only primes for derivatives",
        expr.at,
      );
    }
    const integrand = this.inside(expr.integrand, variable.element);
    const antiderivative = integrate(new Calculus(tower, variable.index, "any"), integrand) as Fraction;
    const element = substituting(tower, [variable.index], [limit]).of(antiderivative);
    tower.integralsRead.push({ expr, limit, element });
    return element;
  }

  private root({ polynomial, index, at }: Expr & { kind: "root" }): Fraction {
    const { tower } = this.jets;
    const s = exponentSymbol(tower);
    const { num, den } = this.inside(polynomial, Fraction.variable(s));
    const isInside = (symbol: number) => symbol !== s && tower.underlying([Poly.variable(symbol)]).includes(s);
    if (den.degree(s) > 0 || num.degree(s) < index || num.involves(isInside) || den.involves(isInside)) {
      throw new InputError(`a root number ${index} needs a polynomial of at least that degree`, at);
    }
    enforceLimit("order", num.degree(s), "the degree of this root");
    return rootOfPolynomial(tower, overFractions(num, s), index);
  }

  private inside(body: Expr, dummy: Fraction): Fraction {
    const reader = new ElementReader(this.jets, dummy);
    const element = reader.read(body);
    this.divisors.push(...reader.divisors);
    return element;
  }

  private withValue(expr: Expr, compute: () => Fraction): Fraction {
    try {
      const value = compute();
      this.divisors.push(value.den);
      return value;
    } catch (error) {
      throw error instanceof Singularity ? new InputError(`${print(expr)} has no value`, expr.at) : error;
    }
  }
}
