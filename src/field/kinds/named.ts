// Parameters and coordinates: the symbols that are built from nothing.

import type { Enclosure } from "../../numbers/intervals/complex.js";
import type { Rational } from "../../numbers/rational.js";
import { scatterOf } from "../../numerical/witness-point.js";
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import type { Expr } from "../../syntax/expression.js";
import { name, number, sum } from "../../syntax/expression.js";
import { print } from "../../syntax/output/print.js";
import type { Derivation } from "../derivation.js";
import { TowerSymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";

export abstract class NamedSymbol extends TowerSymbol {
  constructor(
    tower: Tower,
    readonly expr: Expr,
  ) {
    super(tower, []);
  }

  override get isFree(): boolean {
    return true;
  }

  at(): Fraction {
    return this.element;
  }

  value({ sample }: Valuation): Enclosure {
    const { expr } = this;
    return expr.kind === "derivative" ? sample.valueOf(print(expr.operand), expr.variables) : sample.valueOf(this.name);
  }

  spelling(): Expr {
    return this.expr;
  }

  get name(): string {
    return this.expr.kind === "name" ? this.expr.name : print(this.expr);
  }
}

export class Parameter extends NamedSymbol {
  constructor(tower: Tower, expr: Expr) {
    super(tower, expr);
    this.generic = true;
  }

  derivative(): Fraction {
    return Fraction.ZERO;
  }
}

/** A variable or a jet: the things that derivations act on. */
export class Coordinate extends NamedSymbol {
  /** With an `offset`, the symbol stands for the variable plus that number. */
  constructor(
    tower: Tower,
    expr: Expr,
    readonly offset?: Rational,
  ) {
    super(tower, expr);
    this.coordinates.add(this.index);
  }

  derivative(derivation: Derivation): Fraction {
    return derivation.ofCoordinate(this.index);
  }

  override value(valuation: Valuation): Enclosure {
    const { numbers } = valuation;
    const own = super.value(valuation);
    return this.offset ? numbers.add(own, numbers.fromRational(this.offset)) : own;
  }

  override spelling(): Expr {
    return this.offset ? sum([this.expr, number(this.offset)]) : this.expr;
  }
}

/** A new variable that stands for an element. It has that element's value at the witness point, and so its signs. */
export class DefinedCoordinate extends Coordinate {
  constructor(
    tower: Tower,
    readonly meaning: Fraction,
    expr: Expr,
  ) {
    super(tower, expr);
  }

  override value(valuation: Valuation): Enclosure {
    return valuation.of(this.meaning);
  }
}

/** One that a method makes for itself, and that `inOriginalVariables` takes out again. */
export class AuxiliaryCoordinate extends DefinedCoordinate {
  constructor(tower: Tower, meaning: Fraction, text = `(${tower.symbols.length})`) {
    super(tower, meaning, name(text));
  }
}

/** A constant of integration. At the witness point it has the value of `meaning`, which is often a first integral. */
export class IntegrationConstant extends Parameter {
  constructor(
    tower: Tower,
    readonly meaning: Fraction,
    text: string,
  ) {
    super(tower, name(text));
  }

  override value(valuation: Valuation): Enclosure {
    return valuation.of(this.meaning);
  }
}

/** Whether the polynomials hold only the problem's own variables and parameters, which the witness point gives directly. */
export function areInGivenNames(tower: Tower, polys: readonly Poly[]): boolean {
  return !tower
    .underlying(polys)
    .some((symbol) => tower.as(DefinedCoordinate, symbol) ?? tower.as(IntegrationConstant, symbol));
}

/** A number a little above 1, in general position, as the value of a new symbol that nothing determines. */
export function someValue(tower: Tower): Fraction {
  return Fraction.ratio(Math.round(2 ** 30 * (1.1 + scatterOf(`${tower.symbols.length}`) / 2)), 2 ** 30);
}

/** The name of a variable or a parameter. */
export function variableName(tower: Tower, symbol: number): string {
  return (tower.symbols[symbol] as NamedSymbol).name;
}

/** The value of the user's variable where its coordinate has the given one; by default, the variable itself. */
export function variableValue(tower: Tower, symbol: number, coordinate = tower.element(symbol)): Fraction {
  const offset = tower.as(Coordinate, symbol)?.offset;
  return offset ? tower.sub(coordinate, Fraction.constant(offset)) : coordinate;
}
